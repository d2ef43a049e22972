# Must give: 501 is ordered past the dark signal, the keeper flags Mill Road, and both trains finish with no incident.
format: 1
title: Passing a dark signal
start: "08:00"
minutes: 25
line:
  speed_kmh: 100
  stations:
    - { name: Alder, km: 1.0, siding_m: 600 }
    - { name: Birch, km: 7.4, siding_m: 600 }
  block_signals_km: [4.8]
  crossings: [{ name: Mill Road, km: 3.0 }]
trains:
  - { id: "501", stock: railcar, from: Alder, to: Birch, depart: "08:01" }
  - { id: "502", stock: railcar, from: Birch, to: Alder, depart: "08:14" }
script:
  - { fault: lamp-out, signal: B4.8R }
  - { at: "08:04", within_s: 120, fault: stick-stuck, crossing: Mill Road, side: east }

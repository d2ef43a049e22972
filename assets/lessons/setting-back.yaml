# Must give: the keeper reports no tail lamp, 601 is examined, sets back and couples, and both trains finish.
format: 1
title: Setting back
start: "08:00"
minutes: 35
line:
  speed_kmh: 80
  stations:
    - { name: Alder, km: 1.0, siding_m: 600 }
    - { name: Birch, km: 5.6, siding_m: 600 }
  crossings: [{ name: Mill Road, km: 3.6 }]
trains:
  - { id: "601", stock: freight, from: Alder, to: Birch, depart: "08:01" }
  - { id: "602", stock: railcar, from: Birch, to: Alder, depart: "08:07" }
script:
  - { when: { train: "601", passes_km: 2.4 }, fault: train-parts, train: "601" }

# Must give: 401 and 402 leave Birch in opposite directions with their drivers asleep, over mirrored lines.
# Cab control brakes 401 for the limit and then for the signal, and it finishes with no incident.
# 402 is not fitted: it speeds through the limit, passes the signal at stop and hits the buffer stop.
format: 1
title: Two sleeping drivers
start: "08:00"
minutes: 18
line:
  speed_kmh: 100
  stations:
    - { name: Alder, km: 1.0 }
    - { name: Birch, km: 7.0 }
    - { name: Cedar, km: 13.0 }
  limits:
    - { from_km: 3.6, to_km: 4.2, kmh: 50 }
    - { from_km: 9.8, to_km: 10.4, kmh: 50 }
systems: { radio: none, cab: true }
crew: unaware
trains:
  - { id: "401", stock: express, from: Birch, to: Cedar, depart: "08:01" }
  - { id: "402", stock: express, from: Birch, to: Alder, depart: "08:04", cab: false }
  - { id: "403", stock: railcar, from: Cedar, to: Birch, depart: "08:07" }
script:
  - { fault: driver-asleep, train: "401" }
  - { fault: driver-asleep, train: "402" }

/** A made-up train and path in the railtoolkit formats, with round figures. */
export const TRAIN = `%YAML 1.2
---
schema: https://railtoolkit.org/schema/rolling-stock.json
schema_version: "2022.05"
trains:
  - { name: Test goods, id: T1, formation: [loco, wagon, wagon] }
vehicles:
  - id: wagon
    vehicle_type: freight
    length: 15
    mass: 20
    load_limit: 30
    speed_limit: 90
    rotation_mass: 1.05
    base_resistance: 1.5
    air_resistance: 4
  - id: loco
    vehicle_type: traction unit
    length: 20
    mass: 60
    mass_traction: 40
    speed_limit: 120
    rotation_mass: 1.1
    base_resistance: 3
    rolling_resistance: 2
    air_resistance: 10
    tractive_effort:
      - [0, 100000]
      - [36, 100000]
      - [108, 40000]
`;

export const PATH = `schema: https://railtoolkit.org/schema/running-path.json
schema_version: "2022.05"
paths:
  - id: P1
    characteristic_sections:
      - [0, 72, 0]
      - [2000, 72, 5]
      - [6000, 72, 0]
`;

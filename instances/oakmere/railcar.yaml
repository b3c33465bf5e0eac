# An invented diesel railcar, in railtoolkit's form for rolling stock.
schema: https://railtoolkit.org/schema/rolling-stock.json
schema_version: "2022.05"
trains:
  - name: Two railcars
    id: railcar
    formation: [car, car]
vehicles:
  - name: Railcar
    id: car
    vehicle_type: multiple unit
    length: 40            # m
    mass: 65              # t
    load_limit: 15        # t
    mass_traction: 40     # t
    speed_limit: 120      # km/h
    a_braking: -0.6       # m/s²
    rotation_mass: 1.08
    base_resistance: 2.8  # per mille
    rolling_resistance: 1.5
    air_resistance: 4.0
    tractive_effort:      # km/h, N
      - [0, 90000]
      - [20, 90000]
      - [40, 45000]
      - [80, 22500]
      - [120, 15000]

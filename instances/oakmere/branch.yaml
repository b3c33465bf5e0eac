# The invented branch from Oakmere to Fenn End, in railtoolkit's form for a running path.
schema: https://railtoolkit.org/schema/running-path.json
schema_version: "2022.05"
paths:
  - name: Oakmere to Fenn End
    id: branch
    characteristic_sections:
      # position in m, speed limit in km/h, gradient in per mille
      - [0, 30, 0]
      - [130, 60, 8]
      - [900, 80, 8]
      - [2200, 50, -4]
      - [3000, 50, 0]

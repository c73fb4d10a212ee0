# yaml-language-server: $schema=../schemas/bridge.schema.json
#
# A simulated bridge. docs/bridge-file.md explains every field.
#   ./bearingwatch limits examples/bridge.yaml
#   ./bearingwatch check examples/bridge.yaml examples/simulated-cold-spell.csv

id: example-viaduct
name: Example viaduct (simulated)
simulated: true
tags: [north, motorway]       # for routes and the fleet's filter
timeZone: Europe/Berlin       # for times in data files that carry no offset

standard: din1072-1985        # or din1072-1967, en1991-1-5
deck: composite               # or steel, concrete
settingTemperatureC: 10       # structure temperature when the deck was fixed

axes:                         # only for the drawing
  - {id: A, stationM: 0}
  - {id: B, stationM: 60}
  - {id: C, stationM: 120}

bearings:
  - {id: A-1, axis: A, type: fixed}
  - id: B-1
    axis: B
    type: pot
    expansionLengthM: 60      # distance to the fixed point
    capacityMm: {min: -80, max: 80}
    rotationCapacityRad: 0.02 # these three come from the type plate, and serve a rotation sensor
    diameterMm: 450
    potSeal: pom              # or steel, brass, carbon-ptfe
  - id: C-1
    axis: C
    type: sliding
    position: east abutment, north side
    expansionLengthM: 120
    capacityMm: {min: -110, max: 120}
    slidingMaterial: ptfe     # or uhmwpe
    initialTravelM: 850       # slide path before the first reading, estimated
    # After a repair, let the thermal model learn anew:
    # baselineReset: {at: 2025-06-30T14:00:00+02:00, reason: Guide bars freed}

# Calibrated value = scale × raw + offset. Displacement is in mm from the
# bearing's centre, positive when the deck expands.
sensors:
  - {id: deck, measures: deck-temperature, column: T_deck, interval: PT1H}
  - {id: B-1-x, measures: displacement, bearing: B-1, column: W_B1, interval: PT1H}
  # This one reads 150 mm at the centre, and less as the deck expands.
  - {id: C-1-x, measures: displacement, bearing: C-1, column: W_C1, scale: -1, offset: 150, interval: PT1H}

overrides:
  - limit: capacity-warning
    bearing: C-1
    min: -80
    reason: The sliding sheet is scored over its last 30 mm

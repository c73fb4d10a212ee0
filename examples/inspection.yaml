# yaml-language-server: $schema=../schemas/inspection.schema.json
#
# A simulated inspection of bridge.yaml. docs/inspections.md explains every field.
#   ./bearingwatch reassess examples/bridge.yaml examples/simulated-cold-spell.csv --inspection examples/inspection.yaml

bridge: example-viaduct
kind: main                    # or simple, special
date: 2025-01-10
time: "01:00"                 # when the positions were read
inspector: Night crew (simulated)
structureTemperatureC: -4.2

bearings:
  - {id: A-1, tiltingGapMm: 11}
  - id: B-1
    positionMm: -10           # from the centre, positive when the deck expands
    slidingGapMm: 2.1
    tiltingGapMm: 9.5
  - id: C-1
    positionMm: -65
    slidingGapMm: 1.4
    damage:
      - {description: Sliding sheet scored over its last 30 mm, stability: 0, trafficSafety: 0, durability: 2}
    notes: Dust cover torn on the north side

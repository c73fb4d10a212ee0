# A made-up inspection of examples/members.yaml.
bridge: members
kind: main
date: 2025-05-03
inspector: Simulated inspection
members:
  - id: girder-span
    plates:
      - {id: bottom, thicknessMm: 19}
    damage:
      - {description: Deep rust under a leaking drain, stability: 2, trafficSafety: 0, durability: 2}
  - id: stay
    brokenWires: 6
  - id: ramp-beam
    crackWidthMm: 0.15

# A made-up bridge: one span of 30 m with a carriageway of 8 m, class 60/30.
#   ./bearingwatch reassess examples/single-span.yaml --out report.pdf
# By hand: φ = 1.4 − 0.008 × 30 = 1.16, the greatest traffic reaction of a support line is
# 1.16 × (570 + 162.6) + 285 + 97.5 + 90 = 1,322.3 kN, and braking is 300 kN.
id: single-span
name: Single span
simulated: true
standard: din1072-1985
deck: composite
timeZone: Europe/Berlin

structure:
  bridgeClass: 60/30
  carriagewayWidthM: 8
  depthM: 1.8
  heightAboveGroundM: 9
  spans:
    - {lengthM: 30, deadLoadKNPerM: 110}
  supports:
    - {axis: A, stiffnessKNPerMm: 60, designTrafficKN: 1400}
    - {axis: B, stiffnessKNPerMm: 60, designTrafficKN: 1400}

bearings:
  - id: A1
    axis: A
    type: fixed
    position: left girder
    design:
      offsetM: -2.5
      resistance: {basis: service, verticalKN: 2200, verticalHzKN: 2400, alongKN: 600, acrossKN: 200}
      connections:
        - id: base
          contact: concrete
          leverMm: 120
          concreteStrengthMPa: 35
          plate: {alongMm: 500, acrossMm: 500}
          plinth: {alongMm: 900, acrossMm: 900}
          studs: {count: 9, diameterMm: 22.22, spacingMm: 180, confined: true}
        - id: girder
          contact: steel
          bolts: {count: 10, diameterMm: 20, grade: "10.9", plateMm: 25, edgeMm: 60}

  # Its joints are not described, so the report lists them as not assessed.
  - id: A2
    axis: A
    type: fixed
    position: right girder
    design:
      offsetM: 2.5
      resistance: {basis: service, verticalKN: 2200, verticalHzKN: 2400, alongKN: 600, acrossKN: 200}

  - id: B1
    axis: B
    type: pot
    position: left girder
    expansionLengthM: 30
    capacityMm: {min: -70, max: 70}
    design:
      offsetM: -2.5
      guided: true
      slidingDiameterMm: 320
      rotationRad: 0.008
      resistance: {basis: factored, verticalKN: 3200, acrossKN: 250}
      connections:
        - id: girder
          contact: steel
          weld: {throatMm: 6, lengthMm: 1400, thinnerPlateMm: 20, thickerPlateMm: 40}

  - id: B2
    axis: B
    type: elastomeric
    position: right girder
    expansionLengthM: 30
    capacityMm: {min: -40, max: 40}
    elastomerThicknessMm: 66
    design:
      offsetM: 2.5
      rotationRad: 0.008
      elastomer: {alongMm: 440, acrossMm: 590, layerMm: 11}

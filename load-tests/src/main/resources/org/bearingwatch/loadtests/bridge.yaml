id: benchmark
name: Benchmark viaduct (simulated)
simulated: true
timeZone: UTC
standard: din1072-1985
deck: composite
structure:
  bridgeClass: 60/30
  spans:
    - &span {lengthM: 40, deadLoadKNPerM: 180, bendingStiffnessMNm2: 60000}
    - *span
    - *span
    - *span
  supports: [{axis: A}, {axis: B}, {axis: C}, {axis: D}, {axis: E}]
  carriagewayWidthM: 8
  depthM: 2.4
  heightAboveGroundM: 15
bearings:
  - id: C1
    axis: C
    type: fixed
    design: &left
      offsetM: -3
      guided: true
      resistance: {basis: service, verticalKN: 7000, alongKN: 900, acrossKN: 600}
      slidingDiameterMm: 500
      connections:
        - {id: upper, contact: steel, bolts: {count: 6, diameterMm: 24, grade: "10.9", plateMm: 30, edgeMm: 60, pitchMm: 120}}
        - {id: lower, contact: concrete, plate: {alongMm: 700}, plinth: {alongMm: 1100, acrossMm: 1100}, concreteStrengthMPa: 35}
  - {id: C2, axis: C, type: fixed, design: &right {<<: *left, offsetM: 3, guided: false}}
  - {id: A1, axis: A, type: pot, expansionLengthM: 80, capacityMm: {min: -100, max: 100}, design: *left}
  - {id: A2, axis: A, type: pot, expansionLengthM: 80, capacityMm: {min: -100, max: 100}, design: *right}
  - {id: B1, axis: B, type: pot, expansionLengthM: 40, capacityMm: {min: -100, max: 100}, design: *left}
  - {id: B2, axis: B, type: pot, expansionLengthM: 40, capacityMm: {min: -100, max: 100}, design: *right}
  - {id: D1, axis: D, type: pot, expansionLengthM: 40, capacityMm: {min: -100, max: 100}, design: *left}
  - {id: D2, axis: D, type: pot, expansionLengthM: 40, capacityMm: {min: -100, max: 100}, design: *right}
  - {id: E1, axis: E, type: pot, expansionLengthM: 80, capacityMm: {min: -100, max: 100}, design: *left}
  - {id: E2, axis: E, type: pot, expansionLengthM: 80, capacityMm: {min: -100, max: 100}, design: *right}
sensors:
  - {id: deck, measures: deck-temperature}
  - {id: top, measures: top-temperature}
  - {id: bottom, measures: bottom-temperature}
  - {id: air, measures: air-temperature}
  - {id: A1-x, measures: displacement, bearing: A1}
  - {id: A1-t, measures: bearing-temperature, bearing: A1}
  - {id: A2-x, measures: displacement, bearing: A2}
  - {id: A2-t, measures: bearing-temperature, bearing: A2}
  - {id: B1-x, measures: displacement, bearing: B1}
  - {id: B1-t, measures: bearing-temperature, bearing: B1}
  - {id: B2-x, measures: displacement, bearing: B2}
  - {id: B2-t, measures: bearing-temperature, bearing: B2}
  - {id: D1-x, measures: displacement, bearing: D1}
  - {id: D1-t, measures: bearing-temperature, bearing: D1}
  - {id: D2-x, measures: displacement, bearing: D2}
  - {id: D2-t, measures: bearing-temperature, bearing: D2}
  - {id: E1-x, measures: displacement, bearing: E1}
  - {id: E1-t, measures: bearing-temperature, bearing: E1}
  - {id: E2-x, measures: displacement, bearing: E2}
  - {id: E2-t, measures: bearing-temperature, bearing: E2}

id: sim-railway-flyover
name: Railway Flyover
simulated: true
tags: [south, railway]
standard: en1991-1-5
deck: composite
timeZone: Europe/Berlin
location: {description: "The pier stands between the tracks: book a possession."}
axes:
  - {id: "10", stationM: 0}
  - {id: "20", stationM: 64}
structure:
  bridgeClass: 60/30
  carriagewayWidthM: 8
  depthM: 3.2
  heightAboveGroundM: 12
  spans: [{lengthM: 64, deadLoadKNPerM: 150}]
  supports: [{axis: "10", stiffnessKNPerMm: 80}, {axis: "20", stiffnessKNPerMm: 80}]
bearings:
  - id: 10-N
    axis: "10"
    type: fixed
    position: north girder
    design: &fixed
      offsetM: -3
      resistance: {basis: service, verticalKN: 5600, alongKN: 500, acrossKN: 500}
      connections: &joints
        - {id: girder, contact: steel, bolts: {count: 12, diameterMm: 24, grade: "10.9", plateMm: 30, edgeMm: 70, pitchMm: 120}}
        - {id: base, contact: concrete, leverMm: 120, concreteStrengthMPa: 35, plate: {alongMm: 750, acrossMm: 750},
           plinth: {alongMm: 1300, acrossMm: 1300}}
  - {id: 10-S, axis: "10", type: fixed, position: south girder, design: {<<: *fixed, offsetM: 3}}
  - {id: 20-N, axis: "20", type: spherical, position: north girder, expansionLengthM: 64, capacityMm: {min: -80, max: 80},
     rotationCapacityRad: 0.012,
     design: &sliding {offsetM: -3, guided: true, slidingDiameterMm: 520, rotationRad: 0.006, connections: *joints,
                       resistance: {basis: service, verticalKN: 5600, acrossKN: 500}}}
  - {id: 20-S, axis: "20", type: spherical, position: south girder, expansionLengthM: 64, capacityMm: {min: -80, max: 80},
     rotationCapacityRad: 0.012, design: {<<: *sliding, offsetM: 3, guided: false}}
sensors:
  - {id: d-20-n, measures: displacement, bearing: 20-N, interval: PT30M}
  - {id: d-20-s, measures: displacement, bearing: 20-S, interval: PT30M}
  - {id: r-20-n, measures: rotation, bearing: 20-N, interval: PT30M}
  - {id: deck, measures: deck-temperature, interval: PT30M}

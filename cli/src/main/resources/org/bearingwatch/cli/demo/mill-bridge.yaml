id: sim-mill-bridge
name: Mill Bridge
simulated: true
tags: [north, road]
standard: din1072-1985
deck: concrete
timeZone: Europe/Berlin
location: {description: "From the mill yard. The weather station is on the parapet."}
axes:
  - {id: "10", stationM: 0}
  - {id: "20", stationM: 55}
structure:
  bridgeClass: 60/30
  carriagewayWidthM: 8
  depthM: 3.2
  heightAboveGroundM: 12
  spans: [{lengthM: 55, deadLoadKNPerM: 190}]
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
  - {id: 20-N, axis: "20", type: sliding, position: north girder, expansionLengthM: 55, capacityMm: {min: -60, max: 60},
     design: &sliding {offsetM: -3, guided: true, slidingDiameterMm: 520, connections: *joints,
                       resistance: {basis: service, verticalKN: 5600, acrossKN: 500}}}
  - {id: 20-S, axis: "20", type: sliding, position: south girder, expansionLengthM: 55, capacityMm: {min: -60, max: 60},
     design: {<<: *sliding, offsetM: 3, guided: false}}
sensors:
  - {id: d-20-n, measures: displacement, bearing: 20-N, interval: PT30M}
  - {id: d-20-s, measures: displacement, bearing: 20-S, interval: PT30M}
  - {id: air, measures: air-temperature, interval: PT30M}

id: sim-harbour-bridge
name: Harbour Bridge
simulated: true
tags: [south, road]
standard: din1072-1967
deck: steel
timeZone: Europe/Berlin
location: {description: "Through the hatch in the quay wall."}
axes:
  - {id: "10", stationM: 0}
  - {id: "20", stationM: 90}
bearings:
  - {id: 10-N, axis: "10", type: fixed, position: north girder}
  - {id: 10-S, axis: "10", type: fixed, position: south girder}
  - {id: 20-N, axis: "20", type: pot, position: north girder, expansionLengthM: 90, capacityMm: {min: -100, max: 100},
     rotationCapacityRad: 0.02, diameterMm: 520, potSeal: steel, initialTravelM: 8600, initialSealPathM: 2560}
  - {id: 20-S, axis: "20", type: pot, position: south girder, expansionLengthM: 90, capacityMm: {min: -100, max: 100},
     rotationCapacityRad: 0.02, diameterMm: 520, potSeal: pom, initialTravelM: 1900}
sensors:
  - {id: d-20-n, measures: displacement, bearing: 20-N, interval: PT30M}
  - {id: d-20-s, measures: displacement, bearing: 20-S, interval: PT30M}
  - {id: r-20-n, measures: rotation, bearing: 20-N, interval: PT30M}
  - {id: gap-20-n, measures: sliding-gap, bearing: 20-N, interval: PT30M}
  - {id: deck, measures: deck-temperature, interval: PT30M}

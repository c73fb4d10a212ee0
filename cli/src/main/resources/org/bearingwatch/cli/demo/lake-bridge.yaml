id: sim-lake-bridge
name: Lake Bridge
simulated: true
tags: [north, road]
standard: din1072-1985
deck: steel
timeZone: Europe/Berlin
location: {description: "Stairs from the cycle path to the east abutment."}
axes:
  - {id: "10", stationM: 0}
  - {id: "20", stationM: 120}
bearings:
  - {id: 10-N, axis: "10", type: fixed, position: north girder}
  - {id: 10-S, axis: "10", type: fixed, position: south girder}
  - {id: 20-N, axis: "20", type: sliding, position: north girder, expansionLengthM: 120, capacityMm: {min: -115, max: 115}}
  - {id: 20-S, axis: "20", type: sliding, position: south girder, expansionLengthM: 120, capacityMm: {min: -115, max: 115}}
sensors:
  - {id: d-20-n, measures: displacement, bearing: 20-N, interval: PT30M}
  - {id: d-20-s, measures: displacement, bearing: 20-S, interval: PT30M}
  - {id: deck, measures: deck-temperature, interval: PT30M}

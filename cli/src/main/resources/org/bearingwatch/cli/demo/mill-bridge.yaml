id: sim-mill-bridge
name: Mill Bridge
simulated: true
standard: din1072-1985
deck: concrete
timeZone: Europe/Berlin
location: {description: "From the mill yard. The weather station is on the parapet."}
axes:
  - {id: "10", stationM: 0}
  - {id: "20", stationM: 55}
bearings:
  - {id: 10-N, axis: "10", type: fixed, position: north girder}
  - {id: 10-S, axis: "10", type: fixed, position: south girder}
  - {id: 20-N, axis: "20", type: sliding, position: north girder, expansionLengthM: 55, capacityMm: {min: -60, max: 60}}
  - {id: 20-S, axis: "20", type: sliding, position: south girder, expansionLengthM: 55, capacityMm: {min: -60, max: 60}}
sensors:
  - {id: d-20-n, measures: displacement, bearing: 20-N, interval: PT30M}
  - {id: d-20-s, measures: displacement, bearing: 20-S, interval: PT30M}
  - {id: air, measures: air-temperature, interval: PT30M}

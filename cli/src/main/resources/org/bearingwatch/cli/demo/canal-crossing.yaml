id: sim-canal-crossing
name: Canal Crossing
simulated: true
tags: [south, road]
standard: en1991-1-5
deck: concrete
timeZone: Europe/Berlin
location: {description: "Reach the bearings from the towpath."}
concreteSection: box

axes:
  - {id: "10", stationM: 0}
  - {id: "20", stationM: 60}
  - {id: "30", stationM: 140}

bearings:
  - {id: 10-N, axis: "10", type: pot, position: north girder, expansionLengthM: 60, capacityMm: {min: -80, max: 60}, creepAndShrinkageMm: 18}
  - {id: 10-S, axis: "10", type: pot, position: south girder, expansionLengthM: 60, capacityMm: {min: -80, max: 60}, creepAndShrinkageMm: 18}
  - {id: 20-N, axis: "20", type: fixed, position: north girder}
  - {id: 20-S, axis: "20", type: fixed, position: south girder}
  - {id: 30-N, axis: "30", type: pot, position: north girder, expansionLengthM: 80, capacityMm: {min: -100, max: 70}, creepAndShrinkageMm: 24}
  - {id: 30-S, axis: "30", type: pot, position: south girder, expansionLengthM: 80, capacityMm: {min: -100, max: 70}, creepAndShrinkageMm: 24}

sensors:
  - {id: d-10-n, measures: displacement, bearing: 10-N, interval: PT30M}
  - {id: d-10-s, measures: displacement, bearing: 10-S, interval: PT30M}
  - {id: d-30-n, measures: displacement, bearing: 30-N, interval: PT30M}
  - {id: d-30-s, measures: displacement, bearing: 30-S, interval: PT30M}
  - {id: deck, measures: deck-temperature, interval: PT30M}

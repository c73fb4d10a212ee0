id: sim-valley-bridge
name: Valley Bridge
simulated: true
tags: [north, motorway]
standard: din1072-1967
deck: composite
timeZone: Europe/Berlin
location: {description: "Inspection walkway between the girders."}

axes:
  - {id: "10", stationM: 0}
  - {id: "20", stationM: 48}
  - {id: "30", stationM: 100}

bearings:
  - {id: 10-N, axis: "10", type: fixed, position: north girder}
  - {id: 10-S, axis: "10", type: fixed, position: south girder}
  - {id: 20-N, axis: "20", type: roller, position: north girder, expansionLengthM: 48, capacityMm: {min: -70, max: 70}}
  - {id: 20-S, axis: "20", type: roller, position: south girder, expansionLengthM: 48, capacityMm: {min: -70, max: 70}}
  - {id: 30-N, axis: "30", type: roller, position: north girder, expansionLengthM: 100, capacityMm: {min: -100, max: 100}}
  - {id: 30-S, axis: "30", type: roller, position: south girder, expansionLengthM: 100, capacityMm: {min: -100, max: 100}}

sensors:
  - {id: d-20-n, measures: displacement, bearing: 20-N, interval: PT30M}
  - {id: d-20-s, measures: displacement, bearing: 20-S, interval: PT30M}
  - {id: d-30-n, measures: displacement, bearing: 30-N, interval: PT30M}
  - {id: d-30-s, measures: displacement, bearing: 30-S, interval: PT30M}
  - {id: deck, measures: deck-temperature, interval: PT30M}
  - {id: top, measures: top-temperature, interval: PT30M}
  - {id: bottom, measures: bottom-temperature, interval: PT30M}

id: sim-motorway-overpass
name: Motorway Overpass
simulated: true
tags: [south, motorway]
standard: din1072-1985
deck: concrete
timeZone: Europe/Berlin
location: {description: "The bearing shelves are reached from the embankments."}

axes:
  - {id: "10", stationM: 0}
  - {id: "20", stationM: 26}
  - {id: "30", stationM: 52}

bearings:
  - {id: 10-N, axis: "10", type: elastomeric, position: north girder, expansionLengthM: 26, capacityMm: {min: -35, max: 35}, elastomerThicknessMm: 50}
  - {id: 10-S, axis: "10", type: elastomeric, position: south girder, expansionLengthM: 26, capacityMm: {min: -35, max: 35}, elastomerThicknessMm: 50}
  - {id: 20-N, axis: "20", type: fixed, position: north girder}
  - {id: 20-S, axis: "20", type: fixed, position: south girder}
  - {id: 30-N, axis: "30", type: elastomeric, position: north girder, expansionLengthM: 26, capacityMm: {min: -35, max: 35}, elastomerThicknessMm: 50,
     transverseCapacityMm: {min: -50, max: 50}}
  - {id: 30-S, axis: "30", type: elastomeric, position: south girder, expansionLengthM: 26, capacityMm: {min: -35, max: 35}, elastomerThicknessMm: 50}

sensors:
  - {id: d-10-n, measures: displacement, bearing: 10-N, interval: PT30M}
  - {id: d-10-s, measures: displacement, bearing: 10-S, interval: PT30M}
  - {id: d-30-n, measures: displacement, bearing: 30-N, interval: PT30M}
  - {id: d-30-s, measures: displacement, bearing: 30-S, interval: PT30M}
  - {id: y-30-n, measures: transverse-displacement, bearing: 30-N, interval: PT30M}
  - {id: t-30-n, measures: bearing-temperature, bearing: 30-N, interval: PT30M}
  - {id: deck, measures: deck-temperature, interval: PT30M}

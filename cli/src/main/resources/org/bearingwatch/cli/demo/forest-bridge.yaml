id: sim-forest-bridge
name: Forest Bridge
simulated: true
tags: [north, road]
standard: en1991-1-5
deck: composite
timeZone: Europe/Berlin
location: {description: "The forest road passes both abutments."}
axes:
  - {id: "10", stationM: 0}
  - {id: "20", stationM: 72}
bearings:
  - {id: 10-N, axis: "10", type: fixed, position: north girder}
  - {id: 10-S, axis: "10", type: fixed, position: south girder}
  - {id: 20-N, axis: "20", type: spherical, position: north girder, expansionLengthM: 72, capacityMm: {min: -90, max: 90},
     slidingMaterial: uhmwpe}
  - {id: 20-S, axis: "20", type: spherical, position: south girder, expansionLengthM: 72, capacityMm: {min: -90, max: 90},
     slidingMaterial: uhmwpe}
sensors:
  - {id: d-20-n, measures: displacement, bearing: 20-N, interval: PT30M}
  - {id: d-20-s, measures: displacement, bearing: 20-S, interval: PT30M}
  - {id: deck, measures: deck-temperature, interval: PT30M}

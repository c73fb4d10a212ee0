id: sim-river-viaduct
name: River Viaduct
simulated: true
tags: [north, motorway]
standard: din1072-1985
deck: steel
timeZone: Europe/Berlin
location: {description: "Ladders at the piers, a door in each abutment."}

axes:
  - {id: "10", stationM: 0}
  - {id: "20", stationM: 55}
  - {id: "30", stationM: 125}
  - {id: "40", stationM: 195}
  - {id: "50", stationM: 250}
  - {id: "60", stationM: 295}

bearings:
  - {id: 10-N, axis: "10", type: spherical, position: north girder, expansionLengthM: 125, capacityMm: {min: -120, max: 120}}
  - {id: 10-S, axis: "10", type: spherical, position: south girder, expansionLengthM: 125, capacityMm: {min: -120, max: 120}}
  - {id: 20-N, axis: "20", type: spherical, position: north girder, expansionLengthM: 70, capacityMm: {min: -80, max: 80}}
  - {id: 20-S, axis: "20", type: spherical, position: south girder, expansionLengthM: 70, capacityMm: {min: -80, max: 80}}
  - {id: 30-N, axis: "30", type: fixed, position: north girder}
  - {id: 30-S, axis: "30", type: fixed, position: south girder}
  - {id: 40-N, axis: "40", type: spherical, position: north girder, expansionLengthM: 70, capacityMm: {min: -80, max: 80}}
  - {id: 40-S, axis: "40", type: spherical, position: south girder, expansionLengthM: 70, capacityMm: {min: -80, max: 80}}
  - {id: 50-N, axis: "50", type: spherical, position: north girder, expansionLengthM: 125, capacityMm: {min: -120, max: 120}}
  - {id: 50-S, axis: "50", type: spherical, position: south girder, expansionLengthM: 125, capacityMm: {min: -120, max: 120}}
  - {id: 60-N, axis: "60", type: spherical, position: north girder, expansionLengthM: 170, capacityMm: {min: -150, max: 160}}
  - {id: 60-S, axis: "60", type: spherical, position: south girder, expansionLengthM: 170, capacityMm: {min: -150, max: 160},
     transverseExpansionLengthM: 12, transverseCapacityMm: {min: -35, max: 35}}

sensors:
  - {id: d-10-n, measures: displacement, bearing: 10-N, interval: PT30M}
  - {id: d-10-s, measures: displacement, bearing: 10-S, interval: PT30M}
  - {id: d-20-n, measures: displacement, bearing: 20-N, interval: PT30M}
  - {id: d-20-s, measures: displacement, bearing: 20-S, interval: PT30M}
  - {id: d-40-n, measures: displacement, bearing: 40-N, interval: PT30M}
  - {id: d-40-s, measures: displacement, bearing: 40-S, interval: PT30M}
  - {id: d-50-n, measures: displacement, bearing: 50-N, interval: PT30M}
  - {id: d-50-s, measures: displacement, bearing: 50-S, interval: PT30M}
  - {id: d-60-n, measures: displacement, bearing: 60-N, interval: PT30M}
  - {id: d-60-s, measures: displacement, bearing: 60-S, interval: PT30M}
  - {id: y-60-s, measures: transverse-displacement, bearing: 60-S, interval: PT30M}
  - {id: deck, measures: deck-temperature, interval: PT30M}

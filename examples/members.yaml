# A made-up bridge of two spans on two steel girders, with one member of each kind that DIN 1073,
# the guideline for composite girders and DIN 4227 cover. No real bridge has them all.
#   ./bearingwatch reassess examples/members.yaml --out before.pdf
#   ./bearingwatch reassess examples/members.yaml --inspection examples/members-inspection.yaml --out after.pdf
id: members
name: Members of every kind
simulated: true
standard: din1072-1985
deck: steel
timeZone: Europe/Berlin

structure:
  bridgeClass: 60/30
  carriagewayWidthM: 7.5
  depthM: 2.2
  heightAboveGroundM: 9
  spans:
    - {lengthM: 30, deadLoadKNPerM: 70, bendingStiffnessMNm2: 22000}
    - {lengthM: 30, deadLoadKNPerM: 70, bendingStiffnessMNm2: 22000}
  supports:
    - {axis: A}
    - {axis: B, settlementMm: 10}
    - {axis: C}

bearings:
  - {id: A1, axis: A, type: roller, expansionLengthM: 30, design: {offsetM: -2.5, guided: true}}
  - {id: A2, axis: A, type: roller, expansionLengthM: 30, design: {offsetM: 2.5}}
  - {id: B1, axis: B, type: fixed, design: {offsetM: -2.5}}
  - {id: B2, axis: B, type: fixed, design: {offsetM: 2.5}}
  - {id: C1, axis: C, type: roller, expansionLengthM: 30, design: {offsetM: -2.5, guided: true}}
  - {id: C2, axis: C, type: roller, expansionLengthM: 30, design: {offsetM: 2.5}}

members:
  - id: girder-span
    position: left girder, 12 m from axis A
    fromBeam: {atM: 12, girdersM: [-2.5, 2.5], girderM: -2.5}
    steel:
      material: St 52
      buckling: held
      plates:
        - {id: top, kind: flange, widthMm: 600, thicknessMm: 30}
        - {id: web, kind: web, widthMm: 1800, thicknessMm: 14}
        - {id: bottom, kind: flange, widthMm: 600, thicknessMm: 30, holesMm: 50}

  - id: splice
    position: left girder, web splice 6 m from axis B
    forces:
      - {action: permanent, shearKN: 450}
      - {action: traffic, shearKN: 780}
    joint: {fastener: friction-grip, count: 14, diameterMm: 20, shearPlanes: 2, plateMm: 14, material: St 52}

  - id: roller
    position: axis A, left
    fromBearing: A1
    bearingPart:
      material: GS-52
      rolling: {radiusMm: 200, lengthMm: 600}

  - id: base-plate
    position: axis B, left
    fromBearing: B1
    sliding: {contact: concrete, dowelsKN: 400}

  - id: stay
    position: longest stay of the left plane
    forces:
      - {action: permanent, normalKN: 1500}
      - {action: traffic, normalKN: 900}
    fatigue: {}
    rope: {kind: locked-coil, areaMm2: 4200, wires: 210, strengthMPa: 1500, proofStrengthMPa: 1100}

  - id: approach-girder
    position: approach span, middle
    forces:
      - {action: permanent, momentKNm: 2000}
      - {action: traffic, momentKNm: 2300, shearKN: 250}
    composite:
      material: St 52
      plates:
        - {id: top, kind: flange, widthMm: 300, thicknessMm: 25}
        - {id: web, kind: web, widthMm: 1150, thicknessMm: 12}
        - {id: bottom, kind: flange, widthMm: 400, thicknessMm: 30}
      concrete: Bn 350
      slabWidthMm: 3000
      slabThicknessMm: 250
      zeroMomentsM: 20
      studs: {count: 180, diameterMm: 22, heightMm: 150, spacingAlongMm: 125, spacingAcrossMm: 100}
      end: {effectiveWidthM: 3, connectorsPerM: 24, shearKN: 700, shrinkageStrain: 0.0002}

  - id: ramp-beam
    position: ramp, over the first pier
    forces:
      - {action: permanent, momentKNm: -2600}
      - {action: traffic, momentKNm: -1700}
      - {action: traffic, momentKNm: 250}
      - {action: prestress, momentKNm: 900}
      - {action: gradient, momentKNm: 600}
    prestressed:
      concrete: B 45
      layers:
        - {widthMm: 3000, heightMm: 250}
        - {widthMm: 900, heightMm: 1350, web: true}
      reinforcement: BSt 420 S
      bars:
        - {areaMm2: 4500, diameterMm: 16, depthMm: 50}
        - {areaMm2: 4400, diameterMm: 16, depthMm: 1540}
      tendons:
        - {count: 4, areaMm2: 1400, depthMm: 200, forceKN: 1200, yieldMPa: 1570, surface: strand}
      leastMoment: none
      overSupport: true

# yaml-language-server: $schema=../schemas/bridge.schema.json
#
# A cable-stayed steel bridge of 2007 at Stralsund. Its cross girder carries the impact.
# The figures are from §6.3 of: U. Kuhlmann, A. Zizza, H.-P. Günther, Anpralllasten an Schutzeinrichtungen auf
# Brücken, Berichte der Bundesanstalt für Straßenwesen, Heft B 88. The barrier is that report's trial of its
# System E, so the result says nothing about the bridge as it is today. docs/barriers.md explains every field.
#   ./bearingwatch reassess examples/ziegelgraben.yaml

id: ziegelgraben
name: Ziegelgrabenbrücke
standard: din1072-1985        # for bearings, of which none are described
deck: steel

members:
  - id: cross-girder
    crossGirder:
      barrier:
        loads: din-fb101-2009
        loadClass: C
        verticalFactor: 1.8
        heightM: 1.56
        post:
          spacingM: 1.33
          profile: {plasticModulusCm3: 120.84, shearAreaMm2: 530, strengthMPa: 360}   # HEA 120, §5.2
          bolts: {count: 3, failureKN: 157, leverMm: 127}   # M16 10.9; the lever follows from Table 18
      material: S355
      spacingM: 4.0
      lengthM: 2.54
      deckThicknessMm: 10
      deckStressMPa: 100      # the report's assumption
      plates:                 # the flange's size is not printed
        - {id: web, kind: web, widthMm: 334, thicknessMm: 14}   # below the cut-out for the stiffener
      section: {areaCm2: 221, topModulusCm3: 6056.8, bottomModulusCm3: 4569.4}
      designForces: {momentKNm: 396.35, shearKN: 552.08, normalKN: 417.06}   # from a frame model
      kerbStep: {stiffenerLengthMm: 350, leverMm: 600}   # the lever follows from the printed 869.1 kN
      localStresses:          # by finite elements
        - {id: pad, thicknessMm: 30, stressMPa: 333.5}
        - {id: deck, stressMPa: 248}
        - {id: stiffener, thicknessMm: 7, stressMPa: 285}
      padWeld: {forceKN: 44.7, lengthMm: 35, throatMm: 6, strengthMPa: 510, correlationFactor: 0.9}

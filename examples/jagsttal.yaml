# yaml-language-server: $schema=../schemas/bridge.schema.json
#
# A steel bridge of 1974 on the A 81 at Widdern. Its cross girder and the plates under the posts fail.
# The figures are from §6.4 of: U. Kuhlmann, A. Zizza, H.-P. Günther, Anpralllasten an Schutzeinrichtungen auf
# Brücken, Berichte der Bundesanstalt für Straßenwesen, Heft B 88. The barrier is that report's trial of its
# System E, so the result says nothing about the bridge as it is today. docs/barriers.md explains every field.
#   ./bearingwatch reassess examples/jagsttal.yaml

id: jagsttal
name: Jagsttalbrücke Widdern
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
      material: St37-2
      spacingM: 5.0
      lengthM: 1.03
      deckThicknessMm: 10
      deckStressMPa: 100      # the report's assumption
      # Neither the web nor the shear force is printed, so shear is not assessed.
      section: {areaCm2: 117, topModulusCm3: 3400.3, bottomModulusCm3: 2327.9}
      designForces: {momentKNm: 717.2, normalKN: 288.37}   # from a frame model
      localStresses:          # by finite elements
        - {id: pad, thicknessMm: 30, material: S355, stressMPa: 365.6}
        - {id: deck, stressMPa: 369}
        - {id: stiffener, thicknessMm: 6, stressMPa: 407}
      # The report takes the strength of the pad's S355, although the deck plate is weaker.
      padWeld: {forceKN: 64.8, lengthMm: 40, throatMm: 6, strengthMPa: 510, correlationFactor: 0.9}

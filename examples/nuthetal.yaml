# yaml-language-server: $schema=../schemas/bridge.schema.json
#
# A composite bridge of 2009 on the A 115. Its cantilever carries the impact; its cap anchorage does not.
# The figures are from §6.1 of: U. Kuhlmann, A. Zizza, H.-P. Günther, Anpralllasten an Schutzeinrichtungen auf
# Brücken, Berichte der Bundesanstalt für Straßenwesen, Heft B 88. The barrier is that report's trial of its
# System E, so the result says nothing about the bridge as it is today. docs/barriers.md explains every field.
#   ./bearingwatch reassess examples/nuthetal.yaml

id: nuthetal
name: Nuthetalbrücke
standard: din1072-1985        # for bearings, of which none are described
deck: composite

members:
  - id: cantilever
    cantilever:
      barrier:
        loads: din-fb101-2009
        loadClass: C
        verticalFactor: 1.8
        heightM: 1.56
        post: {spacingM: 1.33, momentKNm: 28.7, shearKN: 73.4}   # the printed 35.88 and 91.75, without their 1.25
      concrete: C35/45
      reinforcement: BSt 500
      rootThicknessMm: 520
      effectiveDepthMm: 457
      bars: [{diameterMm: 16, spacingMm: 110}]
      rootForces: {momentKNmPerM: 362.6, shearKNPerM: 160.9, normalKNPerM: 55.6}   # by finite elements
      capAnchorage:
        bars: [{diameterMm: 12, spacingMm: 330}]
        leverMm: 130
        offsetMm: 200

# yaml-language-server: $schema=../schemas/bridge.schema.json
#
# A composite bridge of 2005 on the A 73. Its cantilever just carries the impact; its cap anchorage does not.
# The figures are from §6.2 of: U. Kuhlmann, A. Zizza, H.-P. Günther, Anpralllasten an Schutzeinrichtungen auf
# Brücken, Berichte der Bundesanstalt für Straßenwesen, Heft B 88. The barrier is that report's trial of its
# System E, so the result says nothing about the bridge as it is today. docs/barriers.md explains every field.
#   ./bearingwatch reassess examples/dambach.yaml

id: dambach
name: Talbrücke Dambach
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
      concrete: B35
      reinforcement: BSt 500
      rootThicknessMm: 450
      effectiveDepthMm: 382
      bars: [{diameterMm: 16, spacingMm: 100}]
      rootForces: {momentKNmPerM: 319.9, shearKNPerM: 178.6, normalKNPerM: 74.2}   # by finite elements
      capAnchorage:
        bars: [{diameterMm: 12, spacingMm: 400}]
        leverMm: 130          # the report takes both over from the Nuthetalbrücke
        offsetMm: 200

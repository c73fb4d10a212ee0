package org.bearingwatch.cli.reassess;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.bearingwatch.cli.Invocation;
import org.bearingwatch.testkit.Schemas;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BarrierImpactTest {
    /** The model cantilever of BASt B 88 Table 11 under System B, with bars chosen for this test. */
    private static final String MODEL = """
        id: model
        standard: din1072-1985
        deck: concrete
        members:
          - id: cantilever
            cantilever:
              barrier:
                loads: din-fb101-2009
                heightM: 0.76
                crashTest: {blockHorizontalKN: 126, totalHorizontalKN: 277, blockVerticalKN: 193, totalVerticalKN: 272, spreadM: 5.96}
                post: {spacingM: 1.33, momentKNm: 28.7, shearKN: 73.4}
              concrete: C35/45
              reinforcement: B500
              rootThicknessMm: 550
              effectiveDepthMm: 505
              bars: [{diameterMm: 16, spacingMm: 150}]
              capAnchorage: {bars: [{diameterMm: 14, spacingMm: 200}], leverMm: 130, offsetMm: 200}
              shape: {lengthM: 3.5, tipThicknessMm: 200, capWidthM: 2.0, corniceM: 0.35, capThicknessMm: 160,
                      surfacingMm: 100, barrierFromKerbM: 0.5, barrierKNPerM: 0.41, edgeKNPerM: 1.0}
        """;

    private static final String PLATED = """
        id: plated
        standard: din1072-1985
        deck: steel
        members:
          - id: cross-girder
            crossGirder:
              barrier: {loads: din-fb101-2009, loadClass: B, heightM: 1.1}
              material: St 37
              spacingM: 4
              lengthM: 2.54
              deckThicknessMm: 10
              deckStressMPa: 100
              permanent: {momentKNm: 20, shearKN: 15}
              plates:
                - {id: web, kind: web, widthMm: 500, thicknessMm: 12}
                - {id: flange, kind: flange, widthMm: 300, thicknessMm: 20}
        """;

    @TempDir
    Path folder;

    private static String source(String bridge) throws IOException {
        return switch (bridge) {
            case "model" -> MODEL;
            case "plated" -> PLATED;
            default -> Files.readString(Invocation.example(bridge + ".yaml"));
        };
    }

    private Invocation run(String description, String... more) throws IOException {
        Path file = Files.writeString(folder.resolve("bridge.yaml"), description);
        return Invocation.of(Stream.concat(Stream.of("reassess", file.toString(), "--json"), Stream.of(more))
                .toArray());
    }

    private Invocation changed(String bridge, String from, String to) throws IOException {
        assertThat(source(bridge)).contains(from);
        return run(source(bridge).replace(from, to));
    }

    private Invocation inspected(String bridge, String finding) throws IOException {
        String member = source(bridge).contains("crossGirder:") ? "cross-girder" : "cantilever";
        Path inspection = Files.writeString(
                folder.resolve("inspection.yaml"),
                "{bridge: %s, kind: special, date: 2025-01-10, inspector: Simulated, members: [{id: %s, %s}]}"
                        .formatted(bridge, member, finding));
        return run(source(bridge), "--inspection", inspection.toString());
    }

    private static JsonNode check(Invocation run, String id) throws IOException {
        assertThat(run.err()).isEmpty();
        return run.json()
                .path("checks")
                .valueStream()
                .filter(check -> check.path("id").asText().equals(id))
                .findFirst()
                .orElseThrow();
    }

    private static void assertCheck(JsonNode check, double demand, double resistance, String verdict) {
        assertThat(check.path("demand").asDouble()).isCloseTo(demand, withinPercentage(0.1));
        assertThat(check.path("resistance").asDouble()).isCloseTo(resistance, withinPercentage(0.2));
        assertThat(check.path("verdict").asText()).isEqualTo(verdict);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
        nuthetal,     cantilever.cap-anchorage,   7.65,   3.43,   fail
        nuthetal,     cantilever.bending,         17.15,  18.28,  pass
        nuthetal,     cantilever.shear,           160.9,  227.98, pass
        dambach,      cantilever.cap-anchorage,   7.65,   2.83,   fail
        dambach,      cantilever.bending,         18.63,  20.11,  pass
        dambach,      cantilever.shear,           178.6,  183.64, pass
        ziegelgraben, cross-girder.top,           84.3,   355,    pass
        ziegelgraben, cross-girder.bottom,        67.9,   355,    pass
        ziegelgraben, cross-girder.deck-combined, 159.8,  355,    pass
        ziegelgraben, cross-girder.shear,         118.1,  204.9,  pass
        ziegelgraben, cross-girder.kerb-step,     177.4,  204.9,  pass
        ziegelgraben, cross-girder.local-stress,  333.5,  355,    pass
        ziegelgraben, cross-girder.pad-weld,      212.85, 284.4,  pass
        ziegelgraben, barrier.bolts,              114.2,  157,    pass
        jagsttal,     cross-girder.top,           235.6,  240,    pass
        jagsttal,     cross-girder.bottom,        283.4,  240,    fail
        jagsttal,     cross-girder.local-stress,  407,    240,    fail
        jagsttal,     cross-girder.pad-weld,      270,    284.4,  pass
        """)
    void theExamplesGiveThePublishedResults(String bridge, String id, double demand, double resistance, String verdict)
            throws IOException {
        assertCheck(
                check(Invocation.of("reassess", Invocation.example(bridge + ".yaml"), "--json"), id),
                demand,
                resistance,
                verdict);
    }

    @ParameterizedTest
    @CsvSource({
        "nuthetal, 1, needed: 4.22 cm²/m",
        "dambach, 1, needed: 4.82 cm²/m",
        "ziegelgraben, 0, = 0.2775;",
        "jagsttal, 1, = 0.0958;",
        "jagsttal, 1, = −283.44 N/mm²"
    })
    void theWorkingShowsThePublishedSteps(String bridge, int exit, String step) throws IOException {
        Invocation run = run(source(bridge));

        assertThat(run.exit()).isEqualTo(exit);
        assertThat(run.out()).contains(step);
        assertThat(Schemas.violations("report", run.out())).isEmpty();
    }

    @Test
    void theReportsRetrofitMendsTheCap() throws IOException {
        Invocation run = changed("nuthetal", "spacingMm: 330}", "spacingMm: 330}, {diameterMm: 14, spacingMm: 330}");

        assertCheck(check(run, "cantilever.cap-anchorage"), 7.65, 8.09, "pass");
        assertThat(run.json().path("verdict").asText()).isEqualTo("pass");
    }

    @Test
    void theHandMethodsStandSideBySideAndTheEnvelopeIsChecked() throws IOException {
        Invocation run = run(MODEL);
        Stream<String> rows = run.json()
                .at("/tables/1/rows")
                .valueStream()
                .map(row -> String.join(" | ", row.findValuesAsText("en")));

        assertThat(rows)
                .containsExactly(
                        "Permanent loads alone | – | – | 80.2 | 46.7 | 0",
                        "45° | 5.2 | 5.2 | 190.8 | 81.3 | 20.41",
                        "DAfStb 1991 | 4.03 | 1.21 | 214.6 | 196 | 20.41",
                        "BASt | 5.2 | 3.79 | 190.8 | 94.1 | 20.41",
                        "Rombach and Velasco | 5.77 | 3.6 | 182.9 | 96.6 | 20.41",
                        "Envelope (checked) | 4.03 | 1.21 | 229.2 | 196 | 47.96");
        assertThat(run.json().at("/tables/0").toString()).contains("171.24", "116.25", "class B");
        assertThat(check(run, "cantilever.shear").path("demand").asDouble()).isEqualTo(196.04);
        assertThat(run.json().path("verdict").asText()).isEqualTo("pass");
    }

    /** Worked by hand: as built, the centroid lies 205 mm down, J is 118,273 cm⁴ and M is 718.2 kNm. */
    @ParameterizedTest
    @CsvSource({"top, 133.15, 240", "bottom, 188.69, 240", "shear, 32.5, 138.56", "web-combined, 196.91, 240"})
    void aCrossGirderIsWorkedOutFromItsPlates(String id, double demand, double resistance) throws IOException {
        assertCheck(check(run(PLATED), "cross-girder." + id), demand, resistance, "pass");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        dambach      | reinforcementLossPercent: 10            | cantilever.bending        | 18.63  | 18.1
        model        | anchorLossPercent: 20                   | cantilever.cap-anchorage  | 7.65   | 6.158
        plated       | plates: [{id: flange, thicknessMm: 10}] | cross-girder.bottom       | 299.56 | 240
        ziegelgraben | plates: [{id: web, thicknessMm: 12}]    | cross-girder.kerb-step    | 206.93 | 204.9
        ziegelgraben | plates: [{id: deck, thicknessMm: 8}]    | cross-girder.local-stress | 387.5  | 355
        ziegelgraben | lostFasteners: 1                        | barrier.bolts             | 171.3  | 157
        """)
    void aLossTurnsAPassIntoAFailure(String bridge, String finding, String id, double demand, double resistance)
            throws IOException {
        assertThat(check(run(source(bridge)), id).path("verdict").asText()).isEqualTo("pass");
        assertCheck(check(inspected(bridge, finding), id), demand, resistance, "fail");
    }

    @Test
    void enteredSectionValuesShrinkWithTheWorstPlate() throws IOException {
        assertCheck(
                check(inspected("ziegelgraben", "plates: [{id: deck, thicknessMm: 8}]"), "cross-girder.top"),
                84.3 / 0.8,
                355,
                "pass");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        model        | struck: true                                          | 1
        model        | struck: false                                         | 0
        ziegelgraben | struck: true                                          | 1
        model        | reinforcementLossPercent: 100, anchorLossPercent: 100 | 1
        ziegelgraben | lostFasteners: 9                                      | 1
        ziegelgraben | plates: [{id: web, thicknessMm: 0}, {id: deck, thicknessMm: 0}] | 1
        plated       | plates: [{id: web, thicknessMm: 0}, {id: flange, thicknessMm: 0}] | 1
        plated       | plates: [{id: web, thicknessMm: 0}, {id: flange, thicknessMm: 0}, {id: deck, thicknessMm: 0}] | 1
        plated       | anchorLossPercent: 5                                  | 2
        """)
    void aStrikeOrATotalLossFails(String bridge, String finding, int exit) throws IOException {
        Invocation run = inspected(bridge, finding);

        assertThat(run.exit()).as(run.err()).isEqualTo(exit);
        assertThat(run.out().contains("\"fail\"")).isEqualTo(exit == 1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        model    | concrete: C35/45       | spread: 45-degrees\\n      concrete: C35/45 | cantilever.shear | too little shear
        model    | blockHorizontalKN: 126 | blockHorizontalKN: 700 | cantilever.shear   | class D
        model    | capWidthM: 2.0         | capWidthM: 5.0         | cantilever.bending | behind the root
        nuthetal | momentKNmPerM: 362.6   | momentKNmPerM: 5       | cantilever.bending | in tension
        jagsttal | spacingM: 5.0          | spacingM: 4.0          | cross-girder.shear | shearKN
        """)
    void beyondAMethodACheckIsNotAssessed(String bridge, String from, String to, String id, String reason)
            throws IOException {
        JsonNode check = check(changed(bridge, from, to.translateEscapes()), id);

        assertThat(check.path("verdict").asText()).isEqualTo("not-assessed");
        assertThat(check.path("working").toString()).contains(reason);
    }

    @Test
    void whatFailsUnderClassDFailsAboveItToo() throws IOException {
        Invocation run = changed("model", "blockHorizontalKN: 126", "blockHorizontalKN: 700");

        assertThat(check(run, "cantilever.bending").path("verdict").asText()).isEqualTo("fail");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        nuthetal | din-fb101-2009        | din-fb101-2003          | loadClass: does not apply
        nuthetal | din-fb101-2009        | en1991-2                | verticalFactor: does not apply
        nuthetal | din-fb101-2009        | din1072-1985            | bridgeClass: is required
        nuthetal | loadClass: C          | # none                  | loadClass: is required unless crashTest
        nuthetal | rootForces:           | # rootForces:           | shape: is required unless rootForces
        nuthetal | post:                 | # post:                 | post: is required with capAnchorage
        nuthetal | effectiveDepthMm: 457 | effectiveDepthMm: 45.7  | effectiveDepthMm: must put the bars
        nuthetal | - id: cantilever      | - forces: [{action: impact}]\\n    id: c | forces: a cantilever takes
        model    | barrierFromKerbM: 0.5 | barrierFromKerbM: 1.8   | beyond the slab
        plated   | id: flange            | id: deck                | deck is the deck plate
        plated   | permanent:            | # permanent:            | designForces: is required unless permanent
        jagsttal | thicknessMm: 6,       | material: St 37,        | thicknessMm: is required
        """)
    void badInputNamesTheFieldAndTheCause(String bridge, String from, String to, String message) throws IOException {
        Invocation run = changed(bridge, from, to.translateEscapes());

        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains(message);
    }
}

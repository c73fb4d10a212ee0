package org.bearingwatch.cli.limits;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.bearingwatch.cli.Invocation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LimitsCommandTest {
    private static final Path EXAMPLE = Invocation.example("bridge.yaml");

    @TempDir
    Path folder;

    private Path exampleWith(String before, String after) throws IOException {
        return Files.writeString(
                folder.resolve("b.yaml"), Files.readString(EXAMPLE).replace(before, after));
    }

    /** C-1 by hand: 1.2·10⁻⁵ × 120 m = 1.44 mm/K; × (−60 / +65 K) = −86.4 / +93.6; 20 mm of reserve each way. */
    @Test
    void jsonHasTheRangesAndTheirWorking() throws Exception {
        Invocation run = Invocation.of("limits", EXAMPLE, "--json");
        JsonNode bearing = run.json().at("/bearings/2");
        assertThat(run.exit()).isZero();
        assertThat(bearing.get("id").asText()).isEqualTo("C-1");
        assertThat(bearing.get("designMovementMm")).hasToString("{\"min\":-86.4,\"max\":93.6}");
        assertThat(bearing.get("requiredCapacityMm")).hasToString("{\"min\":-106.4,\"max\":113.6}");
        assertThat(bearing.at("/along/design/working").toString()).contains("1.44 mm/K");
    }

    @Test
    void textIsUtf8InAnyLocaleAndShowsOverrides() throws Exception {
        assertThat(Invocation.withEnvironment(Map.of("LC_ALL", "C"), "limits", EXAMPLE)
                        .out())
                .contains("−86.4 / +93.6 mm", "EN 1337-1 §5.4", "grade A")
                .contains("−80 / +100 mm", "sliding sheet is scored", "the standard gives −90 / +100 mm");
    }

    @Test
    void aBearingThatIsTooSmallFails() throws Exception {
        Invocation run = Invocation.of("limits", exampleWith("min: -110", "min: -100"));
        assertThat(run.exit()).isEqualTo(1);
        assertThat(run.out()).contains("C-1, along the deck: 6.4 mm short at min");
    }

    @Test
    void mistakesGoToStandardErrorAsPlainText() throws Exception {
        Invocation run = Invocation.of("limits", "--json", exampleWith("deck: composite", "deck: \"\\e[2J\""));
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains("b.yaml:14: deck:").doesNotContain("\33", "Exception");
    }

    @Test
    void aMissingFileOrArgumentIsUnusableInput() {
        assertThat(Invocation.of("limits", "absent.yaml"))
                .isEqualTo(new Invocation(2, "", "absent.yaml: no such file\n"));
        assertThat(Invocation.of("limits").exit()).isEqualTo(2);
        assertThat(Invocation.of().exit()).isEqualTo(2);
    }

    /** B-1's reserve is the larger of 0.005 rad and 10 mm / 1,250 mm = 0.008 rad. A POM seal is allowed 5 × 2,000 m. */
    @Test
    void partsHaveTheirLimitsAndTheGapOnlyWithASensor() throws Exception {
        Path file = exampleWith("diameterMm: 450", "diameterMm: 2500");
        Files.writeString(
                file,
                Files.readString(file)
                        .replace("sensors:", "sensors:\n  - {id: g, measures: sliding-gap, bearing: C-1}"));
        assertThat(Invocation.of("limits", file).out())
                .contains(
                        "Rotation, warning beyond: −0.012 / +0.012 rad  [EN 1337-1",
                        "Seal path: 10000 m  [",
                        "movement is projected: ")
                .containsOnlyOnce("Sliding gap, warning below: 0.5 mm");
        JsonNode json = Invocation.of("limits", file, "--json").json();
        assertThat(json.at("/bearings/1/parts").has("gapWarning")).isFalse();
        assertThat(json.at("/bearings/2/parts/gapWarning/range")).hasToString("{\"min\":0.5,\"max\":0.5}");
        assertThat(json.at("/temperature/projection/working")).isNotEmpty();
        assertThat(json.get("unchecked")).isEmpty();
    }

    @Test
    void bothCommandsSayWhatGoesUncheckedWithoutFailing() throws Exception {
        Path file = Files.writeString(folder.resolve("bare.yaml"), """
                {id: b, standard: din1072-1985, deck: steel,
                 bearings: [{id: E, type: elastomeric, expansionLengthM: 9}, {id: P, type: pot, expansionLengthM: 9}],
                 sensors: [{id: x, measures: displacement, bearing: E}, {id: r, measures: rotation, bearing: E},
                           {id: s, measures: rotation, bearing: P}]}
                """);
        Path data = Files.writeString(folder.resolve("data.csv"), "time,x\n2025-01-01T00:00Z,1\n");
        for (Invocation run : List.of(Invocation.of("limits", file), Invocation.of("check", file, data))) {
            assertThat(run.exit()).as(run.err()).isZero();
            assertThat(run.out())
                    .contains(
                            "P: all movement along the deck, for want of a displacement sensor",
                            "E: seizure, shift, drift and projected movement, for want of a deck or air temperature sensor",
                            "E, P: capacity, now and at the design temperatures, for want of capacityMm",
                            "E: shear, for want of elastomerThicknessMm",
                            "E: rotation, for want of rotationCapacityRad",
                            "P: wear of the seal, for want of diameterMm");
        }
    }
}

package org.bearingwatch.cli.limits;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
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
        assertThat(run.err()).contains("b.yaml:13: deck:").doesNotContain("\33", "Exception");
    }

    @Test
    void aMissingFileOrArgumentIsUnusableInput() {
        assertThat(Invocation.of("limits", "absent.yaml"))
                .isEqualTo(new Invocation(2, "", "absent.yaml: no such file\n"));
        assertThat(Invocation.of("limits").exit()).isEqualTo(2);
        assertThat(Invocation.of().exit()).isEqualTo(2);
    }
}

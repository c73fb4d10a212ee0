package org.bearingwatch.cli.check;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bearingwatch.cli.Invocation;
import org.bearingwatch.testkit.TestEnvironment;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckCommandTest {
    private static final Path EXAMPLE = Invocation.example("bridge.yaml");

    @TempDir
    Path folder;

    private Path data(String text) throws IOException {
        return Files.writeString(folder.resolve("data.csv"), text);
    }

    @Test
    void theExampleRaisesAWarningThatCountsAlthoughItClears() throws Exception {
        Invocation run = Invocation.of("check", EXAMPLE, Invocation.example("simulated-cold-spell.csv"));
        assertThat(run.exit()).isEqualTo(1);
        assertThat(run.out())
                .contains("288 readings", "WARNING  movement.capacity  C-1", "1 alert: 1 warning.")
                .doesNotContain("still open");
    }

    @Test
    void saysWhatItCouldNotCheck() throws Exception {
        Path file = data("time,T_deck,extra\n2025-01-01 00:00,4,1\n2025-01-01 01:00,,1\n2025-13-01 02:00,4,1\n");
        Invocation text = Invocation.of("check", EXAMPLE, file);
        assertThat(text.exit()).isZero();
        assertThat(text.out()).contains("nothing is known of: B-1-x, C-1-x", "\"extra\"", "data.csv:4:");

        JsonNode json = Invocation.of("check", EXAMPLE, file, "--json").json();
        assertThat(json.at("/sensors/0/missing").asInt()).isEqualTo(1);
        assertThat(json.at("/sensors/0/first").asText()).isEqualTo("2024-12-31T23:00:00Z");
        assertThat(json.at("/sensors/1/min").isNull()).isTrue();
        assertThat(json.at("/rejected/0/line").asInt()).isEqualTo(4);
    }

    @Test
    void noUsableReadingIsUnusableInput() throws Exception {
        Invocation run = Invocation.of("check", "--json", EXAMPLE, data("time,T_deck\n2025-01-01 00:00,nan\n"));
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains("no usable reading");
    }

    /** The figures are those of the field data's README. */
    @Test
    void wanzhouHasOneLimitAlert() throws Exception {
        Path wanzhou = TestEnvironment.fieldData("wanzhou");
        Invocation run = Invocation.of(
                "check",
                "--json",
                wanzhou.resolve("bridge.yaml"),
                wanzhou.resolve("bearings.tsv"),
                wanzhou.resolve("joints.tsv"),
                wanzhou.resolve("temperature.tsv"));
        JsonNode json = run.json();

        assertThat(run.exit()).isEqualTo(1);
        assertThat(json.get("rejected")).isEmpty();
        assertThat(json.get("sensors")
                        .valueStream()
                        .mapToInt(sensor -> sensor.get("count").asInt())
                        .sum())
                .isEqualTo(20_216);
        assertThat(json.get("sensors").valueStream().map(sensor -> fields(sensor, "id", "min", "max")))
                .contains("deck 3.8 35.21", "L11_ZY31_1 -120.2 50.77", "L3_ZY21_1 -81.32 28.03");
        assertThat(json.get("alerts")
                        .valueStream()
                        .filter(alert ->
                                alert.get("kind").asText().matches("movement\\.(capacity|design)|temperature\\..*"))
                        .map(alert -> fields(alert, "kind", "severity", "subject", "raisedAt")))
                .containsExactly("movement.capacity warning L11-1 2023-01-15T02:50:00Z");
    }

    private static String fields(JsonNode node, String... names) {
        return Stream.of(names).map(name -> node.get(name).asText()).collect(Collectors.joining(" "));
    }
}

package org.bearingwatch.cli.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bearingwatch.cli.Invocation;
import org.bearingwatch.model.report.Text;
import org.bearingwatch.testkit.TestEnvironment;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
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
                .contains(
                        "288 readings",
                        "WARNING  movement.capacity  C-1",
                        "1 alert: 1 warning.",
                        "C-1: not judged: still learning")
                .doesNotContain("still open");
    }

    @Test
    void thePageHoldsTheFindingsAndPlotsAndNeedsNothingElse() throws Exception {
        Path out = folder.resolve("report.html");
        Path bridge = Files.writeString(
                folder.resolve("bridge.yaml"),
                Files.readString(EXAMPLE).replace("Example viaduct", "'<script>x()</script>' #"));
        Path extra = data("time,T_deck,<img src=x>\n2025-01-01 00:00,4,1\n2025-13-01 02:00,4,1\n");

        Invocation run = Invocation.of(
                "check",
                bridge,
                Invocation.example("simulated-cold-spell.csv"),
                extra,
                "--json",
                "--out",
                out,
                "--lang",
                "de");

        Document page = Jsoup.parse(out);
        assertThat(run.exit()).isEqualTo(1);
        assertThat(page.select("script, img, link, [src], [href]:not([href^=#])"))
                .isEmpty();
        assertThat(page.select("h1").text()).isEqualTo("<script>x()</script>");
        assertThat(page.select(".verdict").text()).contains("Handlungsbedarf", "Warnung: 1", "1 Zeile");
        assertThat(page.select("#finding-1").text())
                .contains(
                        "Achse C",
                        "−80 mm",
                        Text.signed(run.json().at("/alerts/0/value").asDouble()).de());
        assertThat(page.select("svg:has(polygon)")).hasSize(3);
        assertThat(page.select(".flag").eachText()).containsExactly("1");
        assertThat(page.text()).contains("<img src=x>", "data.csv:3:").doesNotContain(folder.toString());
        assertThat(Invocation.of("check", bridge, extra, "--out", folder.resolve("report.pdf"))
                        .err())
                .contains("must end in .html or .htm");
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
        Invocation run = wanzhou("--json");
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

    @Test
    void wanzhouIsDiagnosed() throws Exception {
        JsonNode json = wanzhou("--json").json();
        List<JsonNode> alerts = json.get("alerts").valueStream().toList();
        Instant deadline = Instant.parse("2023-01-21T00:00:00+08:00");

        assertThat(alerts.stream()
                        .filter(alert -> fields(alert, "kind").equals("bearing.seized"))
                        .filter(alert ->
                                Instant.parse(fields(alert, "raisedAt")).isBefore(deadline))
                        .map(alert -> fields(alert, "subject")))
                .contains("L3-1", "L3-2");
        assertThat(kinds(alerts, "L11-1")).contains("movement.projected").doesNotContain("bearing.seized");
        assertThat(kinds(alerts, "L11-2")).doesNotContain("bearing.seized");
        assertThat(kinds(alerts, "L13_LY21_1")).contains("sensor.stuck");
        assertThat(kinds(alerts, "L13-1")).doesNotContain("bearing.seized");
        assertThat(kinds(alerts, "L1_LY11_1")).hasSizeBetween(1, 5).containsOnly("sensor.implausible");
        // The L1 joints stand still with L3, and that is the structure. The spikes must add nothing to the twin's
        // alerts.
        assertThat(kinds(alerts, "L1-1")).isSubsetOf(kinds(alerts, "L1-2"));

        assertThat(fields(json.at("/sensors/6"), "id", "fault")).isEqualTo("L13_LY21_1 stuck");
        assertThat(json.at("/sensors/0/dismissedJumps").asInt()).isBetween(33, 66);
        assertThat(json.at("/sensors/1/dismissedJumps").asInt()).isZero();
        assertThat(json.at("/bearings/4/slopeMmPerK").asDouble()).isBetween(5.4, 7.8);
        assertThat(json.at("/bearings/4/projectedMm/min").asDouble()).isLessThan(-135);
        assertThat(fields(json.at("/bearings/6"), "slopeMmPerK", "projectedMm")).isEqualTo("null null");
        assertThat(wanzhou("--").out())
                .contains(
                        "L13-1: not judged: sensor L13_LY21_1 is faulty",
                        "α·L is 4.38 mm/K",
                        "travel runs out at",
                        "  latest  ",
                        "lower bounds");
    }

    /** The air swings 6 K each way a day on top of a slow wave; C-1 follows at 1.5 mm/K from 0 mm at 10 °C. */
    @Test
    void aBearingOfKnownSlopeIsProjectedAndItsTravelAdded() throws Exception {
        StringBuilder rows = new StringBuilder("time,T_deck,W_C1\n");
        double travelMm = 0;
        double before = 0;
        for (int hour = 0; hour < 40 * 24; hour++) {
            double warming = 6 * Math.sin(hour * Math.PI / 12) + 7 * Math.sin(hour / 50.0);
            travelMm += 1.5 * Math.abs(warming - before);
            before = warming;
            rows.append(Instant.parse("2025-01-01T00:00:00Z").plusSeconds(3_600L * hour) + "," + (10 + warming) + ","
                    + (150 - 1.5 * warming) + "\n");
        }
        Path bridge = Files.writeString(
                folder.resolve("air.yaml"), Files.readString(EXAMPLE).replace("deck-temperature", "air-temperature"));
        Path file = data(rows.toString());
        JsonNode bearing = Invocation.of("check", bridge, file, "--json").json().at("/bearings/2");
        assertThat(bearing.get("slopeMmPerK").asDouble()).isCloseTo(1.5, within(0.05));
        assertThat(bearing.get("travelM").asDouble()).isCloseTo(850 + travelMm / 1000, within(0.001));
        // DIN 1072 Table 6 gives −50 / +75 °C, less 15 K each way where the position is measured.
        assertThat(bearing.at("/projectedMm/min").asDouble()).isCloseTo(1.5 * -45, within(3.0));
        assertThat(bearing.at("/projectedMm/max").asDouble()).isCloseTo(1.5 * 50, within(3.0));
        assertThat(Invocation.of("check", bridge, file).out())
                .contains("C-1: follows the temperature", "a weaker fallback", "lasts over 100 years");
    }

    private static Invocation wanzhou(String option) {
        Path files = TestEnvironment.fieldData("wanzhou");
        return Invocation.of(
                "check",
                option,
                files.resolve("bridge.yaml"),
                files.resolve("bearings.tsv"),
                files.resolve("joints.tsv"),
                files.resolve("temperature.tsv"));
    }

    private static List<String> kinds(List<JsonNode> alerts, String subject) {
        return alerts.stream()
                .filter(alert -> fields(alert, "subject").equals(subject))
                .map(alert -> fields(alert, "kind"))
                .toList();
    }

    private static String fields(JsonNode node, String... names) {
        return Stream.of(names).map(name -> node.get(name).asText()).collect(Collectors.joining(" "));
    }
}

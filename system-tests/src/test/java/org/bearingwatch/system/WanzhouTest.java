package org.bearingwatch.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.bearingwatch.system.RunningSystem.soon;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Stream;
import org.bearingwatch.testkit.TestBrowser;
import org.bearingwatch.testkit.TestEnvironment;
import org.bearingwatch.testkit.TestInflux;
import org.junit.jupiter.api.Test;

/** Real measurements through every service, into a real InfluxDB and a real browser. */
class WanzhouTest {
    private static final String LIMIT_ALERTS = "movement\\.(capacity|design)|temperature\\..*";
    private static final String MONITORS_OWN = "(?!sensor.silent|assessment|inspection).*";
    private static final int READINGS = 20_216;

    private final Path folder = TestEnvironment.fieldData("wanzhou");
    private final Path bridgeFile = folder.resolve("bridge.yaml");
    private final List<Path> files =
            List.of(folder.resolve("bearings.tsv"), folder.resolve("joints.tsv"), folder.resolve("temperature.tsv"));

    @Test
    void everyWayInGivesTheSameAlertsAndNeitherARestartNorARepeatChangesThem() throws Exception {
        Path data = TestEnvironment.scratch("wanzhou");
        // On a busy machine, progress on standard error comes first.
        String printed = run(1, "check", "--json");
        List<JsonNode> offline = verdicts(RunningSystem.parse(printed.substring(printed.indexOf('{')))
                .path("alerts")
                .valueStream()
                .toList());
        assertThat(offline)
                .filteredOn(alert -> alert.path("kind").asText().matches(LIMIT_ALERTS))
                .extracting(alert -> Stream.of("kind", "subject", "severity", "raisedAt")
                        .map(field -> alert.path(field).asText())
                        .toList())
                .containsExactly(List.of("movement.capacity", "L11-1", "warning", "2023-01-15T02:50:00Z"));

        try (TestInflux influx = TestInflux.start()) {
            List<JsonNode> before;
            try (RunningSystem system = new RunningSystem("up", data, Launcher.TOKEN, "--influx", influx.url());
                    Dashboards dashboards = new Dashboards(system, influx)) {
                run(0, "send", "--url", system.address);
                awaitAll(system, influx, "wanzhou-3", offline);
                showsTheAlertInTheBrowser(system);
                keepsSuspectReadingsMarked(system);

                system.api("PUT", "/bridges/copy", Files.readString(bridgeFile).replace("wanzhou-3", "copy"));
                system.produce(asRecords("copy"), () -> UUID.randomUUID().toString());
                awaitAll(system, influx, "copy", offline);
                before = system.alerts("wanzhou-3", LIMIT_ALERTS);
                dashboards.assertHealthIsShown();
                dashboards.assertSeriesAreShown("wanzhou-3", "L1_LY11_1", 2239);
            }
            try (RunningSystem system = new RunningSystem("up", data, Launcher.TOKEN, "--influx", influx.url())) {
                assertThat(system.alerts("wanzhou-3", LIMIT_ALERTS)).isEqualTo(before);
                int published = structuralMessages(system);

                run(0, "send", "--url", system.address);
                // It follows the repeats through every topic, so once it has raised its alert they have been judged.
                system.api(
                        "POST",
                        "/readings",
                        RunningSystem.reading("wanzhou-3", "L11_ZY32_1", "2020-01-01T00:00:00Z", 490));
                soon().until(() ->
                        system.alerts("wanzhou-3", "movement.capacity").size() == 2);
                soon().until(() -> stored(influx, "wanzhou-3") == READINGS + 1);

                assertThat(structuralMessages(system)).isEqualTo(published);
                assertThat(system.alerts("wanzhou-3", LIMIT_ALERTS)).containsAll(before);
                assertThat(system.topic("bridges")).hasSize(2);
                assertThat(system.topic("rejected")).isEmpty();
            }
        }
    }

    private String run(int status, String command, Object... options) throws IOException {
        return Launcher.run(
                status,
                Stream.of(List.of(command, bridgeFile), files, List.of(options))
                        .flatMap(List::stream)
                        .toArray());
    }

    private void awaitAll(RunningSystem system, TestInflux influx, String bridge, List<JsonNode> offline)
            throws Exception {
        soon().untilAsserted(() -> assertThat(stored(influx, bridge)).isEqualTo(READINGS));
        soon().untilAsserted(() ->
                assertThat(verdicts(system.alerts(bridge, MONITORS_OWN))).containsExactlyInAnyOrderElementsOf(offline));
        assertThat(system.items(
                        "/bridges/" + bridge + "/sensors/L11_ZY31_1/readings?from=2023-01-15T02:50:00Z&limit=1"))
                .extracting(
                        item -> item.path("time").asText(),
                        item -> item.path("value").asDouble())
                .containsExactly(tuple("2023-01-15T02:50:00Z", -116.07));
    }

    /** What must not depend on the way in. Who is told, and how often, depends on when the readings arrive. */
    private static List<JsonNode> verdicts(List<JsonNode> alerts) {
        return alerts.stream()
                .<JsonNode>map(alert -> alert.<ObjectNode>deepCopy()
                        .remove(List.of("id", "bridge", "descriptionVersion", "historic", "round")))
                .toList();
    }

    private static int structuralMessages(RunningSystem system) {
        return (int) system.topic("alerts").stream()
                .filter(alert -> alert.path("kind").asText().matches(MONITORS_OWN))
                .filter(alert -> alert.path("raisedAt").asText().startsWith("2023"))
                .count();
    }

    /** The field data's notes count 66 spikes. The first two readings are among them, with nothing before to doubt them by. */
    private static void keepsSuspectReadingsMarked(RunningSystem system) {
        soon().untilAsserted(() -> assertThat(system.items("/bridges/wanzhou-3/sensors/L1_LY11_1/readings"))
                .hasSize(2239)
                .filteredOn(reading -> reading.path("suspect").asText().equals("implausible"))
                .hasSizeBetween(55, 66));
    }

    private static void showsTheAlertInTheBrowser(RunningSystem system) throws Exception {
        String id = system.alerts("wanzhou-3", "movement.capacity")
                .get(0)
                .path("id")
                .asText();
        try (TestBrowser browser = TestBrowser.start()) {
            browser.signIn(system.address, system.token);
            browser.open(system.address + "/bridges/wanzhou-3");
            // It cleared long ago, so it is folded away.
            browser.driver().executeScript("document.querySelector('#earlier-alerts').open = true");
            assertThat(browser.find("[data-alert='" + id + "']").getText()).contains("L11-1", "120.2");
            browser.driver().executeScript("document.querySelector('#chart-L11_ZY31_1').scrollIntoView()");
            browser.find("#chart-L11_ZY31_1 .plot[data-buckets]");
            assertThat(browser.consoleErrors()).isEmpty();
        }
    }

    private static int stored(TestInflux influx, String bridge) throws Exception {
        return influx.query("bearingwatch", "SELECT count(value) FROM readings WHERE bridge = '" + bridge + "'")
                .at("/series/0/values/0/1")
                .asInt();
    }

    /** The files as one record a reading, in order of time, read without the product's reader. */
    private List<String> asRecords(String bridge) throws IOException {
        DateTimeFormatter format = DateTimeFormatter.ofPattern("y/M/d H:mm");
        String described = Files.readString(bridgeFile);
        TreeMap<OffsetDateTime, List<String>> byTime = new TreeMap<>();
        for (Path file : files) {
            List<String> lines = Files.readAllLines(file, Charset.forName("GBK"));
            String[] columns = lines.get(0).split("\t");
            for (String line : lines.subList(1, lines.size())) {
                String[] cells = line.split("\t");
                OffsetDateTime time = LocalDateTime.parse(cells[0], format).atOffset(ZoneOffset.ofHours(8));
                for (int index = 1; index < columns.length; index++) {
                    if (described.contains(columns[index] + ",")) {
                        String sensor = columns[index].startsWith("L7") ? "deck" : columns[index];
                        byTime.computeIfAbsent(time, key -> new ArrayList<>())
                                .add(RunningSystem.reading(bridge, sensor, time, cells[index]));
                    }
                }
            }
        }
        return byTime.values().stream().flatMap(List::stream).toList();
    }
}

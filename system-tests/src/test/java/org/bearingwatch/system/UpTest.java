package org.bearingwatch.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bearingwatch.system.RunningSystem.reading;
import static org.bearingwatch.system.RunningSystem.soon;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.bearingwatch.testkit.Schemas;
import org.bearingwatch.testkit.SecuredKafka;
import org.bearingwatch.testkit.TestEnvironment;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** One system on an existing cluster, with TLS and SASL, and on the embedded store. Each test has a bridge of its own. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class UpTest {
    /** The reserve begins at −80 mm. */
    private static final String BRIDGE = """
            id: %s
            standard: din1072-1985
            deck: steel
            bearings: [{id: B, axis: A, type: sliding, expansionLengthM: 200, capacityMm: {min: -100, max: 200}}]
            sensors: [{id: d, measures: displacement, bearing: B, interval: PT1H}]
            """;

    private static final Instant START = Instant.now().minusSeconds(3600).truncatedTo(ChronoUnit.SECONDS);
    private static final Path DATA = TestEnvironment.scratch("up");

    private static SecuredKafka kafka;
    private static RunningSystem system;

    @BeforeAll
    static void start() throws Exception {
        kafka = new SecuredKafka("");
        try (Admin admin = Admin.create(Map.of("bootstrap.servers", kafka.openServers()))) {
            // As an administrator would make it by hand: with Kafka's default retention of a week.
            admin.createTopics(List.of(new NewTopic("bearingwatch.sign-offs", 4, (short) 1)))
                    .all()
                    .get();
        }
        up();
    }

    private static void up() throws IOException {
        String file = kafka.clientFile(SecuredKafka.PLAIN_LOGIN).toString();
        system = new RunningSystem(
                Map.of("BEARINGWATCH_KAFKA_CONFIG", file), "up", DATA, "--kafka", kafka.saslServers());
        system.kafka = kafka.openServers();
    }

    @AfterAll
    static void stop() {
        try (SecuredKafka last = kafka) {
            system.close();
        }
    }

    private static void register(String bridge) throws Exception {
        system.api("PUT", "/bridges/" + bridge, BRIDGE.formatted(bridge));
    }

    private static JsonNode capacityAlert(String bridge, Predicate<JsonNode> condition) {
        return soon().until(
                        () -> system.alerts(bridge, "movement.capacity"),
                        alerts -> alerts.size() == 1 && condition.test(alerts.get(0)))
                .get(0);
    }

    private static List<JsonNode> series(String bridge) throws Exception {
        return system.items("/bridges/" + bridge + "/sensors/d/readings");
    }

    @Test
    void badInputIsSetAsideWithItsReasonTheStreamGoesOnAndAReplayRecoversIt() throws Exception {
        register("bad");
        system.produce(
                Arrays.asList(
                        "",
                        "{",
                        null,
                        reading("later", "d", START, -85),
                        reading("bad", "other", START, 1),
                        reading("bad", "d", START, "NaN"),
                        reading("bad", "d", "2999-01-01T00:00:00Z", 1),
                        reading("bad", "d", START, -85)),
                () -> null);
        capacityAlert("bad", alert -> true);
        assertThat(system.topic("rejected"))
                .extracting(rejection -> rejection.path("cause").asText())
                .containsExactly(
                        "malformed",
                        "malformed",
                        "malformed",
                        "unknown-bridge",
                        "unknown-sensor",
                        "no-value",
                        "future-time");

        register("later");
        system.api("POST", "/rejected/replay?bridge=later", "");
        capacityAlert("later", alert -> alert.path("raisedAt").asText().equals(START.toString()));
    }

    @Test
    void aChangedDescriptionTakesEffectAndAnEscalationNeedsANewAcknowledgement() throws Exception {
        register("changed");
        system.api("POST", "/readings", reading("changed", "d", START, -85));
        String id = capacityAlert("changed", alert -> true).path("id").asText();
        system.api("POST", "/alerts/" + id + "/acknowledge", "");
        capacityAlert("changed", alert -> alert.hasNonNull("acknowledgedAt"));

        system.api("PUT", "/bridges/changed", BRIDGE.formatted("changed").replace("-100", "-84"));
        JsonNode worse = capacityAlert(
                "changed", alert -> alert.path("severity").asText().equals("critical"));
        assertThat(worse.path("descriptionVersion").asInt()).isEqualTo(2);
        assertThat(worse.hasNonNull("acknowledgedAt")).isFalse();
    }

    @Test
    void thePageKeepsTheNewerReadingWhenAnOlderOneFollows() throws Exception {
        Instant ten = START.truncatedTo(ChronoUnit.DAYS).minus(14, ChronoUnit.HOURS);
        register("overtaken");
        system.api("POST", "/readings", reading("overtaken", "d", ten.plusSeconds(300), -79));
        system.api("POST", "/readings", reading("overtaken", "d", ten, -81));
        // Its breach shows that the monitor has seen the older one.
        capacityAlert("overtaken", alert -> true);

        String page = system.address + "/sensors?q=overtaken";
        soon().untilAsserted(() -> assertThat(
                        RunningSystem.request("GET", page, system.token, "").body())
                .contains("−79 mm", ", 10:05 UTC")
                .doesNotContain("−81 mm"));
    }

    @Test
    void aSensorThatNeverReportsIsSilent() throws Exception {
        system.api("PUT", "/bridges/mute", BRIDGE.formatted("mute").replace("interval: PT1H", "silentAfter: PT2S"));
        soon().untilAsserted(() -> assertThat(system.alerts("mute", "sensor.silent"))
                .extracting(alert -> alert.path("subject").asText())
                .containsExactly("d"));
    }

    @Test
    void crashedServicesAreRestartedAndLoseOrDoubleNothing() throws Exception {
        register("crash");
        system.produce(List.of(reading("crash", "d", START, -82)), () -> null);
        capacityAlert("crash", alert -> true);
        List<String> services = List.of("monitor", "alerting", "history", "ingest");
        for (int index = 0; index < services.size(); index++) {
            system.produce(List.of(reading("crash", "d", START.plusSeconds(60 + index), -81)), () -> null);
            system.crash(services.get(index));
        }
        system.produce(List.of(reading("crash", "d", START.plusSeconds(600), -77)), () -> null);

        capacityAlert("crash", alert -> alert.hasNonNull("clearedAt"));
        assertThat(system.topic("alerts"))
                .filteredOn(alert -> alert.path("bridge").asText().equals("crash"))
                .filteredOn(alert -> alert.path("kind").asText().equals("movement.capacity"))
                .extracting(alert -> alert.hasNonNull("clearedAt"))
                .containsExactly(false, true);
        soon().untilAsserted(() -> assertThat(series("crash")).hasSize(6));
    }

    @ParameterizedTest
    @ValueSource(strings = {"ingest", "monitor", "history", "reassessment", "alerting", "console"})
    void everyServiceHasHealthChecksAndMetrics(String service) throws Exception {
        String health = system.printed(service + " +pid \\d+ +(\\S+)");
        soon().ignoreExceptions()
                .until(() -> RunningSystem.request("GET", health, "", "").statusCode() == 200);
        assertThat(RunningSystem.request("GET", health.replace("health", "metrics"), "", "")
                        .body())
                .contains("bearingwatch_" + service);
    }

    @Test
    void aTopicThatWouldLoseItsRecordsIsReportedAtTheStartInTheLogAndAsAMetric() throws Exception {
        String[] report = {"DELETE RECORDS of bearingwatch.sign-offs", "--add-config retention.ms=-1"};
        assertThat(system.output()).contains(report);
        soon().untilAsserted(() -> {
            assertThat(Files.readString(DATA.resolve("logs/console.log"))).contains(report);
            assertThat(RunningSystem.request("GET", system.address + "/q/metrics", "", "")
                            .body())
                    .contains(
                            "bearingwatch_topics_wrong{risk=\"deletion\"} 1.0",
                            "bearingwatch_topics_wrong{risk=\"durability\"} 0.0");
        });
    }

    @Test
    @Order(Order.DEFAULT + 1)
    void kafkasPasswordIsInNoLogAndOnNoCommandLine() throws Exception {
        assertThat(system.output()).doesNotContain(SecuredKafka.PASSWORD);
        try (Stream<Path> logs = Files.list(DATA.resolve("logs"))) {
            assertThat(logs)
                    .hasSize(6)
                    .allSatisfy(log -> assertThat(Files.readString(log)).doesNotContain(SecuredKafka.PASSWORD));
        }
        assertThat(ProcessHandle.current().descendants().flatMap(child -> child.info().commandLine().stream()))
                .anyMatch(line -> line.contains("quarkus-run.jar"))
                .noneMatch(line -> line.contains(SecuredKafka.PASSWORD));
    }

    @Test
    void aSecondStartSaysWhatIsInItsWay() throws Exception {
        int port = URI.create(system.address).getPort();
        assertThat(Launcher.run(2, "up", "--port", port, "--data", DATA))
                .contains("Port " + port + " is in use", "--port");
        assertThat(Launcher.run(2, "up", "--port", TestEnvironment.freePort(), "--kafka", system.kafka, "--data", DATA))
                .contains("Another Bearingwatch is using");
    }

    @Test
    @Order(Order.DEFAULT + 1)
    void realMessagesFitThePublishedSchemas() {
        Map.of(
                        "bridges", "description",
                        "measurements", "measurements",
                        "rejected", "rejection",
                        "replays", "replay",
                        "status", "status",
                        "findings", "finding",
                        "alert-commands", "alert-command",
                        "alerts", "alert")
                .forEach(system::assertTopicFits);
        assertThat(Schemas.violations("alert", "{\"id\": \"only\"}")).isNotEmpty();
    }

    @Test
    @Order(Order.DEFAULT + 2)
    void theTokenIsShownOnceAndDataSurvivesARestart() throws Exception {
        String token = system.token;
        register("kept");
        system.api("POST", "/readings", reading("kept", "d", START, 5));
        soon().until(() -> series("kept").size() == 1);
        system.close();

        up();
        // By now Kafka Streams has made its changelogs, and they are checked too.
        assertThat(system.output()).doesNotContain("Wrong topic", "changelog", "Could not check");
        assertThat(system.output()).doesNotContain(token).contains("from the first start");
        assertThat(Files.readString(DATA.resolve("installation.json"))).doesNotContain(token);
        String url = system.address + "/api/v1/bridges/kept/sensors/d/readings";
        assertThat(RunningSystem.request("GET", url, "wrong", "").statusCode()).isEqualTo(401);
        assertThat(RunningSystem.parse(
                                RunningSystem.request("GET", url, token, "").body())
                        .at("/items/0/value")
                        .asDouble())
                .isEqualTo(5);
    }
}

package org.bearingwatch.history;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.common.TopicPartition;
import org.bearingwatch.messaging.Backlog;
import org.bearingwatch.messaging.Cluster;
import org.bearingwatch.messaging.Topics;
import org.bearingwatch.model.Json;
import org.bearingwatch.model.bridge.Bridge;
import org.bearingwatch.model.bridge.Description;
import org.bearingwatch.model.history.Envelope;
import org.bearingwatch.model.history.MarkList;
import org.bearingwatch.model.history.ReadingPage;
import org.bearingwatch.model.history.StoredReading;
import org.bearingwatch.model.history.Summary;
import org.bearingwatch.model.reading.Mark;
import org.bearingwatch.model.reading.Measurement;
import org.bearingwatch.model.reading.MeasurementBatch;
import org.bearingwatch.model.reading.Reading;
import org.bearingwatch.model.reading.Rejection;
import org.bearingwatch.model.reading.RejectionCause;
import org.bearingwatch.model.reading.Sample;
import org.bearingwatch.model.reading.SensorFault;
import org.bearingwatch.testkit.Schemas;
import org.bearingwatch.testkit.TestEnvironment;
import org.bearingwatch.testkit.TestInflux;
import org.bearingwatch.testkit.TestKafka;
import org.junit.jupiter.api.Test;

/** One installation's life: the embedded store, a crash, a move to InfluxDB, and trouble there. */
class HistoryServiceIT {
    private static final String SERIES = "/internal/v1/bridges/b/sensors/s/";
    private static final String DATABASE = "bearingwatch";
    private static final Instant START = Instant.parse("2024-01-01T00:00:00Z");

    private static final Mark MARK =
            new Mark("b", "s", SensorFault.STUCK, START.plusSeconds(60), START.plusSeconds(90));

    private final Path state = TestEnvironment.scratch("state");

    @Test
    void nothingIsLostOrDoubled() throws Exception {
        try (TestKafka kafka = TestKafka.start();
                TestInflux influx = TestInflux.start()) {
            new Cluster(kafka.servers()).createTopics();
            try (RunningHistory history = new RunningHistory(kafka, state, Map.of())) {
                publish(kafka, START, 100);
                publish(kafka, START, 100);
                history.until("both copies are committed", () -> metric(history, "stored_total 200"));
            }
            try (RunningHistory history = new RunningHistory(kafka, state, Map.of())) {
                history.until("ready", history::isReady);
                answersQueries(history);
                refusesBadRequests(history);
            }
            try (RunningHistory history =
                    new RunningHistory(kafka, state, Map.of("BEARINGWATCH_INFLUX_URL", influx.url()))) {
                history.until("InfluxDB has the past", () -> metric(history, "stored_total 200"));
                answersQueries(history);
                waitsWhileWritesFail(history, kafka, influx);
                setsRefusedPointsAside(history, kafka, influx);
                appliesACorrectionToThePast(history, kafka, influx);
            }

            try (RunningHistory history = new RunningHistory(
                    kafka,
                    state,
                    Map.of("BEARINGWATCH_INFLUX_URL", influx.url(), "BEARINGWATCH_ROLLUP_AFTER_DAYS", "365"))) {
                rollsUpThePastAndStillCorrectsIt(history, kafka, influx);
                influx.close();
                history.until("not ready", () -> !history.isReady());
                assertThat(history.get(SERIES + "readings").statusCode()).isEqualTo(503);
                assertThat(history.get("/q/health/live").statusCode()).isEqualTo(200);
            }
        }
    }

    /** A reading a minute: the raw value counts them, and the calibrated one is twice that. */
    private static void publish(TestKafka kafka, Instant start, int count) throws Exception {
        List<Measurement> measurements = IntStream.range(0, count)
                .mapToObj(index ->
                        new Measurement("s", start.plusSeconds(60L * index).toEpochMilli(), index, 2 * index))
                .toList();
        try (KafkaProducer<String, byte[]> producer =
                Cluster.producer(new Cluster(kafka.servers()).producerSettings())) {
            producer.send(Topics.MARKS.record(MARK)).get();
            producer.send(Topics.MEASUREMENTS.record(new MeasurementBatch("b", 3, Instant.now(), null, measurements)))
                    .get();
        }
    }

    private static boolean metric(RunningHistory history, String start) throws Exception {
        return history.get("/q/metrics").body().contains("bearingwatch_history_" + start + ".0");
    }

    private static ReadingPage page(RunningHistory history, String query) throws Exception {
        return Json.mapper().readValue(history.get(SERIES + "readings" + query).body(), ReadingPage.class);
    }

    private static void answersQueries(RunningHistory history) throws Exception {
        history.until(
                "the mark is stored",
                () -> Json.mapper()
                        .readValue(history.get(SERIES + "marks").body(), MarkList.class)
                        .equals(new MarkList(List.of(MARK), false)));
        assertThat(history.get(SERIES + "readings?limit=1").body()).doesNotContain("suspect");
        assertThat(page(history, "").items()).hasSize(100);
        assertThat(page(history, "?limit=100").next()).isNull();
        assertThat(page(history, "?from=2024-01-01T00:01:00Z&limit=1"))
                .isEqualTo(new ReadingPage(
                        List.of(new StoredReading(START.plusSeconds(60), 2, 1, 3, SensorFault.STUCK, null)),
                        START.plusSeconds(120)));
        String envelope = history.get(SERIES + "envelope?from=2024-01-01T00:00:00Z&to=2024-01-02T00:00:00Z&buckets=24")
                .body();
        assertThat(Json.mapper().readValue(envelope, Envelope.class))
                .isEqualTo(new Envelope(
                        3_600_000,
                        List.of(
                                new Envelope.Bucket(START, 0, 118, 59, 60),
                                new Envelope.Bucket(START.plusSeconds(3_600), 120, 198, 159, 40))));
        String hour = history.get(SERIES + "summary?from=2024-01-01T01:00:00Z").body();
        assertThat(Json.mapper().readValue(hour, Summary.class))
                .extracting(Summary::count, Summary::max)
                .containsExactly(40L, new Sample(START.plusSeconds(99 * 60), 99));
        assertThat(history.get(SERIES + "summary?to=2023-01-01T00:00:00Z").statusCode())
                .isEqualTo(204);
    }

    private static void refusesBadRequests(RunningHistory history) throws Exception {
        assertThat(history.get(SERIES + "readings", "wrong").statusCode()).isEqualTo(401);
        for (String path : List.of(
                SERIES + "readings?limit=0",
                SERIES + "readings?limit=100001",
                SERIES + "readings?from=yesterday",
                SERIES + "readings?from=2025-01-01T00:00:00Z&to=2024-01-01T00:00:00Z",
                SERIES + "envelope?from=2024-01-01T00:00:00Z",
                SERIES + "marks?to=soon",
                SERIES + "summary?buckets=0",
                "/internal/v1/bridges/b'/sensors/s/readings")) {
            assertThat(history.get(path).statusCode()).as(path).isEqualTo(400);
        }
    }

    private static void waitsWhileWritesFail(RunningHistory history, TestKafka kafka, TestInflux influx)
            throws Exception {
        influx.query(DATABASE, "DROP RETENTION POLICY autogen ON " + DATABASE);
        publish(kafka, START.plus(Duration.ofDays(1)), 10);
        history.until(
                "several failures",
                () -> history.get("/q/metrics").body().matches("(?s).*store_failures_total ([3-9]|\\d\\d).*"));
        assertThat(history.isReady()).isFalse();
        assertThat(history.log().lines().filter(line -> line.contains("ERROR"))).hasSize(1);

        influx.query(
                DATABASE, "CREATE RETENTION POLICY autogen ON " + DATABASE + " DURATION INF REPLICATION 1 DEFAULT");
        history.until(
                "all is stored",
                () -> history.isReady() && page(history, "").items().size() == 110);
    }

    private static void appliesACorrectionToThePast(RunningHistory history, TestKafka kafka, TestInflux influx)
            throws Exception {
        assertThat(history.get(SERIES + "summary?version=4").statusCode()).isEqualTo(503);
        describe(kafka, 3, "");
        describe(kafka, 4, "{\"from\": \"2024-01-01T01:00:00Z\", \"offset\": -100}");
        history.until(
                "40 of the first day and 10 of the second are rewritten",
                () -> metric(history, "recalibrated_total 50"));
        // A batch that ingest calibrated before the correction.
        publish(kafka, START.plus(Duration.ofDays(2)), 3);
        history.until(
                "it is stored",
                () -> page(history, "?from=2024-01-03T00:00:00Z").items().size() == 3);

        assertThat(page(history, "?from=2024-01-01T00:59:00Z&limit=2").items())
                .extracting(StoredReading::value, StoredReading::raw, StoredReading::descriptionVersion)
                .containsExactly(tuple(118.0, 59.0, 3), tuple(20.0, 60.0, 4));
        assertThat(influx.query(DATABASE, "SELECT max(value) FROM readings WHERE time >= '2024-01-03'")
                        .toString())
                .contains(",-96]");
        assertThat(Json.mapper()
                        .readValue(history.get(SERIES + "summary?version=3").body(), Summary.class)
                        .max()
                        .value())
                .isEqualTo(198);
        assertThat(Json.mapper()
                        .readValue(history.get(SERIES + "summary?version=4").body(), Summary.class)
                        .max()
                        .value())
                .isEqualTo(118);
    }

    private static void rollsUpThePastAndStillCorrectsIt(RunningHistory history, TestKafka kafka, TestInflux influx)
            throws Exception {
        publish(kafka, Instant.now().minusSeconds(600), 3);
        history.until(
                "it waits for the monitor",
                () -> history.get("/q/metrics").body().matches("(?s).*rollup_postponements_total [1-9].*"));
        assertThat(metric(history, "rollups_total 0")).isTrue();
        try (Admin admin = Admin.create(new Cluster(kafka.servers()).clientSettings())) {
            ConsumerRecord<String, String> last = TestKafka.read(kafka.servers(), Topics.MEASUREMENTS.name()).stream()
                    .reduce((earlier, later) -> later)
                    .orElseThrow();
            admin.alterConsumerGroupOffsets(
                            Backlog.MONITOR_GROUP,
                            Map.of(
                                    new TopicPartition(last.topic(), last.partition()),
                                    new OffsetAndMetadata(last.offset() + 1)))
                    .all()
                    .get();
        }
        history.until(
                "only the recent readings are left",
                () -> influx.query(DATABASE, "SELECT count(value) FROM readings")
                                .at("/series/0/values/0/1")
                                .asInt()
                        == 3);
        // The marked second minute parts the first hour in three.
        assertThat(page(history, "?from=2024-01-01T00:00:00Z&to=2024-01-02T00:00:00Z")
                        .items())
                .extracting(StoredReading::raw, StoredReading::standsFor)
                .containsExactly(
                        tuple(0.0, 1L),
                        tuple(1.0, 1L),
                        tuple(2.0, 29L),
                        tuple(59.0, 29L),
                        tuple(60.0, 20L),
                        tuple(99.0, 20L));

        describe(kafka, 5, "{\"from\": \"2024-01-01T01:00:00Z\", \"offset\": 1000}");
        String hour = SERIES + "envelope?from=2024-01-01T01:00:00Z&to=2024-01-01T02:00:00Z&buckets=1";
        history.until(
                "the rollups are corrected",
                () -> Json.mapper()
                        .readValue(history.get(hour).body(), Envelope.class)
                        .items()
                        .equals(List.of(new Envelope.Bucket(START.plusSeconds(3_600), 1120, 1198, 1159, 40))));
        assertThat(grafanaShows(influx, "rolledValues")).endsWith(",1120,1198]");
        assertThat(grafanaShows(influx, "rolledCount")).endsWith(",40]");
    }

    /** The first row of a query in Grafana's dashboard, over the second hour. */
    private static String grafanaShows(TestInflux influx, String refId) throws Exception {
        Path file = TestEnvironment.root().resolve("deploy/grafana/dashboards/series.json");
        String query = Json.mapper().readTree(file.toFile()).findParents("refId").stream()
                .filter(target -> target.path("refId").asText().equals(refId))
                .findFirst()
                .orElseThrow()
                .path("query")
                .asText()
                .replace("${bridge:regex}", "b")
                .replace("${sensor:regex}", "s")
                .replace("$timeFilter", "time >= '2024-01-01T01:00:00Z' and time < '2024-01-01T02:00:00Z'")
                .replace("$__interval", "1h");
        return influx.query(DATABASE, query).at("/series/0/values/0").toString();
    }

    private static void describe(TestKafka kafka, int version, String calibrations) throws Exception {
        String bridge = """
                {"id": "b", "standard": "din1072-1985", "deck": "steel",
                 "sensors": [{"id": "s", "measures": "deck-temperature", "scale": 2, "calibrations": [%s]}]}""";
        try (KafkaProducer<String, byte[]> producer =
                Cluster.producer(new Cluster(kafka.servers()).producerSettings())) {
            Bridge described = Json.mapper().readValue(bridge.formatted(calibrations), Bridge.class);
            producer.send(Topics.BRIDGES.record(new Description(version, START, described)))
                    .get();
        }
    }

    private static void setsRefusedPointsAside(RunningHistory history, TestKafka kafka, TestInflux influx)
            throws Exception {
        // A field's type holds for one week's shard, which ends on this Monday.
        Instant monday = Instant.parse("2023-06-05T00:00:00Z");
        influx.write(
                DATABASE,
                "readings,bridge=other raw=\"text\" " + monday.minusSeconds(1).toEpochMilli());
        publish(kafka, monday.minusSeconds(60), 5);
        history.until("one is refused", () -> metric(history, "refused_total 1"));

        assertThat(page(history, "?to=" + START).items()).hasSize(4);
        List<ConsumerRecord<String, String>> rejected = TestKafka.read(kafka.servers(), Topics.REJECTED.name());
        assertThat(rejected).hasSize(1);
        assertThat(Schemas.violations("rejection", rejected.get(0).value())).isEmpty();
        Rejection rejection =
                Topics.REJECTED.decode(rejected.get(0).value().getBytes(UTF_8)).orElseThrow();
        assertThat(rejection.cause()).isEqualTo(RejectionCause.NOT_STORED);
        assertThat(Json.mapper().readValue(rejection.payload().bytes(), Reading.class))
                .isEqualTo(new Reading("b", "s", monday.minusSeconds(60), 0));
    }
}

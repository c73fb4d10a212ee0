package org.bearingwatch.reassessment;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicReference;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.bearingwatch.messaging.Backlog;
import org.bearingwatch.messaging.Cluster;
import org.bearingwatch.messaging.Topic;
import org.bearingwatch.messaging.Topics;
import org.bearingwatch.model.Json;
import org.bearingwatch.model.alert.AlertKind;
import org.bearingwatch.model.alert.Finding;
import org.bearingwatch.model.alert.Severity;
import org.bearingwatch.model.bridge.Description;
import org.bearingwatch.model.diagnosis.BridgeDiagnosis;
import org.bearingwatch.model.history.Envelope;
import org.bearingwatch.model.history.Summary;
import org.bearingwatch.model.job.Reassessment;
import org.bearingwatch.model.reading.Measurement;
import org.bearingwatch.model.reading.MeasurementBatch;
import org.bearingwatch.model.reading.Sample;
import org.bearingwatch.model.report.Cause;
import org.bearingwatch.model.report.ReportVerdict;
import org.bearingwatch.model.status.BridgeStatus;
import org.bearingwatch.model.status.SensorStatus;
import org.bearingwatch.testkit.Schemas;
import org.bearingwatch.testkit.TestEnvironment;
import org.bearingwatch.testkit.TestKafka;
import org.bearingwatch.testkit.TestService;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** The packaged service on a real Kafka. The test plays history and the monitor: their groups, and history's answers. */
class ReassessmentServiceIT {
    private static final Instant WILD = Examples.START.plusSeconds(600);

    private final Path scratch = TestEnvironment.scratch("reassessment");
    private final List<String> asked = new CopyOnWriteArrayList<>();
    private final AtomicReference<HttpExchange> hanging = new AtomicReference<>();
    private final TestKafka kafka = TestKafka.start();
    private final Cluster cluster = new Cluster(kafka.servers());
    private volatile int status;
    private HttpServer history;
    private TestService service;

    @AfterEach
    void stop() {
        service.close();
        history.stop(0);
        kafka.close();
    }

    @Test
    void aJobWaitsForHistoryAndTheMonitorSurvivesAKillAndGivesOneReport() throws Exception {
        cluster.createTopics();
        history = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        history.createContext("/", this::answer);
        history.start();
        startService();
        try (KafkaConsumer<String, byte[]> historyGroup =
                        Cluster.consumer(cluster.consumerSettings(Backlog.HISTORY_GROUP_PREFIX + "store", "only"));
                Admin admin = Admin.create(cluster.clientSettings())) {
            publishABreach();
            historyGroup.subscribe(List.of(Topics.MEASUREMENTS.name()));
            ConsumerRecord<String, byte[]> batch = await().atMost(Duration.ofMinutes(1))
                    .pollInSameThread()
                    .until(() -> historyGroup.poll(Duration.ofMillis(200)), records -> !records.isEmpty())
                    .iterator()
                    .next();
            // Short of the transaction's marker, as a reader may leave it.
            Map<TopicPartition, OffsetAndMetadata> pastTheBatch = Map.of(
                    new TopicPartition(batch.topic(), batch.partition()), new OffsetAndMetadata(batch.offset() + 1));
            awaitReason("to store the bridge's readings");
            assertThat(asked).isEmpty();

            historyGroup.commitSync(pastTheBatch);
            until("a request that hangs", () -> hanging.get() != null);
            service.close();
            status = 200;
            startService();
            awaitReason("monitor to check");

            admin.alterConsumerGroupOffsets(Backlog.MONITOR_GROUP, pastTheBatch)
                    .all()
                    .get();
            until("the job's end", () -> read(Topics.REASSESSMENTS).stream().anyMatch(job -> job.finishedAt() != null));
        }

        assertThat(read(Topics.REASSESSMENTS)).extracting(Reassessment::number).containsOnly(1L);
        assertThat(asked).containsOnly("/internal/v1/bridges/mill/sensors/w1/summary?version=1&to=" + WILD);
        assertThat(read(Topics.REPORTS)).singleElement().satisfies(report -> {
            assertThat(report.causes())
                    .extracting(Cause::kind)
                    .containsExactlyInAnyOrder(Cause.Kind.DESCRIPTION, Cause.Kind.FINDING);
            assertThat(report.softwareVersion()).matches("\\d+\\.\\d+\\.\\d+.*");
            assertThat(report.verdict()).as("−120 mm on a plate of 100").isEqualTo(ReportVerdict.FAIL);
            assertThat(Schemas.violations("report", new String(Topics.REPORTS.encode(report), UTF_8)))
                    .isEmpty();
        });
        assertThat(read(Topics.FINDINGS)).extracting(Finding::kind).containsOnlyOnce(AlertKind.ASSESSMENT_FAILED);
    }

    private void publishABreach() throws Exception {
        Properties settings = cluster.producerSettings();
        settings.put(ProducerConfig.TRANSACTIONAL_ID_CONFIG, "test");
        Description description = Examples.description("mill", 1, "");
        SensorStatus jumped =
                new SensorStatus("w1", new Sample(Examples.START, -120), new Sample(WILD, 900), WILD, 0, null);
        try (KafkaProducer<String, byte[]> producer = Cluster.producer(settings)) {
            producer.initTransactions();
            producer.beginTransaction();
            for (ProducerRecord<String, byte[]> record : List.of(
                    Topics.MEASUREMENTS.record(new MeasurementBatch(
                            "mill",
                            1,
                            WILD,
                            description,
                            List.of(new Measurement("w1", Examples.START.toEpochMilli(), 60, -120)))),
                    Topics.BRIDGES.record(description),
                    Topics.FINDINGS.record(
                            Examples.finding(AlertKind.MOVEMENT_CAPACITY, Severity.CRITICAL, Severity.CRITICAL, 1)),
                    Topics.STATUS.record(new BridgeStatus("mill", 1, List.of(jumped))),
                    Topics.DIAGNOSES.record(new BridgeDiagnosis("mill", 1, List.of())))) {
                producer.send(record).get();
            }
            producer.commitTransaction();
        }
    }

    /** Leaves the request unanswered until there is a status. */
    private void answer(HttpExchange exchange) throws IOException {
        asked.add(exchange.getRequestURI().toString());
        if (status == 0) {
            hanging.set(exchange);
            return;
        }
        Sample only = new Sample(Examples.START, -120);
        Envelope series = new Envelope(1000, List.of(new Envelope.Bucket(only.time(), -120, -120, -120, 1)));
        boolean admitted = "Bearer secret".equals(exchange.getRequestHeaders().getFirst("Authorization"));
        exchange.sendResponseHeaders(admitted ? status : 401, 0);
        Json.mapper()
                .writeValue(exchange.getResponseBody(), new Summary(1, only.time(), only.time(), only, only, series));
    }

    private void startService() throws IOException {
        service = new TestService(
                scratch,
                kafka.servers(),
                "only",
                "bearingwatch.service-token=secret",
                "bearingwatch.history-url=http://127.0.0.1:"
                        + history.getAddress().getPort());
    }

    private void awaitReason(String words) {
        until(
                words,
                () -> read(Topics.REASSESSMENTS).stream()
                        .anyMatch(job -> String.valueOf(job.reason()).contains(words)));
    }

    private void until(String what, Callable<Boolean> condition) {
        await(what + "; see " + scratch)
                .atMost(Duration.ofMinutes(2))
                .pollInterval(Duration.ofMillis(300))
                .failFast(() -> !service.isAlive())
                .until(condition);
    }

    private <T> List<T> read(Topic<T> topic) {
        return TestKafka.read(kafka.servers(), topic.name()).stream()
                .map(record -> topic.decode(record.value().getBytes(UTF_8)).orElseThrow())
                .toList();
    }
}

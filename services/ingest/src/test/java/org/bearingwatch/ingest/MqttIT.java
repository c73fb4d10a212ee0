package org.bearingwatch.ingest;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.AlterConfigOp;
import org.apache.kafka.clients.admin.ConfigEntry;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.common.config.ConfigResource;
import org.apache.kafka.common.config.TopicConfig;
import org.awaitility.core.ConditionFactory;
import org.bearingwatch.formats.bridge.BridgeFile;
import org.bearingwatch.formats.document.DocumentException;
import org.bearingwatch.messaging.Cluster;
import org.bearingwatch.messaging.Topic;
import org.bearingwatch.messaging.Topics;
import org.bearingwatch.messaging.Writes;
import org.bearingwatch.model.bridge.Bridge;
import org.bearingwatch.model.bridge.Description;
import org.bearingwatch.model.reading.Measurement;
import org.bearingwatch.model.reading.Rejection;
import org.bearingwatch.testkit.TestEnvironment;
import org.bearingwatch.testkit.TestKafka;
import org.bearingwatch.testkit.TestService;
import org.junit.jupiter.api.Test;

/** The packaged service between a real Mosquitto and a real Kafka. */
class MqttIT {
    private static final long START = 1_735_689_600;

    private final int port = TestEnvironment.freePort();
    private final Path folder = TestEnvironment.scratch("ingest");
    private int published;

    @Test
    void nothingIsLostWhenKafkaRefusesIngestIsKilledOrTheBrokerRestarts() throws Exception {
        try (TestKafka kafka = TestKafka.start();
                Mosquitto broker = new Mosquitto()) {
            register(new Cluster(kafka.servers()));
            broker.publish("bearingwatch/b/d", "77", true);
            try (TestService ingest = ingest(kafka, broker)) {
                soon().failFast(() -> !ingest.isAlive())
                        .until(() -> get("/q/health/ready").statusCode() == 200);
                publish(broker, 30);
                broker.publish("bearingwatch/b/d", "high", false);
                broker.publish("bearingwatch/b/x", "1", false);
                soon().until(() -> get("/q/metrics").body().contains("bearingwatch_ingest_mqtt_messages_total 33.0"));

                limitRecords(kafka, 1);
                publishUntilRefused(broker);
                limitRecords(kafka, Cluster.MAX_RECORD_BYTES);
                soon().until(() -> values(kafka).size() == published);

                limitRecords(kafka, 1);
                publishUntilRefused(broker);
            }
            publish(broker, 30);
            limitRecords(kafka, Cluster.MAX_RECORD_BYTES);
            try (TestService ingest = ingest(kafka, broker)) {
                soon().failFast(() -> !ingest.isAlive())
                        .until(() -> values(kafka).size() == published);
                broker.stop();
                soon().until(() -> get("/q/health/ready").statusCode() == 503);
                broker.start();
                publish(broker, 30);

                soon().untilAsserted(() -> assertThat(values(kafka))
                        .isEqualTo(IntStream.range(0, published)
                                .asDoubleStream()
                                .boxed()
                                .toList()));
                assertThat(read(kafka, Topics.REJECTED).map(Rejection::reason))
                        .containsExactly(
                                "value: \"high\" is not a number (MQTT topic bearingwatch/b/d)",
                                "sensor: version 1 of b has no sensor x (MQTT topic bearingwatch/b/x)");
            }
        }
    }

    private static ConditionFactory soon() {
        return await().atMost(Duration.ofSeconds(90)).ignoreExceptions();
    }

    private TestService ingest(TestKafka kafka, Mosquitto broker) throws IOException {
        return new TestService(
                folder,
                kafka.servers(),
                "one",
                Stream.concat(broker.settings().stream(), Stream.of("quarkus.http.port=" + port))
                        .toArray(String[]::new));
    }

    private HttpResponse<String> get(String path) throws IOException, InterruptedException {
        return HttpClient.newHttpClient()
                .send(
                        HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + path))
                                .build(),
                        HttpResponse.BodyHandlers.ofString());
    }

    private static void register(Cluster cluster) throws DocumentException {
        cluster.createTopics();
        Bridge bridge = BridgeFile.parse("b.yaml", """
                id: b
                standard: din1072-1985
                deck: steel
                bearings: [{id: B, axis: A, type: sliding, expansionLengthM: 50}]
                sensors: [{id: d, measures: displacement, bearing: B}]
                """.getBytes(UTF_8));
        try (KafkaProducer<String, byte[]> producer = Cluster.producer(cluster.producerSettings())) {
            Writes.confirmed(producer, List.of(Topics.BRIDGES.record(new Description(1, Instant.now(), bridge))));
        }
    }

    private void publish(Mosquitto broker, int count) {
        for (int end = published + count; published < end; published++) {
            String form = published % 2 == 0 ? "{\"value\": %d, \"time\": %d}" : "m d=%d %d000000000";
            broker.publish("bearingwatch/b/d", form.formatted(published, START + published), false);
        }
    }

    /** The broker takes a moment to apply a limit. */
    private void publishUntilRefused(Mosquitto broker) {
        soon().pollInterval(Duration.ofMillis(500)).until(() -> {
            publish(broker, 1);
            return get("/q/metrics").body().contains("bearingwatch_ingest_mqtt_ready 0.0");
        });
        publish(broker, 30);
    }

    /** With a limit of one byte Kafka takes no reading, as if it were down. */
    private static void limitRecords(TestKafka kafka, int bytes) throws InterruptedException, ExecutionException {
        try (Admin admin = Admin.create(new Cluster(kafka.servers()).clientSettings())) {
            ConfigEntry limit = new ConfigEntry(TopicConfig.MAX_MESSAGE_BYTES_CONFIG, Integer.toString(bytes));
            admin.incrementalAlterConfigs(Map.of(
                            new ConfigResource(ConfigResource.Type.TOPIC, Topics.READINGS.name()),
                            List.of(new AlterConfigOp(limit, AlterConfigOp.OpType.SET))))
                    .all()
                    .get();
        }
    }

    /** In the order of their first arrival: QoS 1 may repeat a message. */
    private static List<Double> values(TestKafka kafka) {
        return read(kafka, Topics.MEASUREMENTS)
                .flatMap(batch -> batch.measurements().stream())
                .map(Measurement::raw)
                .distinct()
                .toList();
    }

    private static <T> Stream<T> read(TestKafka kafka, Topic<T> topic) {
        return TestKafka.read(kafka.servers(), topic.name()).stream()
                .flatMap(record -> topic.decode(record.value().getBytes(UTF_8)).stream());
    }
}

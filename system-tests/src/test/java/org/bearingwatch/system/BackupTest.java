package org.bearingwatch.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bearingwatch.system.RunningSystem.reading;
import static org.bearingwatch.system.RunningSystem.soon;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.apache.kafka.common.serialization.StringSerializer;
import org.bearingwatch.testkit.TestEnvironment;
import org.bearingwatch.testkit.TestInflux;
import org.bearingwatch.testkit.TestKafka;
import org.bearingwatch.testkit.TestMail;
import org.junit.jupiter.api.Test;

/**
 * Stored data of format 1 goes into an external Kafka and InfluxDB, from there into a new backup, and from that into a
 * local installation. That must answer as the one did from which the first backup was made.
 */
class BackupTest {
    private static final Path FIXTURE = TestEnvironment.root().resolve("system-tests/src/test/resources/format-1");

    private final Path folder = TestEnvironment.scratch("backup");
    private final Path backup = folder.resolve("backup.zip");

    @Test
    void everythingSurvivesAndNobodyIsToldTwice() throws Exception {
        passThroughExternalServers();
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(backup)))
                .isEqualTo("rw-------");
        Path data = folder.resolve("restored");
        Launcher.run(0, "restore", backup, "--data", data);

        try (TestMail mail = new TestMail();
                RunningSystem system = new RunningSystem(
                        Map.of(
                                "BEARINGWATCH_ADMIN_TOKEN",
                                Launcher.TOKEN,
                                "BEARINGWATCH_SMTP_HOST",
                                "127.0.0.1",
                                "BEARINGWATCH_SMTP_PORT",
                                Integer.toString(mail.port())),
                        "up",
                        data)) {
            // The reading that waited comes last in every service's input, so any repeat would come before its effects.
            soon().until(() ->
                    mail.mails().stream().anyMatch(message -> message.subject().contains("B3")));
            String raised = system.alerts("mill", "movement.capacity").stream()
                    .filter(alert -> alert.path("subject").asText().equals("B3"))
                    .findFirst()
                    .orElseThrow()
                    .path("id")
                    .asText();
            soon().until(() -> system.items("/reassessments?bridge=mill").stream()
                    .anyMatch(job -> job.hasNonNull("report")
                            && job.findValuesAsText("reference").contains(raised)));

            assertThat(mail.mails()).hasSize(1);
            assertThat(system.alerts("mill", "movement.capacity")).hasSize(3);
            assertAnswersAsRecorded(system);
            assertNoCauseHasTwoJobs(system);
            assertThat(system.items("/rejected"))
                    .extracting(group -> group.path("bridge").asText())
                    .containsExactlyInAnyOrder("mill", "later");
            assertThat(Launcher.run(2, "backup", folder.resolve("running.zip"), "--data", data))
                    .contains("Another Bearingwatch is using");
        }
    }

    private void passThroughExternalServers() throws Exception {
        try (TestKafka kafka = TestKafka.start();
                TestInflux influx = TestInflux.start()) {
            Path data = folder.resolve("external");
            Path first = FIXTURE.resolve("backup.zip");
            Launcher.run(0, "restore", first, "--data", data, "--kafka", kafka.servers(), "--influx", influx.url());
            assertThat(Launcher.run(
                            2, "restore", first, "--data", folder.resolve("second"), "--kafka", kafka.servers()))
                    .contains("Kafka is not empty");
            addUnfinishedWork(kafka.servers());
            assertThat(Launcher.run(
                            0, "backup", backup, "--data", data, "--kafka", kafka.servers(), "--influx", influx.url()))
                    .contains("holds secrets");
        }
    }

    /** An unread reading, and a replay that refers to an offset behind a gap and must not reach the next rejection. */
    private static void addUnfinishedWork(String servers) throws Exception {
        try (KafkaProducer<String, String> producer = new KafkaProducer<>(
                Map.of("bootstrap.servers", servers, "transactional.id", "test"),
                new StringSerializer(),
                new StringSerializer())) {
            producer.initTransactions();
            producer.beginTransaction();
            reject(producer, "rolled-back");
            producer.abortTransaction();

            producer.beginTransaction();
            long through = reject(producer, "replayed").offset();
            reject(producer, "later");
            producer.send(new ProducerRecord<>(
                    "bearingwatch.replays", Long.toString(through), """
                    {"formatVersion":1,"cause":"unknown-bridge","throughOffset":%d,"count":1,"at":"%s","by":"admin"}
                    """.formatted(through, Instant.now())));
            producer.send(new ProducerRecord<>("bearingwatch.readings", reading("mill", "w3", Instant.now(), -61.5)));
            producer.commitTransaction();
        }
    }

    private static RecordMetadata reject(KafkaProducer<String, String> producer, String bridge) throws Exception {
        return producer.send(
                        new ProducerRecord<>("bearingwatch.rejected", bridge, """
                {"formatVersion":1,"origin":"0:0","receivedAt":"%s","cause":"unknown-bridge","reason":"Unknown",
                 "bridge":"%s","payload":{"text":"{}","base64":false,"truncated":false}}
                """.formatted(Instant.now(), bridge)))
                .get();
    }

    private static void assertAnswersAsRecorded(RunningSystem system) throws Exception {
        JsonNode recorded = RunningSystem.parse(Files.readString(FIXTURE.resolve("answers.json")));
        assertThat(recorded).isNotEmpty();
        for (Map.Entry<String, JsonNode> answer : recorded.properties()) {
            assertHolds(answer.getKey() + " ", answer.getValue(), system.api("GET", answer.getKey(), ""));
        }
    }

    /** Later releases may add fields. */
    private static void assertHolds(String where, JsonNode expected, JsonNode actual) {
        if (expected.isObject()) {
            expected.properties()
                    .forEach(field ->
                            assertHolds(where + "." + field.getKey(), field.getValue(), actual.path(field.getKey())));
        } else if (expected.isArray()) {
            assertThat(actual.size()).as(where).isEqualTo(expected.size());
            IntStream.range(0, expected.size())
                    .forEach(index -> assertHolds(where + "[" + index + "]", expected.get(index), actual.get(index)));
        } else {
            assertThat(actual).as(where).isEqualTo(expected);
        }
    }

    /** The fixture ages, so the yearly report may have fallen due. */
    private static void assertNoCauseHasTwoJobs(RunningSystem system) throws Exception {
        for (String bridge : List.of("mill", "single-span")) {
            assertThat(system.items("/reassessments?bridge=" + bridge).stream()
                            .flatMap(job -> job.path("causes").valueStream())
                            .filter(cause -> !cause.path("kind").asText().equals("schedule")))
                    .isNotEmpty()
                    .doesNotHaveDuplicates();
        }
        assertThat(system.topic("reports"))
                .extracting(report -> report.path("id"))
                .doesNotHaveDuplicates();
    }
}

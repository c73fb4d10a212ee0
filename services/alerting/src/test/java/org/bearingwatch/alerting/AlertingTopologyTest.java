package org.bearingwatch.alerting;

import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.bearingwatch.model.alert.Severity.CRITICAL;
import static org.bearingwatch.model.alert.Severity.WARNING;

import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Properties;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.apache.kafka.streams.StreamsConfig;
import org.apache.kafka.streams.TopologyTestDriver;
import org.bearingwatch.messaging.Topic;
import org.bearingwatch.messaging.Topics;
import org.bearingwatch.model.alert.AlertCommand;
import org.bearingwatch.model.alert.AlertKind;
import org.bearingwatch.model.alert.Finding;
import org.bearingwatch.model.alert.Severity;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AlertingTopologyTest {
    private static final Instant TIME = Instant.parse("2025-01-01T00:00:00Z");

    private TopologyTestDriver driver;
    private AlertKind kind = AlertKind.MOVEMENT_CAPACITY;
    private String clause = "first";

    @BeforeEach
    void start(@TempDir Path directory) {
        Properties settings = new Properties();
        settings.put(StreamsConfig.STATE_DIR_CONFIG, directory.toString());
        driver = new TopologyTestDriver(AlertingTopology.build(new SimpleMeterRegistry()), settings);
    }

    @AfterEach
    void stop() {
        driver.close();
    }

    /** Returns who has acknowledged, for each alert that is published as a result. */
    private <T> List<String> send(Topic<T> topic, T value) {
        driver.createInputTopic(topic.name(), new StringSerializer(), new ByteArraySerializer())
                .pipeInput(topic.key(value), topic.encode(value));
        return driver
                .createOutputTopic(Topics.ALERTS.name(), new StringDeserializer(), new ByteArrayDeserializer())
                .readValuesToList()
                .stream()
                .map(bytes -> Topics.ALERTS.decode(bytes).orElseThrow())
                .map(alert -> requireNonNullElse(alert.acknowledgedBy(), "nobody"))
                .toList();
    }

    private List<String> finding(Severity highest, Severity current, int excursions) {
        Instant clearedAt = current == null ? TIME : null;
        return send(
                Topics.FINDINGS,
                new Finding(
                        "a1",
                        "b",
                        kind,
                        "B",
                        "along-min",
                        highest,
                        current,
                        TIME,
                        clearedAt,
                        clause,
                        0,
                        TIME,
                        0,
                        "mm",
                        1,
                        "",
                        "",
                        new Finding.Translation("", ""),
                        excursions,
                        List.of()));
    }

    private List<String> acknowledge(Severity seen, String by) {
        return send(
                Topics.ALERT_COMMANDS,
                new AlertCommand(
                        "c", AlertCommand.Action.ACKNOWLEDGE, "b", "a1", seen.ordinal(), TIME, by, null, null, null));
    }

    @Test
    void repeatsPublishNothing() {
        assertThat(finding(WARNING, WARNING, 1)).containsExactly("nobody");
        assertThat(finding(WARNING, WARNING, 1)).isEmpty();
        assertThat(acknowledge(WARNING, "first")).containsExactly("first");
        assertThat(acknowledge(WARNING, "second")).isEmpty();
    }

    @Test
    void anAcknowledgementOutlastsTheClearButNotAReturn() {
        finding(WARNING, WARNING, 1);
        acknowledge(WARNING, "crew");
        assertThat(finding(WARNING, null, 1)).containsExactly("crew");
        assertThat(finding(WARNING, WARNING, 2)).containsExactly("nobody");
    }

    @Test
    void anAcknowledgementLapsesEachTimeTheAlertGetsWorse() {
        finding(WARNING, WARNING, 1);
        acknowledge(WARNING, "crew");
        assertThat(finding(CRITICAL, CRITICAL, 1)).containsExactly("nobody");
        acknowledge(CRITICAL, "crew");
        assertThat(finding(CRITICAL, WARNING, 1)).containsExactly("crew");
        assertThat(finding(CRITICAL, CRITICAL, 1)).containsExactly("nobody");
    }

    @Test
    void nobodyAcknowledgesWhatTheyHaveNotSeen() {
        assertThat(acknowledge(WARNING, "crew")).isEmpty();
        finding(CRITICAL, CRITICAL, 1);
        assertThat(acknowledge(WARNING, "crew")).isEmpty();
    }

    @Test
    void anotherFailedCheckNeedsAnotherAcknowledgement() {
        kind = AlertKind.ASSESSMENT_FAILED;
        finding(WARNING, WARNING, 1);
        acknowledge(WARNING, "engineer");
        clause = "second";
        assertThat(finding(WARNING, WARNING, 1)).containsExactly("nobody");
    }
}

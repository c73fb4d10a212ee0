package org.bearingwatch.reassessment;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.apache.kafka.streams.StreamsConfig;
import org.apache.kafka.streams.TopologyTestDriver;
import org.bearingwatch.messaging.Topic;
import org.bearingwatch.messaging.Topics;
import org.bearingwatch.model.alert.Finding;
import org.bearingwatch.model.diagnosis.BridgeDiagnosis;
import org.bearingwatch.model.job.Reassessment;
import org.bearingwatch.model.job.ReassessmentRequest;
import org.bearingwatch.model.report.Check;
import org.bearingwatch.model.report.Report;
import org.bearingwatch.testkit.Schemas;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** The topology on a virtual clock, with workers that run when the test lets them. */
abstract class Timeline {
    final List<Dossier> attempts = new ArrayList<>();
    final Deque<Runnable> work = new ArrayDeque<>();
    List<Check> checks = List.of();
    Reporter reporter = this::assess;
    boolean workersHang;
    Instant now = Examples.START;

    private final Map<String, List<byte[]>> written = new HashMap<>();
    private TopologyTestDriver driver;

    @BeforeEach
    void start(@TempDir Path state) {
        Properties settings = new Properties();
        settings.put(StreamsConfig.STATE_DIR_CONFIG, state.toString());
        Reporter recording = dossier -> {
            attempts.add(dossier);
            return reporter.report(dossier);
        };
        driver = new TopologyTestDriver(
                ReassessmentTopology.build(recording, work::add, new SimpleMeterRegistry()), settings, now);
    }

    @AfterEach
    void allThatWasWrittenFitsItsSchema() {
        Map.of("reassessment", Topics.REASSESSMENTS, "finding", Topics.FINDINGS, "report", Topics.REPORTS)
                .forEach((schema, topic) -> bytes(topic)
                        .forEach(value -> assertThat(Schemas.violations(schema, new String(value, UTF_8)))
                                .isEmpty()));
        driver.close();
    }

    Report assess(Dossier dossier) {
        return Examples.report("report-" + attempts.size(), dossier, checks);
    }

    <T> void send(Topic<T> topic, T value) {
        driver.createInputTopic(topic.name(), new StringSerializer(), new ByteArraySerializer())
                .pipeInput(topic.key(value), topic.encode(value), now);
    }

    /** As the console and then the monitor would. */
    void describe(String bridge, int version, String inspections) {
        send(Topics.BRIDGES, Examples.description(bridge, version, inspections));
        send(Topics.DIAGNOSES, new BridgeDiagnosis(bridge, version, List.of()));
    }

    void find(Finding finding) {
        send(Topics.FINDINGS, finding);
        send(Topics.DIAGNOSES, new BridgeDiagnosis("mill", 1, List.of()));
    }

    void request(String reason) {
        send(Topics.REASSESSMENT_REQUESTS, new ReassessmentRequest(reason, "mill", reason, now, "admin"));
    }

    void pass(int seconds) {
        for (int second = 0; second < seconds; second++) {
            jumpTo(now.plusSeconds(1));
        }
    }

    void jumpTo(Instant time) {
        Duration step = Duration.between(now, time);
        now = time;
        driver.advanceWallClockTime(step);
        while (!workersHang && !work.isEmpty()) {
            work.remove().run();
        }
    }

    private List<byte[]> bytes(Topic<?> topic) {
        List<byte[]> all = written.computeIfAbsent(topic.name(), name -> new ArrayList<>());
        all.addAll(driver.createOutputTopic(topic.name(), new StringDeserializer(), new ByteArrayDeserializer())
                .readValuesToList());
        return all;
    }

    <T> List<T> all(Topic<T> topic) {
        return bytes(topic).stream()
                .map(value -> topic.decode(value).orElseThrow())
                .toList();
    }

    /** Each job as it stands, oldest first. */
    List<Reassessment> jobs() {
        Map<String, Reassessment> latest = new LinkedHashMap<>();
        all(Topics.REASSESSMENTS).forEach(job -> latest.put(job.id(), job));
        return List.copyOf(latest.values());
    }

    Reassessment lastJob() {
        return jobs().get(jobs().size() - 1);
    }

    /** Each finding as it stands, oldest first. */
    List<Finding> findings() {
        Map<String, Finding> latest = new LinkedHashMap<>();
        all(Topics.FINDINGS).forEach(finding -> latest.put(finding.id(), finding));
        return List.copyOf(latest.values());
    }
}

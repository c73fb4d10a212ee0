package org.bearingwatch.monitor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Properties;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.apache.kafka.streams.StreamsConfig;
import org.apache.kafka.streams.TopologyTestDriver;
import org.apache.kafka.streams.state.KeyValueIterator;
import org.apache.kafka.streams.state.KeyValueStore;
import org.bearingwatch.detection.BridgeMonitor;
import org.bearingwatch.messaging.Topic;
import org.bearingwatch.messaging.Topics;
import org.bearingwatch.model.Json;
import org.bearingwatch.model.alert.AlertKind;
import org.bearingwatch.model.alert.Finding;
import org.bearingwatch.model.alert.Severity;
import org.bearingwatch.model.bridge.Bridge;
import org.bearingwatch.model.bridge.Description;
import org.bearingwatch.model.reading.Measurement;
import org.bearingwatch.model.reading.MeasurementBatch;
import org.bearingwatch.model.status.BridgeStatus;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MonitorTopologyTest {
    private static final Instant START = Instant.parse("2025-01-01T00:00:00Z");

    private final SimpleMeterRegistry registry = new SimpleMeterRegistry();
    private TopologyTestDriver driver;
    private Instant now = START;

    @BeforeEach
    void start(@TempDir Path directory) {
        Properties settings = new Properties();
        settings.put(StreamsConfig.STATE_DIR_CONFIG, directory.toString());
        driver = new TopologyTestDriver(MonitorTopology.build(registry), settings, START);
    }

    @AfterEach
    void stop() {
        driver.close();
    }

    private static Description description(int version, int capacityMin) throws IOException {
        String json = """
                {"id":"b","standard":"din1072-1985","deck":"steel",
                 "bearings":[{"id":"B","type":"sliding","expansionLengthM":200,"capacityMm":{"min":%d,"max":200}}],
                 "sensors":[{"id":"d","measures":"displacement","bearing":"B","interval":"PT1M"}]}""";
        return new Description(version, START, Json.mapper().readValue(json.formatted(capacityMin), Bridge.class));
    }

    private <T> void send(Topic<T> topic, T value) {
        driver.createInputTopic(topic.name(), new StringSerializer(), new ByteArraySerializer())
                .pipeInput(topic.key(value), topic.encode(value));
    }

    private void measure(Description announced, Instant time, double value) {
        List<Measurement> one = List.of(new Measurement("d", time.toEpochMilli(), value, value));
        send(Topics.MEASUREMENTS, new MeasurementBatch("b", 1, time, announced, one));
    }

    private <T> List<T> read(Topic<T> topic) {
        return driver
                .createOutputTopic(topic.name(), new StringDeserializer(), new ByteArrayDeserializer())
                .readValuesToList()
                .stream()
                .map(bytes -> topic.decode(bytes).orElseThrow())
                .toList();
    }

    private void letSecondsPass(int seconds) {
        for (int second = 0; second < seconds; second++) {
            driver.advanceWallClockTime(Duration.ofSeconds(1));
            now = now.plusSeconds(1);
        }
    }

    @Test
    void aBatchThatOvertakesItsDescriptionIsAssessed() throws IOException {
        measure(description(2, -100), START, -85);
        send(Topics.BRIDGES, description(1, -300));
        letSecondsPass(1);

        assertThat(read(Topics.FINDINGS))
                .extracting(Finding::limit, Finding::isOpen)
                .containsExactly(tuple(-80.0, true));
        assertThat(read(Topics.STATUS))
                .extracting(BridgeStatus::descriptionVersion)
                .containsExactly(2);
    }

    @Test
    void aNewDescriptionTakesEffectWithoutAReading() throws IOException {
        measure(description(1, -300), START, -85);
        assertThat(read(Topics.FINDINGS)).isEmpty();
        send(Topics.BRIDGES, description(2, -85));
        assertThat(read(Topics.FINDINGS)).extracting(Finding::severity).containsExactly(Severity.CRITICAL);
    }

    @Test
    void silenceIsFoundWithoutAnyTraffic() throws IOException {
        send(Topics.BRIDGES, description(1, -300));
        letSecondsPass(179);
        assertThat(read(Topics.FINDINGS)).isEmpty();
        letSecondsPass(60);
        assertThat(read(Topics.FINDINGS)).extracting(Finding::kind).containsExactly(AlertKind.SENSOR_SILENT);
    }

    @Test
    void aBacklogIsNotSilenceThoughItsSensorIsSlowToComeUp() throws IOException {
        send(Topics.BRIDGES, description(1, -300));
        for (int second = 0; second < 600; second++) {
            send(Topics.MEASUREMENTS, new MeasurementBatch("b", 1, START.plusMillis(second), null, List.of()));
            letSecondsPass(1);
        }
        measure(null, now, 0);
        letSecondsPass(60);
        assertThat(read(Topics.FINDINGS)).isEmpty();
    }

    @Test
    void stateIsSerialisedOnceInManyReadingsYetNoneIsMissingFromTheStore() throws IOException {
        send(Topics.BRIDGES, description(1, -100));
        for (int second = 0; second < 1000; second++) {
            measure(null, START.plusSeconds(second), -second / 11.0);
        }
        Counter snapshots = registry.counter("bearingwatch.monitor.snapshots");
        assertThat(snapshots.count()).isBetween(2.0, 1.0 + 2 * 1000 / MonitorStore.BATCHES_BETWEEN_SNAPSHOTS);

        KeyValueStore<String, byte[]> store = driver.getKeyValueStore(MonitorTopology.STORE);
        try (KeyValueIterator<String, byte[]> all = store.all()) {
            assertThat(all).toIterable().hasSizeBetween(2, 1 + MonitorStore.BATCHES_BETWEEN_SNAPSHOTS);
        }
        BridgeMonitor restored = new MonitorStore(store, snapshots).find("b");
        assertThat(restored.status().sensors().get(0).latest().time()).isEqualTo(START.plusSeconds(999));
        assertThat(restored.drainFindings()).isEmpty();

        restored.accept("d", START.plusSeconds(4000).toEpochMilli(), -77);
        assertThat(restored.drainFindings())
                .extracting(Finding::id, Finding::isOpen)
                .containsExactly(tuple(read(Topics.FINDINGS).get(0).id(), false));
    }

    @Test
    void aBatchThatCannotBeAssessedIsCountedAndTheStreamGoesOn() throws IOException {
        measure(null, START, -85);
        measure(description(1, -100), START.plusSeconds(60), -85);
        assertThat(registry.counter("bearingwatch.monitor.failures").count()).isEqualTo(1);
        assertThat(read(Topics.FINDINGS)).hasSize(1);
    }
}

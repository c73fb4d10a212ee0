package org.bearingwatch.monitor;

import static java.util.Objects.requireNonNull;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.apache.kafka.streams.processor.PunctuationType;
import org.apache.kafka.streams.processor.api.Processor;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.apache.kafka.streams.processor.api.Record;
import org.apache.kafka.streams.processor.api.RecordMetadata;
import org.bearingwatch.detection.BridgeMonitor;
import org.bearingwatch.messaging.Topic;
import org.bearingwatch.messaging.Topics;
import org.bearingwatch.model.alert.Finding;
import org.bearingwatch.model.bridge.Description;
import org.bearingwatch.model.reading.Measurement;
import org.bearingwatch.model.reading.MeasurementBatch;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Runs the detection library over the bridges of one partition. */
final class MonitorProcessor implements Processor<String, byte[], String, byte[]> {
    private static final Logger LOG = LoggerFactory.getLogger(MonitorProcessor.class);
    private static final Duration TICK = Duration.ofSeconds(1);
    private static final Duration DIAGNOSIS_DELAY = Duration.ofMinutes(1);
    private static final Duration BETWEEN_REPORTS_IF_BEHIND = Duration.ofSeconds(15);
    private static final long AT_ONCE = 0;

    private final MeterRegistry registry;
    private final Counter readings;
    private final Counter findings;
    private final Counter failures;
    private final Timer delay;
    private final Set<String> statusDue = new LinkedHashSet<>();
    private final Map<String, Long> diagnosisDueAt = new HashMap<>();
    private @Nullable Task task;

    /** When the last batch had reached Kafka, and when it was assessed. */
    private long lastReceivedAt;

    private long lastAssessedAt;
    private long reportedAt;

    private record Task(ProcessorContext<String, byte[]> context, MonitorStore monitors) {}

    MonitorProcessor(MeterRegistry registry) {
        this.registry = registry;
        this.readings = registry.counter("bearingwatch.monitor.readings");
        this.findings = registry.counter("bearingwatch.monitor.findings");
        this.failures = registry.counter("bearingwatch.monitor.failures");
        this.delay = registry.timer("bearingwatch.monitor.delay");
    }

    @Override
    public void init(ProcessorContext<String, byte[]> context) {
        task = new Task(
                context,
                new MonitorStore(
                        context.getStateStore(MonitorTopology.STORE),
                        registry.counter("bearingwatch.monitor.snapshots")));
        // The last status before a crash may not have gone out.
        statusDue.addAll(monitors().bridges());
        statusDue.forEach(bridge -> diagnosisDueAt.put(bridge, AT_ONCE));
        context.schedule(TICK, PunctuationType.WALL_CLOCK_TIME, this::tick);
    }

    @Override
    public void process(Record<String, byte[]> record) {
        String topic = context().recordMetadata().map(RecordMetadata::topic).orElse("");
        if (topic.equals(Topics.BRIDGES.name())) {
            Topics.BRIDGES.decode(record.value()).ifPresent(this::describe);
        } else {
            Topics.MEASUREMENTS.decode(record.value()).ifPresent(batch -> assess(batch, record.value()));
        }
    }

    private void describe(Description description) {
        String bridge = description.bridge().id();
        BridgeMonitor known = monitors().find(bridge);
        if (known != null && known.description().version() >= description.version()) {
            return;
        }
        BridgeMonitor monitor = attempt(bridge, () -> {
            if (known == null) {
                return new BridgeMonitor(description);
            }
            known.describe(description);
            return known;
        });
        if (monitor != null) {
            diagnosisDueAt.put(bridge, AT_ONCE);
            monitors().snapshot(bridge, monitor);
            publish(bridge, monitor);
        }
    }

    private void assess(MeasurementBatch batch, byte[] bytes) {
        if (batch.description() != null) {
            describe(batch.description());
        }
        BridgeMonitor known = monitors().find(batch.bridge());
        BridgeMonitor monitor = attempt(batch.bridge(), () -> {
            MonitorStore.assess(requireNonNull(known, "the bridge has no description"), batch);
            return known;
        });
        if (monitor != null) {
            monitors().append(batch.bridge(), bytes);
            publish(batch.bridge(), monitor);
            diagnosisDueAt.merge(batch.bridge(), diagnosisDue(batch), Math::min);
            readings.increment(batch.measurements().size());
        }
        lastReceivedAt = batch.receivedAt().toEpochMilli();
        lastAssessedAt = context().currentSystemTimeMs();
        delay.record(lastAssessedAt - lastReceivedAt, TimeUnit.MILLISECONDS);
    }

    /** Diagnoses are large and change slowly, unless a batch brings hours of readings at once. Bridges take turns. */
    private long diagnosisDue(MeasurementBatch batch) {
        List<Measurement> all = batch.measurements();
        boolean bulk = !all.isEmpty()
                && batch.receivedAt().toEpochMilli() - all.get(0).epochMillis()
                        > Duration.ofHours(1).toMillis();
        return bulk
                ? AT_ONCE
                : context().currentSystemTimeMs()
                        + DIAGNOSIS_DELAY.toMillis()
                        - Math.floorMod(batch.bridge().hashCode() * 97L, DIAGNOSIS_DELAY.toSeconds() / 2) * 1000L;
    }

    /** A fault in one bridge's checks must not stop the fleet's. That bridge falls silent, which is an alert. */
    private @Nullable BridgeMonitor attempt(String bridge, Supplier<BridgeMonitor> work) {
        try {
            return work.get();
        } catch (RuntimeException e) {
            LOG.error("The checks of {} failed, and go back to their last good state", bridge, e);
            failures.increment();
            if (monitors().find(bridge) != null) {
                monitors().reload(bridge);
            }
            return null;
        }
    }

    private void tick(long wallClock) {
        // While a backlog is worked off, what has not been read yet is not silence.
        boolean busy = wallClock - lastAssessedAt < 2 * TICK.toMillis();
        Instant now = Instant.ofEpochMilli(busy ? Math.min(wallClock, lastReceivedAt + TICK.toMillis()) : wallClock);
        // Nor is a status worth much that the next batch outdates.
        boolean behind = wallClock - lastAssessedAt < TICK.toMillis() / 2
                && lastAssessedAt - lastReceivedAt > 2 * TICK.toMillis();
        boolean reports = !behind || wallClock - reportedAt >= BETWEEN_REPORTS_IF_BEHIND.toMillis();
        reportedAt = reports ? wallClock : reportedAt;
        for (String bridge : monitors().bridges()) {
            BridgeMonitor monitor = requireNonNull(monitors().find(bridge));
            if (monitor.checkSilence(now)) {
                monitors().snapshot(bridge, monitor);
                publish(bridge, monitor);
            }
            if (reports && statusDue.remove(bridge)) {
                forward(Topics.STATUS, monitor.status());
            }
            if (reports && wallClock >= diagnosisDueAt.getOrDefault(bridge, Long.MAX_VALUE)) {
                diagnosisDueAt.remove(bridge);
                forward(Topics.DIAGNOSES, monitor.diagnosis());
            }
        }
    }

    private void publish(String bridge, BridgeMonitor monitor) {
        for (Finding finding : monitor.drainFindings()) {
            forward(Topics.FINDINGS, finding);
            diagnosisDueAt.put(bridge, AT_ONCE);
            findings.increment();
        }
        monitor.drainMarks().forEach(mark -> forward(Topics.MARKS, mark));
        statusDue.add(bridge);
    }

    private <T> void forward(Topic<T> topic, T value) {
        context()
                .forward(
                        new Record<>(
                                topic.key(value), topic.encode(value), context().currentSystemTimeMs()),
                        topic.name());
    }

    private ProcessorContext<String, byte[]> context() {
        return requireNonNull(task).context();
    }

    private MonitorStore monitors() {
        return requireNonNull(task).monitors();
    }
}

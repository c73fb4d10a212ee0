package org.bearingwatch.monitor;

import static java.util.Objects.requireNonNull;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.apache.kafka.streams.processor.PunctuationType;
import org.apache.kafka.streams.processor.api.Processor;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.apache.kafka.streams.processor.api.Record;
import org.apache.kafka.streams.processor.api.RecordMetadata;
import org.bearingwatch.detection.BridgeMonitor;
import org.bearingwatch.messaging.Topics;
import org.bearingwatch.model.alert.Finding;
import org.bearingwatch.model.bridge.Description;
import org.bearingwatch.model.reading.Measurement;
import org.bearingwatch.model.reading.MeasurementBatch;
import org.bearingwatch.runtime.Output;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Runs the detection library over the bridges of one partition. */
final class MonitorProcessor implements Processor<String, byte[], String, byte[]> {
    private static final Logger LOG = LoggerFactory.getLogger(MonitorProcessor.class);
    private static final Duration TICK = Duration.ofSeconds(1);
    private static final Duration DIAGNOSIS_DELAY = Duration.ofMinutes(1);

    private static final int TICKS_FOR_ALL_STATUSES = 5;
    /** A status is worth little that the next batch outdates. Alerting takes an import for ended after 20 s without. */
    private static final int TICKS_FOR_ALL_STATUSES_IF_BEHIND = 12;

    private static final int TICKS_FOR_ALL_DIAGNOSES = 30;

    private final MeterRegistry registry;
    private final Counter readings;
    private final Counter findings;
    private final Counter failures;
    private final Timer delay;
    private final Rota statuses = new Rota(15);
    private final Rota diagnoses = new Rota(10);
    private @Nullable Task task;

    /** When the last batch had reached Kafka, and when it was assessed. */
    private long lastReceivedAt;

    private long lastAssessedAt;

    private record Task(ProcessorContext<String, byte[]> context, Output output, MonitorStore monitors) {}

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
                new Output(context),
                new MonitorStore(
                        context.getStateStore(MonitorTopology.STORE),
                        registry.counter("bearingwatch.monitor.snapshots")));
        // The last status before a crash may not have gone out.
        for (String bridge : monitors().bridges()) {
            statuses.request(bridge, context.currentSystemTimeMs());
            diagnoses.request(bridge, context.currentSystemTimeMs());
        }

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
            diagnoses.hurry(bridge, context().currentSystemTimeMs(), DIAGNOSIS_DELAY);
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
            diagnoses.request(batch.bridge(), diagnosisDue(batch));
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
        double delayShare = bulk ? 0 : 1 - Rota.phase(batch.bridge()) / 2;
        return context().currentSystemTimeMs() + Math.round(delayShare * (double) DIAGNOSIS_DELAY.toMillis());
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
        List<String> bridges = monitors().bridges();
        for (String bridge : bridges) {
            if (monitor(bridge).checkSilence(now)) {
                monitors().snapshot(bridge, monitor(bridge));
                publish(bridge, monitor(bridge));
            }
        }
        boolean behind = busy && lastAssessedAt - lastReceivedAt > 2 * TICK.toMillis();
        statuses.take(wallClock, bridges.size(), behind ? TICKS_FOR_ALL_STATUSES_IF_BEHIND : TICKS_FOR_ALL_STATUSES)
                .forEach(bridge ->
                        output().publishRoutine(Topics.STATUS, monitor(bridge).status()));
        diagnoses
                .take(wallClock, bridges.size(), TICKS_FOR_ALL_DIAGNOSES)
                .forEach(bridge -> output().publishRoutine(
                                Topics.DIAGNOSES, monitor(bridge).diagnosis()));
    }

    private BridgeMonitor monitor(String bridge) {
        return requireNonNull(monitors().find(bridge));
    }

    private void publish(String bridge, BridgeMonitor monitor) {
        List<Finding> changed = monitor.drainFindings();
        for (Finding finding : changed) {
            output().publish(Topics.FINDINGS, finding);
            diagnoses.hurry(bridge, context().currentSystemTimeMs(), DIAGNOSIS_DELAY);

            findings.increment();
        }
        monitor.drainMarks().forEach(mark -> output().publishRoutine(Topics.MARKS, mark));
        // A report must learn of a jump, to leave it out.
        boolean news = !changed.isEmpty() || monitor.holdsJump();
        statuses.hurry(
                bridge,
                context().currentSystemTimeMs(),
                news ? TICK.multipliedBy(TICKS_FOR_ALL_STATUSES) : Duration.ZERO);
    }

    private Output output() {
        return requireNonNull(task).output();
    }

    private ProcessorContext<String, byte[]> context() {
        return requireNonNull(task).context();
    }

    private MonitorStore monitors() {
        return requireNonNull(task).monitors();
    }
}

package org.bearingwatch.alerting.life;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.micrometer.core.instrument.MeterRegistry;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.kafka.streams.processor.api.Processor;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.apache.kafka.streams.processor.api.Record;
import org.apache.kafka.streams.processor.api.RecordMetadata;
import org.bearingwatch.alerting.plumbing.RoutingSource;
import org.bearingwatch.alerting.plumbing.Ticker;
import org.bearingwatch.messaging.Topics;
import org.bearingwatch.model.delivery.Routing;
import org.bearingwatch.runtime.Output;
import org.jspecify.annotations.Nullable;

/** Keeps the alerts of one partition's bridges, and decides who is told when. */
final class LifeProcessor implements Processor<String, byte[], String, byte[]> {
    private final RoutingSource source;
    private final MeterRegistry metrics;

    /** When each bridge is to be reviewed. */
    private final Map<String, Instant> dueAt = new HashMap<>();

    private @Nullable Routing reviewedWith;
    private @Nullable Task task;

    private @Nullable Records records;

    private record Task(ProcessorContext<String, byte[]> context, Output output, Ticker ticker) {}

    LifeProcessor(RoutingSource source, MeterRegistry metrics) {
        this.source = source;
        this.metrics = metrics;
    }

    @Override
    public void init(ProcessorContext<String, byte[]> context) {
        task = new Task(context, new Output(context), new Ticker(context, this::tick));
        records = null;
        reviewedWith = null;
    }

    private Records records(Instant now) {
        if (records == null) {
            records = new Records(requireNonNull(task).context(), now);
        }
        return records;
    }

    @Override
    public void process(Record<String, byte[]> record) {
        Task at = requireNonNull(task);
        Instant now = Instant.ofEpochMilli(at.context().currentSystemTimeMs());
        Records stored = records(now);
        String topic = at.context().recordMetadata().map(RecordMetadata::topic).orElse("");
        String bridge = requireNonNullElse(record.key(), "");
        byte[] value = record.value();
        if (topic.equals(Topics.STATUS.name())) {
            // Most are of no interest, and are not even parsed.
            stored.desk(bridge)
                    .filter(Desk::waitsForImport)
                    .ifPresent(desk -> Topics.STATUS.decode(value).ifPresent(status -> desk.observe(status, now)));
            return;
        }
        if (topic.equals(Topics.FINDINGS.name())) {
            Topics.FINDINGS
                    .decode(value)
                    .ifPresent(finding -> new Findings(stored, at.output(), metrics)
                            .accept(finding, Instant.ofEpochMilli(record.timestamp()), now));
        } else if (topic.equals(Topics.ALERT_COMMANDS.name())) {
            Topics.ALERT_COMMANDS
                    .decode(value)
                    .ifPresent(command -> new Commands(stored, at.output()).obey(command, now));
        } else if (topic.equals(Topics.MAINTENANCE.name())) {
            Topics.MAINTENANCE.decode(value).ifPresent(window -> stored.plan(window, now));
        } else {
            Topics.BRIDGES.decode(value).ifPresent(stored::describe);
        }
        if (stored.desk(bridge).isPresent()) {
            dueAt.put(bridge, now);
            at.ticker().hurry();
        }
    }

    private boolean tick(Instant now) {
        Task at = requireNonNull(task);
        Routing routing = source.routing().orElse(null);
        if (routing == null) {
            return false;
        }
        if (!routing.equals(reviewedWith)) {
            reviewedWith = routing;
            records(now).busyBridges().forEach(bridge -> dueAt.put(bridge, now));
        }
        List<String> due = dueAt.entrySet().stream()
                .filter(entry -> !entry.getValue().isAfter(now))
                .map(Map.Entry::getKey)
                .toList();
        for (String bridge : due) {
            dueAt.remove(bridge);
            records(now)
                    .desk(bridge)
                    .flatMap(desk -> new Review(desk, records(now), at.output(), routing, now).run())
                    .ifPresent(next -> dueAt.put(bridge, next));
        }
        Instant nextSlowTick = now.plus(Ticker.SLOW);
        return dueAt.values().stream().anyMatch(nextSlowTick::isAfter);
    }
}

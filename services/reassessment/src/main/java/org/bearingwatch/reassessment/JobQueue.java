package org.bearingwatch.reassessment;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.bearingwatch.messaging.Topics;
import org.bearingwatch.model.job.JobState;
import org.bearingwatch.model.report.Cause;
import org.bearingwatch.model.report.Report;
import org.bearingwatch.runtime.Output;
import org.jspecify.annotations.Nullable;

/** Each bridge's unfinished jobs in order. Every change is stored, and published if people would see it. */
final class JobQueue {
    private static final String GATHERING = "Waiting a few seconds for further causes.";
    static final String BEHIND_ANOTHER = "Waiting for the job before it.";
    /** Keeps a job's record small, however long it waits. */
    private static final int MOST_CAUSES = 500;

    private final Records records;
    private final Output output;
    private final MeterRegistry registry;
    private final Counter failures;
    private final Map<String, Deque<Ticket>> byBridge = new HashMap<>();

    JobQueue(Records records, Output output, MeterRegistry registry) {
        this.records = records;
        this.output = output;
        this.registry = registry;
        this.failures = registry.counter("bearingwatch.reassessment.failures");
        records.tickets.all().stream()
                .sorted(Comparator.comparingLong(ticket -> ticket.number))
                .forEach(ticket -> line(ticket.bridge).add(ticket));
    }

    private Deque<Ticket> line(String bridge) {
        return byBridge.computeIfAbsent(bridge, unused -> new ArrayDeque<>());
    }

    boolean hasJob(String bridge) {
        return byBridge.containsKey(bridge);
    }

    /** Each bridge's first job, the oldest first. */
    List<Ticket> heads() {
        return byBridge.values().stream()
                .map(Deque::getFirst)
                .sorted(Comparator.comparing((Ticket ticket) -> ticket.queuedAt).thenComparing(ticket -> ticket.bridge))
                .toList();
    }

    void add(String bridge, Cause cause, Arrival arrival) {
        add(bridge, cause, arrival, ticket -> {});
    }

    /** The cause joins the bridge's last job, unless that has already taken its evidence. */
    void add(String bridge, Cause cause, Arrival arrival, Consumer<Ticket> note) {
        Deque<Ticket> line = line(bridge);
        Ticket ticket = line.peekLast();
        if (ticket == null
                || ticket.startedAt != null
                || Math.max(ticket.causes.size(), ticket.requests.size()) >= MOST_CAUSES) {
            long number =
                    records.jobCounts.find(bridge).map(Records.JobCount::jobs).orElse(0L) + 1;
            records.jobCounts.put(bridge, new Records.JobCount(number));
            ticket = new Ticket(bridge, number, arrival.now());
            ticket.reason = line.isEmpty() ? GATHERING : BEHIND_ANOTHER;
            line.add(ticket);
        }
        if (!ticket.causes.contains(cause)) {
            ticket.causes.add(cause);
        }
        ticket.lastCauseAt = arrival.now();
        ticket.causedAt = Collections.max(List.of(ticket.causedAt, arrival.appendedAt()));
        note.accept(ticket);
        save(ticket);
        output.publish(Topics.REASSESSMENTS, ticket.toJob(null, null));
        registry.counter(
                        "bearingwatch.reassessment.causes", "kind", cause.kind().label())
                .increment();
    }

    void save(Ticket ticket) {
        records.tickets.put(ticket.bridge, ticket.id(), ticket);
    }

    void show(Ticket ticket, JobState state, @Nullable String reason) {
        if (ticket.state != state || !Objects.equals(ticket.reason, reason)) {
            ticket.state = state;
            ticket.reason = reason;
            save(ticket);
            output.publish(Topics.REASSESSMENTS, ticket.toJob(null, null));
        }
    }

    void postpone(Ticket ticket, String reason, Instant until) {
        ticket.startedAt = null;
        ticket.retryAt = until;
        ticket.retries++;
        save(ticket);
        show(ticket, JobState.QUEUED, reason);
        registry.counter("bearingwatch.reassessment.retries").increment();
    }

    void complete(Ticket ticket, Report report, Instant now) {
        show(ticket, JobState.RUNNING, null);
        ticket.state = JobState.DONE;
        finish(ticket, report, now);
        registry.counter(
                        "bearingwatch.reassessment.reports",
                        "verdict",
                        report.verdict().label())
                .increment();
        registry.timer("bearingwatch.reassessment.delay").record(Duration.between(ticket.queuedAt, now));
    }

    void fail(Ticket ticket, String reason, Instant now) {
        ticket.state = JobState.FAILED;
        ticket.reason = reason;
        finish(ticket, null, now);
        failures.increment();
    }

    private void finish(Ticket ticket, @Nullable Report report, Instant now) {
        records.tickets.remove(ticket.bridge, ticket.id());
        Deque<Ticket> line = line(ticket.bridge);
        line.remove(ticket);
        if (line.isEmpty()) {
            byBridge.remove(ticket.bridge);
        }
        output.publish(Topics.REASSESSMENTS, ticket.toJob(now, report));
    }
}

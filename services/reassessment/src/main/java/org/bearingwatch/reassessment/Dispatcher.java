package org.bearingwatch.reassessment;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import org.bearingwatch.model.job.JobState;
import org.bearingwatch.model.report.Report;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Hands jobs to the workers when they are ripe, and takes in what comes of them. A worker only computes. All writing is
 * done here, on the stream's thread, so a report and its job's end are one transaction.
 */
final class Dispatcher {
    private static final Logger LOG = LoggerFactory.getLogger(Dispatcher.class);
    private static final Duration QUIET = Duration.ofSeconds(3);
    private static final Duration LONGEST_BURST = Duration.ofSeconds(30);
    private static final Duration LONGEST_BACK_OFF = Duration.ofSeconds(30);
    /** Most retries end at once. To show each as running would only fill the topic. */
    private static final Duration RETRY_SHOWN_AFTER = Duration.ofSeconds(10);

    private static final int AT_ONCE = 2;
    /** A job that brings the service down must not do so for ever. */
    private static final int MOST_INTERRUPTIONS = 5;

    /** A sensor that jumps all the time must not hold up its bridge's reports. */
    private static final int MOST_RETRIES_FOR_JUMPS = 5;

    private static final int LONGEST_REASON = 500;

    private final JobQueue queue;
    private final Filing filing;
    private final Reporter reporter;
    private final Executor workers;
    private final Map<String, Attempt> underWay = new HashMap<>();

    private record Attempt(Dossier dossier, Future<Report> report) {}

    Dispatcher(JobQueue queue, Filing filing, Reporter reporter, Executor workers) {
        this.queue = queue;
        this.filing = filing;
        this.reporter = reporter;
        this.workers = workers;
    }

    void tick(Instant now) {
        for (Ticket ticket : queue.heads()) {
            Attempt attempt = underWay.get(ticket.bridge);
            if (attempt != null && attempt.report().isDone()) {
                underWay.remove(ticket.bridge);
                conclude(ticket, attempt, now);
            } else if (attempt != null
                    && now.isAfter(requireNonNull(ticket.startedAt).plus(RETRY_SHOWN_AFTER))) {
                queue.show(ticket, JobState.RUNNING, null);
            }
        }
        // Those that have not been tried go first, so that jobs which wait for history hold up no other.
        queue.heads().stream()
                .filter(ticket -> !underWay.containsKey(ticket.bridge) && isRipe(ticket, now))
                .sorted(Comparator.comparing(ticket -> ticket.retryAt))
                .toList()
                .forEach(ticket -> offer(ticket, now));
    }

    private static boolean isRipe(Ticket ticket, Instant now) {
        boolean gathered =
                !now.isBefore(ticket.lastCauseAt.plus(QUIET)) || !now.isBefore(ticket.queuedAt.plus(LONGEST_BURST));
        return gathered && !now.isBefore(ticket.retryAt);
    }

    private void offer(Ticket ticket, Instant now) {
        if (underWay.size() >= AT_ONCE) {
            if (ticket.retries == 0) {
                queue.show(ticket, JobState.QUEUED, "Waiting for other bridges' jobs.");
            }
            return;
        }
        try {
            start(ticket, filing.dossier(ticket, now), now);
        } catch (NotYetException e) {
            queue.show(ticket, JobState.QUEUED, e.getMessage());
        }
    }

    private void start(Ticket ticket, Dossier dossier, Instant now) {
        if (ticket.startedAt != null && ++ticket.interruptions >= MOST_INTERRUPTIONS) {
            queue.fail(ticket, "The service stopped " + MOST_INTERRUPTIONS + " times while it ran this job.", now);
            return;
        }
        ticket.startedAt = now;
        queue.save(ticket);
        if (ticket.retries == 0) {
            queue.show(ticket, JobState.RUNNING, null);
        }
        FutureTask<Report> attempt = new FutureTask<>(() -> Filing.requireStorable(reporter.report(dossier)));
        underWay.put(ticket.bridge, new Attempt(dossier, attempt));
        workers.execute(attempt);
    }

    private void conclude(Ticket ticket, Attempt attempt, Instant now) {
        try {
            Report report = attempt.report().get();
            if (ticket.retries < MOST_RETRIES_FOR_JUMPS && filing.hasJumpedSince(attempt.dossier())) {
                postpone(ticket, HistoryReporter.CHECKING, now);
            } else {
                filing.file(report, now);
                queue.complete(ticket, report, now);
            }
        } catch (ExecutionException e) {
            if (e.getCause() instanceof NotYetException wait) {
                postpone(ticket, String.valueOf(wait.getMessage()), now);
            } else {
                LOG.error("Reassessment {} of {} failed", ticket.number, ticket.bridge, e.getCause());
                String reason = e.getCause() instanceof JobFailure failure
                        ? String.valueOf(failure.getMessage())
                        : "The checks could not be run: " + e.getCause();
                queue.fail(ticket, reason.substring(0, Math.min(reason.length(), LONGEST_REASON)), now);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void postpone(Ticket ticket, String reason, Instant now) {
        Duration backOff = Duration.ofSeconds(1L << Math.min(ticket.retries, 10));
        queue.postpone(ticket, reason, now.plus(Collections.min(List.of(backOff, LONGEST_BACK_OFF))));
    }

    /** Whoever gets the partition next finds these jobs in the store, and runs them again. */
    void abandon() {
        underWay.values().forEach(attempt -> attempt.report().cancel(true));
        underWay.clear();
    }
}

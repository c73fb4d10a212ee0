package org.bearingwatch.reassessment;

import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.apache.kafka.common.KafkaException;
import org.bearingwatch.assessment.Assessor;
import org.bearingwatch.assessment.Evidence;
import org.bearingwatch.assessment.SensorHistory;
import org.bearingwatch.messaging.Backlog;
import org.bearingwatch.messaging.Cluster;
import org.bearingwatch.messaging.Topics;
import org.bearingwatch.model.report.Report;
import org.bearingwatch.runtime.ServiceSettings;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Assesses a bridge on readings that history has stored and the monitor has checked. */
@Singleton
final class HistoryReporter implements Reporter {
    /** A finding's marks are written in its transaction, but can reach their topic a little after it. */
    private static final Duration WITH_THE_CAUSE = Duration.ofSeconds(1);
    /** A sensor that is marked all the time must not hold up its bridge's reports. */
    private static final Duration PATIENCE_WITH_MARKS = Duration.ofMinutes(2);

    private static final Duration PATIENCE_WITH_MONITOR = Duration.ofSeconds(3);
    private static final String STORING = "Waiting for history to store the bridge's readings.";
    static final String CHECKING = "Waiting for the monitor to check the bridge's readings.";

    private final Cluster cluster;
    private final Summaries summaries;
    private final String softwareVersion;
    /** A cold night starts many jobs at once, and its alerts must not wait for them on a shared machine. */
    private final Semaphore cores =
            new Semaphore(Math.max(1, Runtime.getRuntime().availableProcessors() / 2), true);

    HistoryReporter(
            ServiceSettings settings,
            Summaries summaries,
            @ConfigProperty(name = "quarkus.application.version") String softwareVersion) {
        this.cluster = settings.cluster();
        this.summaries = summaries;
        this.softwareVersion = softwareVersion;
    }

    @Override
    public Report report(Dossier dossier) throws NotYetException, InterruptedException {
        List<SensorHistory> sensors =
                dossier.description().bridge().sensors().isEmpty() ? List.of() : readings(dossier);
        Evidence evidence = new Evidence(sensors, dossier.diagnoses(), dossier.findings(), dossier.inspections());
        return inTurn(() -> Assessor.assess(
                dossier.description(), evidence, dossier.causes(), dossier.previous(), softwareVersion));
    }

    private interface Work<T> {
        T run() throws NotYetException, InterruptedException;
    }

    private <T> T inTurn(Work<T> work) throws NotYetException, InterruptedException {
        cores.acquire();
        try {
            return work.run();
        } finally {
            cores.release();
        }
    }

    /**
     * Goes by how far history has read, not by the times that it holds. So it does not matter that a finding's time may
     * be no reading's, and a reading that the store refused is passed like any other.
     */
    private List<SensorHistory> readings(Dossier dossier) throws NotYetException, InterruptedException {
        try (Backlog backlog =
                new Backlog(cluster, dossier.description().bridge().id(), dossier.partition())) {
            List<String> history = backlog.activeGroups(Backlog.HISTORY_GROUP_PREFIX);
            if (history.isEmpty()) {
                throw new NotYetException(
                        "Waiting for the history service, which is not running or cannot reach its store.");
            }
            Instant causedAt = dossier.causedAt().plus(WITH_THE_CAUSE);
            Backlog.Stretch marks = backlog.unread(history, Topics.MARKS);
            if (backlog.holds(backlog.unread(history, Topics.MEASUREMENTS), causedAt)
                    || backlog.holds(marks, causedAt)) {
                throw new NotYetException(STORING);
            }
            List<SensorHistory> sensors = inTurn(() -> summaries.of(dossier));
            // History can be ahead of the monitor, and then holds wild readings that are not marked yet.
            awaitMonitor(backlog);
            if (dossier.waited().compareTo(PATIENCE_WITH_MARKS) < 0
                    && backlog.holds(backlog.toEnd(marks), Instant.MAX)) {
                throw new NotYetException(STORING);
            }
            return sensors;
        } catch (KafkaException e) {
            throw new NotYetException("Waiting for Kafka, which does not answer.");
        }
    }

    private static void awaitMonitor(Backlog backlog) throws NotYetException, InterruptedException {
        List<String> monitor = List.of(Backlog.MONITOR_GROUP);
        long deadline = System.nanoTime() + PATIENCE_WITH_MONITOR.toNanos();
        Backlog.Stretch unchecked = backlog.unread(monitor, Topics.MEASUREMENTS);
        while (backlog.holds(unchecked, Instant.MAX)) {
            if (System.nanoTime() - deadline > 0) {
                throw new NotYetException(CHECKING);
            }
            TimeUnit.MILLISECONDS.sleep(200);
            unchecked = backlog.stillUnread(monitor, unchecked);
        }
    }
}

package org.bearingwatch.reassessment;

import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.bearingwatch.messaging.Cluster;
import org.bearingwatch.messaging.Topics;
import org.bearingwatch.model.bridge.Description;
import org.bearingwatch.model.report.Report;
import org.bearingwatch.runtime.Output;

/** Takes a job's evidence from the records, and puts its report and what follows from it back. */
final class Filing {
    /** Leaves room for the key and Kafka's own framing. */
    private static final int MAX_REPORT_BYTES = Cluster.MAX_RECORD_BYTES - (64 << 10);

    private static final Duration DIAGNOSIS_PATIENCE = Duration.ofMinutes(1);
    /** What the monitor sends at one moment reaches different topics in any order. */
    private static final Duration SAME_MOMENT = Duration.ofMillis(250);

    private final Records records;
    private final Calendar calendar;
    private final Output output;
    private final int partition;

    Filing(Records records, Calendar calendar, Output output, int partition) {
        this.records = records;
        this.calendar = calendar;
        this.output = output;
        this.partition = partition;
    }

    /** The monitor follows each description and each finding with a diagnosis, so the job waits a while for that. */
    Dossier dossier(Ticket ticket, Instant now) throws NotYetException {
        String bridge = ticket.bridge;
        Description description = records.descriptions
                .find(bridge)
                .orElseThrow(() -> new NotYetException("Waiting for the bridge's description."));
        Optional<Records.Diagnosed> diagnosed = records.diagnoses
                .find(bridge)
                .filter(known -> known.diagnosis().descriptionVersion() == description.version());
        Instant foundAt = requireNonNullElse(ticket.foundAt, Instant.EPOCH);
        boolean current = diagnosed
                .filter(known -> !known.appendedAt().plus(SAME_MOMENT).isBefore(foundAt))
                .isPresent();
        Duration waited = Duration.between(ticket.queuedAt, now);
        if (!current && waited.compareTo(DIAGNOSIS_PATIENCE) < 0) {
            throw new NotYetException("Waiting for the monitor's diagnosis.");
        }
        return new Dossier(
                description,
                partition,
                List.copyOf(ticket.causes),
                ticket.causedAt,
                waited,
                diagnosed.map(known -> known.diagnosis().bearings()).orElse(List.of()),
                records.findings.of(bridge),
                records.inspections.of(bridge),
                records.unconfirmedSince(bridge),
                records.lastReports.find(bridge).orElse(null));
    }

    /** Whether a reading awaits confirmation that the dossier did not know to leave out. */
    boolean hasJumpedSince(Dossier dossier) {
        Map<String, Instant> now =
                records.unconfirmedSince(dossier.description().bridge().id());
        return !dossier.unconfirmedSince().keySet().containsAll(now.keySet());
    }

    /** A record that Kafka refuses would stop the stream, and with it every other bridge's jobs. */
    static Report requireStorable(Report report) {
        int bytes = Topics.REPORTS.encode(report).length;
        if (bytes > MAX_REPORT_BYTES) {
            throw new JobFailure(String.format(
                    Locale.ROOT,
                    "The report takes %,d bytes, and Kafka stores at most %,d. Describe the bridge in several parts.",
                    bytes,
                    MAX_REPORT_BYTES));
        }
        return report;
    }

    void file(Report report, Instant now) {
        String bridge = report.bridge();
        output.publish(Topics.REPORTS, report);
        records.lastReports.put(bridge, report);
        calendar.reported(bridge, now);
        FailedAssessment.after(records.failures.find(bridge).orElse(null), report, now)
                .ifPresent(failure -> {
                    output.publish(Topics.FINDINGS, failure.finding());
                    if (failure.finding().isOpen()) {
                        records.failures.put(bridge, failure);
                    } else {
                        records.failures.remove(bridge);
                    }
                });
    }
}

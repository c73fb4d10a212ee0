package org.bearingwatch.reassessment;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.bearingwatch.model.alert.AlertKind;
import org.bearingwatch.model.alert.Finding;
import org.bearingwatch.model.alert.Severity;
import org.bearingwatch.model.bridge.Description;
import org.bearingwatch.model.diagnosis.BridgeDiagnosis;
import org.bearingwatch.model.inspection.Inspection;
import org.bearingwatch.model.job.ReassessmentRequest;
import org.bearingwatch.model.report.Cause;
import org.bearingwatch.model.status.BridgeStatus;
import org.bearingwatch.model.status.SensorStatus;
import org.jspecify.annotations.Nullable;

/** Files what arrives, and decides what of it calls for a reassessment. */
final class Desk {
    private final Records records;
    private final JobQueue queue;
    private final Calendar calendar;

    Desk(Records records, JobQueue queue, Calendar calendar) {
        this.records = records;
        this.queue = queue;
        this.calendar = calendar;
    }

    void described(Description description, Arrival arrival) {
        String bridge = description.bridge().id();
        if (records.descriptions.find(bridge).map(Description::version).orElse(0) < description.version()) {
            records.descriptions.put(bridge, description);
            queue.add(
                    bridge, new Cause(Cause.Kind.DESCRIPTION, Integer.toString(description.version()), null), arrival);
            calendar.registered(description, arrival.now());
        }
    }

    void inspected(Inspection inspection, Arrival arrival) {
        String bridge = inspection.bridge();
        if (!records.inspections.find(bridge, inspection.key()).equals(Optional.of(inspection))) {
            records.inspections.put(bridge, inspection.key(), inspection);
            queue.add(bridge, new Cause(Cause.Kind.INSPECTION, inspection.key(), null), arrival);
            calendar.review(bridge, arrival.now());
        }
    }

    void requested(ReassessmentRequest request, Arrival arrival) {
        queue.add(
                request.bridge(),
                new Cause(Cause.Kind.REQUEST, request.by(), request.reason()),
                arrival,
                ticket -> ticket.requests.add(request.id()));
    }

    void found(Finding finding, Arrival arrival) {
        if (finding.kind() == AlertKind.ASSESSMENT_FAILED || finding.kind() == AlertKind.INSPECTION_DUE) {
            return;
        }
        Finding before = records.findings.find(finding.bridge(), finding.id()).orElse(null);
        records.findings.put(finding.bridge(), finding.id(), finding);
        if (!finding.kind().concernsSensor() && reachesWarning(before, finding)) {
            queue.add(
                    finding.bridge(),
                    new Cause(Cause.Kind.FINDING, finding.id(), finding.kind().label() + " " + finding.subject()),
                    arrival,
                    ticket -> ticket.foundAt = arrival.appendedAt());
        }
    }

    /** One batch of readings gives one finding, so it may have come and gone again since the last. */
    private static boolean reachesWarning(@Nullable Finding before, Finding after) {
        if (before == null || after.severity().isWorseThan(before.severity())) {
            return after.severity().isWorseThan(Severity.ADVISORY);
        }
        boolean cameBack = !before.isOpen()
                && after.excursionCount() > before.excursionCount()
                && after.excursions().stream()
                        .anyMatch(stay -> stay.severity().isWorseThan(Severity.ADVISORY)
                                && !before.excursions().contains(stay));
        return cameBack || level(after).isWorseThan(level(before));
    }

    private static Severity level(Finding finding) {
        return requireNonNullElse(finding.currentSeverity(), Severity.ADVISORY);
    }

    void diagnosed(BridgeDiagnosis diagnosis, Arrival arrival) {
        records.diagnoses.put(diagnosis.bridge(), new Records.Diagnosed(diagnosis, arrival.appendedAt()));
    }

    void status(BridgeStatus status) {
        Map<String, Instant> since = new TreeMap<>();
        for (SensorStatus sensor : status.sensors()) {
            if (sensor.unconfirmed() != null) {
                since.put(sensor.id(), sensor.unconfirmed().time());
            }
        }
        // Statuses come all the time, and this part of them seldom changes.
        if (!records.unconfirmedSince(status.bridge()).equals(since)) {
            records.unconfirmed.put(status.bridge(), new Records.Unconfirmed(since));
        }
    }
}

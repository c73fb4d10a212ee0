package org.bearingwatch.alerting.life;

import static java.util.Objects.requireNonNullElse;

import io.micrometer.core.instrument.MeterRegistry;
import java.time.Duration;
import java.time.Instant;
import org.bearingwatch.messaging.Topics;
import org.bearingwatch.model.alert.Alert;
import org.bearingwatch.model.alert.AlertEvent;
import org.bearingwatch.model.alert.Finding;
import org.bearingwatch.model.alert.Severity;
import org.bearingwatch.model.delivery.Reason;
import org.bearingwatch.runtime.Output;
import org.jspecify.annotations.Nullable;

/** Turns findings into alerts, and opens a case for each that someone must hear of. */
final class Findings {
    /** An alert that is back within this time flaps. Thermal limits are crossed night after night. */
    private static final Duration SOON = Duration.ofDays(2);

    private final Records records;
    private final Output output;
    private final MeterRegistry metrics;

    Findings(Records records, Output output, MeterRegistry metrics) {
        this.records = records;
        this.output = output;
        this.metrics = metrics;
    }

    /** @param assessedAt when the finding reached Kafka, so that this service's own downtime makes nothing old */
    void accept(Finding finding, Instant assessedAt, Instant now) {
        Alert present = records.alerts.find(finding.id()).orElse(null);
        if (present != null && present.finding().equals(finding)) {
            return;
        }
        Case file = records.caseOf(finding).orElse(null);
        Change change = Change.of(present, finding, file);
        boolean old = Change.isOld(finding, assessedAt);
        boolean longOver = old && !finding.isOpen();
        Severity round = longOver ? null : change.severity();
        Alert next = next(present, finding, round != null, longOver && isUnheardOf(present, file));
        records.alerts.put(finding.id(), next);
        output.publish(Topics.ALERTS, next);
        audit(present, finding, change, now);

        if (round != null) {
            file = begin(present, next, round, now);
        }
        if (file != null) {
            file.old = old;
            follow(file, next, now);
        }
    }

    private static boolean isUnheardOf(@Nullable Alert present, @Nullable Case file) {
        return present == null
                || present.historic()
                || (file != null && file.old && file.wave == 1 && file.announcedAt == null);
    }

    private static Alert next(@Nullable Alert present, Finding finding, boolean newRound, boolean historic) {
        Alert base = present == null ? Alert.unacknowledged(finding) : newRound ? present.nextRound() : present;
        return new Alert(
                finding,
                base.acknowledgedAt(),
                base.acknowledgedBy(),
                base.assignee(),
                base.closure(),
                base.round(),
                historic);
    }

    private void audit(@Nullable Alert present, Finding finding, Change change, Instant now) {
        AlertEvent.Type event = change.event();
        if (event != null) {
            Severity severity = requireNonNullElse(change.severity(), finding.severityNow());
            output.publish(
                    Topics.ALERT_EVENTS,
                    new AlertEvent(finding.bridge(), finding.id(), event, now, severity, null, null, null, null, null));
            if (event != AlertEvent.Type.CLEARED && !finding.isOpen()) {
                output.publish(Topics.ALERT_EVENTS, AlertEvent.of(finding, AlertEvent.Type.CLEARED, now, null, null));
            }
        }
        metrics.counter("bearingwatch.alerting.published").increment();
        if (present == null) {
            metrics.counter(
                            "bearingwatch.alerting.raised",
                            "kind",
                            finding.kind().label())
                    .increment();
        }
    }

    private Case begin(@Nullable Alert present, Alert next, Severity severity, Instant now) {
        Finding finding = next.finding();
        Desk desk = records.open(finding.bridge(), now);
        Case file = desk.cases.computeIfAbsent(finding.id(), Case::new);
        Instant breachedAt = Change.breachedAt(present, finding);
        if (!file.isUnannounced() || breachedAt.isBefore(file.breachedAt)) {
            file.breachedAt = breachedAt;
        }
        Reason reason = Reason.RAISED;
        if (present != null && !present.historic()) {
            Instant clearedAt = present.finding().clearedAt();
            reason = clearedAt == null ? Reason.WORSENED : Reason.RETURNED;
            file.flapping |= clearedAt != null && breachedAt.isBefore(clearedAt.plus(SOON));
        }
        file.beginWave(reason, severity, now);
        file.acknowledgedValue = null;
        file.endedAt = null;
        desk.newsAt = now;
        return file;
    }

    private void follow(Case file, Alert next, Instant now) {
        boolean crossedAgain = file.endedAt != null
                && next.finding().excursionCount() > file.finding().excursionCount();
        file.alert = next;
        Desk desk = records.open(next.finding().bridge(), now);
        if (file.old) {
            desk.importSeenAt = now;
        }
        if (file.isLive()) {
            file.endedAt = null;
        } else if (file.endedAt == null || crossedAgain) {
            file.endedAt = now;
            desk.newsAt = now;
        }
        if (next.historic()) {
            records.drop(file);
        } else {
            records.save(file);
        }
    }
}

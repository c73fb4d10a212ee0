package org.bearingwatch.alerting.life;

import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.stream.Stream;
import org.bearingwatch.model.alert.Alert;
import org.bearingwatch.model.alert.AlertEvent;
import org.bearingwatch.model.alert.AlertKind;
import org.bearingwatch.model.alert.Excursion;
import org.bearingwatch.model.alert.Finding;
import org.bearingwatch.model.alert.Severity;
import org.jspecify.annotations.Nullable;

/**
 * What a new finding means for an alert.
 *
 * @param severity of the round that it starts, or null if it starts none
 */
record Change(AlertEvent.@Nullable Type event, @Nullable Severity severity) {
    /** What ended longer than this before its readings were assessed is history. */
    static final Duration LONG_AGO = Duration.ofDays(7);

    private static final double GROWTH_AS_SHARE_OF_LIMIT = 0.1;

    static Change of(@Nullable Alert present, Finding after, @Nullable Case file) {
        if (present == null) {
            return new Change(AlertEvent.Type.RAISED, after.severity());
        }
        Finding before = present.finding();
        Severity reached = reached(before, after);
        if (!before.isOpen()) {
            return returned(present, reached, file);
        }
        if (reached != null && (reached.isWorseThan(before.severityNow()) || isWorse(before, after, file))) {
            return new Change(AlertEvent.Type.WORSENED, reached);
        }
        if (!after.isOpen()) {
            return new Change(AlertEvent.Type.CLEARED, null);
        }
        return new Change(before.severityNow().isWorseThan(after.severityNow()) ? AlertEvent.Type.EASED : null, null);
    }

    /** The highest severity between the two findings. One batch of readings can rise and fall back within it. */
    private static @Nullable Severity reached(Finding before, Finding after) {
        if (after.severity().isWorseThan(before.severity())) {
            return after.severity();
        }
        return Stream.concat(
                        Stream.ofNullable(after.currentSeverity()),
                        newExcursions(before, after).map(Excursion::severity))
                .max(Comparator.naturalOrder())
                .orElse(after.excursionCount() > before.excursionCount() ? after.severity() : null);
    }

    private static Stream<Excursion> newExcursions(Finding before, Finding after) {
        return after.excursionCount() <= before.excursionCount()
                ? Stream.empty()
                : after.excursions().stream()
                        .filter(excursion -> before.excursions().stream()
                                .noneMatch(known -> known.from().equals(excursion.from())
                                        && known.source().equals(excursion.source())));
    }

    /** The measurement time at which the newest trouble began. */
    static Instant breachedAt(@Nullable Alert present, Finding after) {
        return present == null
                ? after.raisedAt()
                : newExcursions(present.finding(), after)
                        .map(Excursion::from)
                        .min(Comparator.naturalOrder())
                        .orElse(after.valueAt());
    }

    private static Change returned(Alert present, @Nullable Severity reached, @Nullable Case file) {
        if (reached == null) {
            return new Change(null, null);
        }
        boolean stillBelievedOpen =
                file != null && file.flapping && present.closure() == null && !reached.isWorseThan(file.severity);
        return new Change(AlertEvent.Type.RETURNED, stillBelievedOpen ? null : reached);
    }

    /** Worse at the same severity. */
    private static boolean isWorse(Finding before, Finding after, @Nullable Case file) {
        if (after.kind() == AlertKind.ASSESSMENT_FAILED && !after.clause().equals(before.clause())) {
            return true;
        }
        Double seen = file == null ? null : file.acknowledgedValue;
        // These values count or fade, and say nothing of the danger.
        boolean measuresDanger = !after.kind().concernsSensor()
                && after.kind() != AlertKind.INSPECTION_DUE
                && after.kind() != AlertKind.BEARING_SEIZED;
        if (seen == null || !measuresDanger) {
            return false;
        }
        double then = Math.abs(seen - after.limit());
        double growth = Math.abs(after.value() - after.limit()) - then;
        return growth > 0 && growth >= then && growth >= GROWTH_AS_SHARE_OF_LIMIT * Math.abs(after.limit());
    }

    /** Whether nothing in it is recent. A silence that old readings left is old, even if today's have ended it. */
    static boolean isOld(Finding finding, Instant assessedAt) {
        Instant clearedAt = finding.kind() == AlertKind.SENSOR_SILENT ? null : finding.clearedAt();
        return Stream.concat(
                        finding.excursions().stream().map(Excursion::from),
                        Stream.of(requireNonNullElse(clearedAt, finding.valueAt())))
                .allMatch(assessedAt.minus(LONG_AGO)::isAfter);
    }
}

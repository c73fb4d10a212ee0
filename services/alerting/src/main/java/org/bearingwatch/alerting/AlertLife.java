package org.bearingwatch.alerting;

import org.bearingwatch.model.alert.Alert;
import org.bearingwatch.model.alert.AlertCommand;
import org.bearingwatch.model.alert.AlertKind;
import org.bearingwatch.model.alert.Finding;
import org.bearingwatch.model.alert.Severity;
import org.jspecify.annotations.Nullable;

/** How an alert changes. Each rule gives the next form of the alert, which may equal the present one. */
final class AlertLife {
    private AlertLife() {}

    /** An acknowledgement covers what was known then: it lapses when the alert gets worse or comes back. */
    static Alert updated(@Nullable Alert present, Finding finding) {
        if (present == null || needsAttentionAgain(present.finding(), finding)) {
            return new Alert(finding, null, null, null, null, present == null ? 1 : present.round() + 1, false);
        }
        return new Alert(
                finding, present.acknowledgedAt(), present.acknowledgedBy(), null, null, present.round(), false);
    }

    private static boolean needsAttentionAgain(Finding before, Finding after) {
        Severity was = before.currentSeverity();
        Severity is = after.currentSeverity();
        return after.severity().isWorseThan(before.severity())
                || (!before.isOpen() && (after.isOpen() || after.excursionCount() > before.excursionCount()))
                // Another check now governs the reassessment.
                || (after.kind() == AlertKind.ASSESSMENT_FAILED
                        && after.isOpen()
                        && !after.clause().equals(before.clause()))
                || (was != null && is != null && is.isWorseThan(was));
    }

    static Alert commanded(Alert present, AlertCommand command) {
        return switch (command.action()) {
            case ACKNOWLEDGE ->
                present.acknowledgedAt() != null || present.round() > command.seenRound()
                        ? present
                        : present.acknowledged(command.at(), command.by());
            default -> present;
        };
    }
}

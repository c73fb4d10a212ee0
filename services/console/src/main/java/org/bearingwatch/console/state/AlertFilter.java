package org.bearingwatch.console.state;

import org.bearingwatch.model.alert.Alert;
import org.bearingwatch.model.alert.AlertKind;
import org.bearingwatch.model.alert.Severity;
import org.jspecify.annotations.Nullable;

/**
 * Null stands for any.
 *
 * @param severity as it is now, or for a cleared alert the highest
 */
public record AlertFilter(
        @Nullable String bridge,
        AlertState state,
        @Nullable Severity severity,
        @Nullable AlertKind kind,
        @Nullable String assignee) {

    boolean matches(Alert alert) {
        return state.includes(alert)
                && (severity == null || severity == alert.finding().severityNow())
                && (kind == null || kind == alert.finding().kind())
                && (assignee == null || assignee.equals(alert.assignee()));
    }
}

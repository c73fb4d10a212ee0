package org.bearingwatch.console.state;

import org.bearingwatch.model.Labelled;
import org.bearingwatch.model.alert.Alert;
import org.bearingwatch.model.alert.AlertKind;
import org.bearingwatch.model.alert.Finding;
import org.bearingwatch.model.alert.Severity;

/** The ways to pick alerts by how they stand. They overlap. */
public enum AlertState implements Labelled {
    /** Not closed, and either open, a warning that cleared unseen, or someone's task. */
    INBOX,
    /** In the inbox, and not acknowledged. */
    NEW,
    /** Acknowledged, and not closed. */
    ACKNOWLEDGED,
    /** By measurement, whatever people have done. */
    OPEN,
    CLEARED,
    CLOSED,
    HISTORIC,
    ALL;

    boolean includes(Alert alert) {
        return switch (this) {
            case INBOX ->
                alert.closure() == null && (alert.finding().isOpen() || isMissed(alert) || alert.assignee() != null);
            case NEW -> !isSeen(alert) && INBOX.includes(alert);
            case ACKNOWLEDGED -> alert.acknowledgedAt() != null && alert.closure() == null;
            case OPEN -> alert.finding().isOpen();
            case CLEARED -> !alert.finding().isOpen();
            case CLOSED -> alert.closure() != null;
            case HISTORIC -> alert.historic();
            case ALL -> true;
        };
    }

    /** The one word for what people have done about it. */
    public static AlertState handlingOf(Alert alert) {
        if (alert.closure() != null) {
            return CLOSED;
        }
        if (alert.acknowledgedAt() != null) {
            return ACKNOWLEDGED;
        }
        return alert.historic() ? HISTORIC : NEW;
    }

    public static boolean isSeen(Alert alert) {
        return alert.acknowledgedAt() != null || alert.closure() != null;
    }

    /** A structural warning, or worse, that came and went without anyone acknowledging it. */
    static boolean isMissed(Alert alert) {
        Finding finding = alert.finding();
        return !finding.isOpen()
                && !isSeen(alert)
                && !alert.historic()
                && !finding.kind().concernsSensor()
                && finding.kind() != AlertKind.INSPECTION_DUE
                && finding.severity().isWorseThan(Severity.ADVISORY);
    }
}

package org.bearingwatch.model.delivery;

import org.bearingwatch.model.Labelled;

/** Why an alert stands in a message. */
public enum Reason implements Labelled {
    RAISED,
    WORSENED,
    RETURNED,
    /** A person reopened it. */
    REOPENED,
    /** Nobody at the steps before has acknowledged it. */
    ESCALATED,
    REMINDER,
    /** Still open when a maintenance window ended. */
    AFTER_MAINTENANCE,
    ASSIGNED,
    DIGEST,
    CLEARED,
    CLOSED
}

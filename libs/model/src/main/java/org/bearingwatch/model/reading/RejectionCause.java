package org.bearingwatch.model.reading;

import org.bearingwatch.model.Labelled;

public enum RejectionCause implements Labelled {
    MALFORMED,
    UNKNOWN_BRIDGE,
    UNKNOWN_SENSOR,
    /** Not a finite number, or a logger's marker for a missing value. */
    NO_VALUE,
    BAD_TIME,
    FUTURE_TIME,
    /** The monitor has checked it, but the history store refused it. */
    NOT_STORED
}

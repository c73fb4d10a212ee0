package org.bearingwatch.console.state;

import org.bearingwatch.model.Labelled;
import org.bearingwatch.model.alert.Severity;

/** How much attention something needs, the most first. */
public enum Condition implements Labelled {
    CRITICAL,
    WARNING,
    /** No data, or none that is fresh enough to rely on. */
    UNKNOWN,
    ADVISORY,
    OK;

    public static Condition of(Severity severity) {
        return switch (severity) {
            case CRITICAL -> CRITICAL;
            case WARNING -> WARNING;
            case ADVISORY -> ADVISORY;
        };
    }

    Condition worse(Condition other) {
        return compareTo(other) <= 0 ? this : other;
    }
}

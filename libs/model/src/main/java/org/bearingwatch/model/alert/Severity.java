package org.bearingwatch.model.alert;

import org.bearingwatch.model.Labelled;

/** In rising order. */
public enum Severity implements Labelled {
    ADVISORY,
    WARNING,
    CRITICAL;

    public boolean isWorseThan(Severity other) {
        return compareTo(other) > 0;
    }
}

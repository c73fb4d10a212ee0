package org.bearingwatch.console.access;

import org.bearingwatch.model.Labelled;

/** In rising order: each role may do all that those before it may. */
public enum Role implements Labelled {
    VIEWER,
    CREW,
    ENGINEER,
    ADMINISTRATOR;

    public boolean includes(Role other) {
        return compareTo(other) >= 0;
    }
}

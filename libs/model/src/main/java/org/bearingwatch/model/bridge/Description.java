package org.bearingwatch.model.bridge;

import java.time.Instant;

/** One registered version of a bridge. Versions count from 1; 0 is a file that was never registered. */
public record Description(int version, Instant registeredAt, Bridge bridge) {
    public static Description unregistered(Bridge bridge) {
        return new Description(0, Instant.EPOCH, bridge);
    }
}

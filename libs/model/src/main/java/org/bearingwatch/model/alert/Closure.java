package org.bearingwatch.model.alert;

import java.time.Instant;
import org.bearingwatch.model.Labelled;
import org.jspecify.annotations.Nullable;

/** Why a person considers an alert dealt with. */
public record Closure(Cause cause, @Nullable String comment, Instant at, String by) {
    public enum Cause implements Labelled {
        REPAIRED,
        SENSOR_FAULT,
        /** The limit or the calibration in the bridge file was wrong. */
        WRONG_DESCRIPTION,
        /** Looked at on site, and nothing was found. */
        NO_DAMAGE,
        /** Real, and tolerated. */
        ACCEPTED,
        OTHER
    }
}

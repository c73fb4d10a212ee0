package org.bearingwatch.formats.stream;

import org.bearingwatch.model.reading.RejectionCause;
import org.jspecify.annotations.Nullable;

/**
 * One element of a record on the readings topic, before anything is known about its bridge.
 *
 * @param problem why it cannot be used; if null, {@code bridge}, {@code sensor} and {@code time} are present
 * @param index its position in an array, or -1
 * @param start where its bytes begin in the record; {@code end} is exclusive
 */
public record Submission(
        @Nullable String bridge,
        @Nullable String sensor,
        @Nullable String time,
        double value,
        @Nullable Problem problem,
        int index,
        int start,
        int end) {

    public record Problem(RejectionCause cause, String reason) {}
}

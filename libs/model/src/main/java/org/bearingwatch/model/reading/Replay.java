package org.bearingwatch.model.reading;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * The record that rejected input was written back to the readings topic. It covers every matching rejection up to and
 * including {@code throughOffset} on the rejected topic, except those whose payload is truncated.
 *
 * @param bridge null for any bridge, or none; likewise {@code cause}
 * @param count how many payloads were written; those that an earlier replay covers were not written again
 */
public record Replay(
        @Nullable String bridge,
        @Nullable RejectionCause cause,
        long throughOffset,
        int count,
        Instant at,
        String by) {}

package org.bearingwatch.model.reading;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * Marks a sensor's readings as suspect, both ends included. A later mark with the same sensor, fault and {@code from}
 * replaces it.
 *
 * @param until null while the fault lasts
 */
public record Mark(
        String bridge,
        String sensor,
        SensorFault fault,
        Instant from,
        @Nullable Instant until) {}

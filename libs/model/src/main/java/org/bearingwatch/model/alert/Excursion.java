package org.bearingwatch.model.alert;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * One stay beyond a limit.
 *
 * @param source the sensor, or for a derived value the sensors joined by {@code " & "}
 * @param until the first reading that was back inside by the hysteresis margin; null while it lasts
 * @param value the worst value, measured at {@code valueAt}
 */
public record Excursion(
        String source, Instant from, @Nullable Instant until, Severity severity, double value, Instant valueAt) {}

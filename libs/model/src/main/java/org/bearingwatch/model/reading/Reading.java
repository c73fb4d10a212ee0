package org.bearingwatch.model.reading;

import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Set;

/** A sensor's raw value, before calibration. Times are kept to the millisecond. */
public record Reading(String bridge, String sensor, Instant time, double value) {
    /** How far a logger's clock may run ahead before its readings are set aside. */
    public static final Duration CLOCK_TOLERANCE = Duration.ofMinutes(15);

    /** Loggers that lose their clock start again in 1970. */
    public static final Instant EARLIEST = Instant.parse("1971-01-01T00:00:00Z");

    /** No sensor reports more. Below it, no sum or calibration overflows. */
    public static final double LARGEST_VALUE = 1e12;

    private static final Set<Double> NO_VALUE_MARKERS = Set.of(-999d, -6999d, -7999d, -9999d, -99999d, -1e6);

    public Reading {
        time = time.truncatedTo(ChronoUnit.MILLIS);
    }

    /** Whether loggers write this number when they have no value. */
    public static boolean marksNoValue(double raw) {
        return raw <= -999 && NO_VALUE_MARKERS.contains(raw);
    }
}

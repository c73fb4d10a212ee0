package org.bearingwatch.formats.stream;

import java.time.Instant;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The unit of a line protocol timestamp, as InfluxDB 1 and 2 spell it. */
public enum Precision {
    NANOSECONDS(TimeUnit.NANOSECONDS, "ns", "n"),
    MICROSECONDS(TimeUnit.MICROSECONDS, "us", "u", "µ", "µs"),
    MILLISECONDS(TimeUnit.MILLISECONDS, "ms"),
    SECONDS(TimeUnit.SECONDS, "s"),
    MINUTES(TimeUnit.MINUTES, "m"),
    HOURS(TimeUnit.HOURS, "h");

    public static final String SPELLINGS = "ns, us, ms, s, m or h";

    private final TimeUnit unit;
    private final String spellings;

    Precision(TimeUnit unit, String... spellings) {
        this.unit = unit;
        this.spellings = String.join("|", spellings);
    }

    /** Nanoseconds if none is named, as in InfluxDB; empty for an unknown name. */
    public static Optional<Precision> named(@Nullable String name) {
        return name == null || name.isEmpty()
                ? Optional.of(NANOSECONDS)
                : Stream.of(values())
                        .filter(precision -> name.matches(precision.spellings))
                        .findFirst();
    }

    Instant instant(long timestamp) {
        return Instant.ofEpochMilli(unit.toMillis(timestamp));
    }
}

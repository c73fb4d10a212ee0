package org.bearingwatch.history;

import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** The setting {@code BEARINGWATCH_ROLLUP_AFTER_DAYS}. */
@Singleton
final class RollupAge {
    /** InfluxDB rewrites its files for a deletion, so readings are rolled up a block at a time. */
    static final long BLOCK_MS = Duration.ofDays(30).toMillis();

    /** What Kafka still holds is written again after a crash or into a new store. */
    private static final int LEAST_DAYS = 31;

    private final Optional<Duration> age;

    RollupAge(@ConfigProperty(name = "bearingwatch.rollup-after-days") Optional<String> days) {
        if (!days.stream().allMatch(text -> text.matches("\\d{1,5}") && Integer.parseInt(text) >= LEAST_DAYS)) {
            throw new IllegalArgumentException(
                    "BEARINGWATCH_ROLLUP_AFTER_DAYS takes a number of days from " + LEAST_DAYS + " to 99999.");
        }
        this.age = days.map(Long::parseLong).map(Duration::ofDays);
    }

    boolean isSet() {
        return age.isPresent();
    }

    /** Readings before this are rolled up. */
    long boundaryMillis(Instant now) {
        return age.map(kept -> Math.max(0, now.minus(kept).toEpochMilli()) / BLOCK_MS * BLOCK_MS)
                .orElse(0L);
    }
}

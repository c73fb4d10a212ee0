package org.bearingwatch.model.alert;

import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A time in which nobody is told of a bridge's alerts. A later record with the same id replaces it: that is how a
 * window is ended early.
 *
 * @param bearing narrows it to that bearing and its sensors
 * @param until exclusive; equal to {@code from} for a window that was called off before it began
 * @param endedBy the account that ended it early
 */
public record Maintenance(
        String id,
        String bridge,
        @Nullable String bearing,
        Instant from,
        Instant until,
        String reason,
        Instant createdAt,
        String createdBy,
        @Nullable String endedBy) {

    /** So that a forgotten window cannot silence a bridge for good. */
    public static final Duration LONGEST = Duration.ofDays(90);

    public boolean includes(Instant time) {
        return !time.isBefore(from) && time.isBefore(until);
    }

    public boolean covers(Finding finding, Site site) {
        return bearing == null
                || site.bearingOf(finding)
                        .filter(spot -> spot.id().equals(bearing))
                        .isPresent();
    }
}

package org.bearingwatch.alerting.life;

import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Answers "is it time yet?", and remembers the earliest time for which it said no. */
final class Alarm {
    private final Instant now;
    private @Nullable Instant next;

    Alarm(Instant now) {
        this.now = now;
    }

    Instant now() {
        return now;
    }

    boolean reached(Instant time) {
        if (!now.isBefore(time)) {
            return true;
        }
        set(time);
        return false;
    }

    void set(Instant time) {
        if (next == null || time.isBefore(next)) {
            next = time;
        }
    }

    Optional<Instant> next() {
        return Optional.ofNullable(next);
    }
}

package org.bearingwatch.detection;

import java.util.ArrayDeque;
import org.jspecify.annotations.Nullable;

/** What is remembered of one sensor. Values are raw, so that a corrected calibration applies to them too. */
@StoredFields
final class SensorState {
    private static final int DISMISSALS_KEPT = 128;

    /** When the sensor was first registered. */
    long since;

    final Run live = new Run();
    Run late = new Run();

    /** Near the longest usual gap between readings; 0 until there are two. */
    long learnedInterval;

    long dismissedJumps;

    /** The times of the latest dismissed jumps, which must stay dismissed when they are sent again. */
    final ArrayDeque<Long> dismissedAt = new ArrayDeque<>();

    /** Readings in rising order of time. */
    @StoredFields
    static final class Run {
        @Nullable
        Point previous;

        @Nullable
        Point accepted;

        /** An implausible jump that waits for a witness. */
        @Nullable
        Point held;

        @Nullable
        Point newest() {
            return held == null ? accepted : held;
        }

        void accept(Point raw) {
            previous = accepted;
            accepted = raw;
            held = null;
        }
    }

    void dismiss(Point raw) {
        dismissedJumps++;
        dismissedAt.addLast(raw.time());
        if (dismissedAt.size() > DISMISSALS_KEPT) {
            dismissedAt.removeFirst();
        }
    }

    /** Rises quickly and falls slowly, so that neither one outage nor one burst changes it much. */
    void learnInterval(long gap) {
        learnedInterval = learnedInterval == 0
                ? gap
                : Math.max(Math.min(gap, 2 * learnedInterval), learnedInterval - learnedInterval / 50);
    }
}

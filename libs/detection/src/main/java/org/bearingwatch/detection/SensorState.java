package org.bearingwatch.detection;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What is remembered of one sensor. Readings are raw, so that a corrected calibration applies to them too. */
@StoredFields
final class SensorState {
    private static final int DISMISSALS_KEPT = 128;
    private static final long RECENT_MS = 72 * HourlySeries.HOUR_MS;

    /** When the sensor was first registered. */
    long since;

    final Run live = new Run();
    Run late = new Run();

    /** Near the longest usual gap between readings; 0 until there are two. */
    long learnedInterval;

    /** Near the largest step of the last few hundred readings, and how many readings that rests on. */
    double usualStep;

    int stepsSeen;

    final SensorHealth.State health = new SensorHealth.State();

    @Nullable
    ThermalState thermal;

    @Nullable
    Odometer odometer;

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

        /** An implausible jump that waits for a witness, and the readings that have stayed with it. */
        final List<Point> held = new ArrayList<>();

        @Nullable
        Point newest() {
            return held.isEmpty() ? accepted : held.get(held.size() - 1);
        }

        void accept(Point raw) {
            previous = accepted;
            accepted = raw;
        }
    }

    void dismiss(Point raw) {
        dismissedJumps++;
        dismissedAt.addLast(raw.time());
        if (dismissedAt.size() > DISMISSALS_KEPT) {
            dismissedAt.removeFirst();
        }
    }

    /** Those in the three days up to this time. Before the ones that are remembered, there were many. */
    int dismissalsUpTo(long time) {
        if (dismissedAt.size() == DISMISSALS_KEPT && time < dismissedAt.getFirst()) {
            return DISMISSALS_KEPT;
        }
        return (int) dismissedAt.stream()
                .filter(at -> at <= time && at > time - RECENT_MS)
                .count();
    }

    void learnStep(double step) {
        usualStep = Math.max(Math.abs(step), usualStep * 0.995);
        stepsSeen = Math.min(stepsSeen + 1, 1000);
    }

    /** Rises quickly and falls slowly, so that neither one outage nor one burst changes it much. */
    void learnInterval(long gap) {
        learnedInterval = learnedInterval == 0
                ? gap
                : Math.max(Math.min(gap, 2 * learnedInterval), learnedInterval - learnedInterval / 50);
    }
}

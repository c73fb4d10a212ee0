package org.bearingwatch.detection;

import org.jspecify.annotations.Nullable;

/**
 * The path of a sensor, in its calibrated unit. A reversal below the dead band does not count, and a larger one counts
 * in full.
 */
@StoredFields
final class Odometer {
    private static final double LEAP_IN_DEADBANDS = 10;
    private static final double LEAP_IN_STEPS = 5;

    private @Nullable Point last;

    /** The farthest point of the present stroke; before the first stroke, the two ends of the wobble so far. */
    private double low;

    private double high;
    private int direction;

    private double usualStep;
    private Legs legs = new Legs();

    double path;

    /** The time that readings covered, without outages. */
    long observedMillis;

    /** The reset that the path counts from. */
    long resetAt;

    void add(Point point, double deadband, long longestGap) {
        Point before = last;
        if (before != null && point.time() <= before.time()) {
            return;
        }
        last = point;
        double value = point.value();
        if (before == null) {
            low = value;
            high = value;
            direction = 0;
            return;
        }
        observedMillis += point.time() - before.time() <= longestGap ? point.time() - before.time() : 0;
        double pathBefore = path;
        follow(value, deadband);
        double step = Math.abs(value - before.value());
        legs.add(
                before.time(),
                point.time(),
                path - pathBefore,
                step > LEAP_IN_DEADBANDS * deadband && step > LEAP_IN_STEPS * usualStep);
        usualStep += 0.05 * (step - usualStep);
    }

    private void follow(double value, double deadband) {
        double least = deadband * (1 - 1e-9);
        if (direction > 0 ? value > high : value - low >= least && value > low) {
            path += value - (direction > 0 ? high : low);
            high = value;
            direction = 1;
        } else if (direction < 0 ? value < low : high - value >= least && value < high) {
            path += (direction < 0 ? low : high) - value;
            low = value;
            direction = -1;
        } else if (direction == 0) {
            low = Math.min(low, value);
            high = Math.max(high, value);
        }
    }

    long lastTime() {
        return last == null ? Long.MAX_VALUE : last.time();
    }

    void correct(Correction correction) {
        path = legs.correct(correction);
        Point end = last;
        if (end != null && correction.changes(end.time())) {
            last = correction.apply(end);
            low = last.value();
            high = last.value();
            direction = 0;
            usualStep *= Math.abs(correction.factor(end.time()));
        }
    }

    /** The way from here to the next reading is not counted. */
    void interrupt() {
        last = null;
    }

    void restart(long time) {
        interrupt();
        path = 0;
        legs = new Legs();
        observedMillis = 0;
        resetAt = time;
    }
}

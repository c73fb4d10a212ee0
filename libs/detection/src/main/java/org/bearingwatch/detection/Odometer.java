package org.bearingwatch.detection;

import org.jspecify.annotations.Nullable;

/**
 * The path of a sensor, in its raw unit so that a corrected scale corrects the path too. A reversal below the dead band
 * does not count, and a larger one counts in full.
 */
@StoredFields
final class Odometer {
    private @Nullable Point last;

    /** The farthest point of the present stroke; before the first stroke, the two ends of the wobble so far. */
    private double low;

    private double high;
    private int direction;

    double path;

    /** The time that readings covered, without outages. */
    long observedMillis;

    /** The reset that the path counts from. */
    long resetAt;

    void add(Point raw, double deadband, long longestGap) {
        Point before = last;
        if (before != null && raw.time() <= before.time()) {
            return;
        }
        last = raw;
        double value = raw.value();
        if (before == null) {
            low = value;
            high = value;
            direction = 0;
            return;
        }
        observedMillis += raw.time() - before.time() <= longestGap ? raw.time() - before.time() : 0;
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

    /** The way from here to the next reading is not counted. */
    void interrupt() {
        last = null;
    }

    void restart(long time) {
        interrupt();
        path = 0;
        observedMillis = 0;
        resetAt = time;
    }
}

package org.bearingwatch.detection;

import static org.bearingwatch.detection.Window.DAY;
import static org.bearingwatch.detection.Window.HOURS;

import org.jspecify.annotations.Nullable;

/**
 * A change of the residual that has lasted two days.
 *
 * @param allowedMm what this bearing's scatter and the change in temperature could explain
 * @param index about where in the window it happened
 */
record Step(double sizeMm, double allowedMm, int index) {
    private static final double LEAST_MM = 3;

    private static final int REFERENCE_HOURS = 5 * DAY;
    private static final int LEAST_REFERENCE_HOURS = 36;

    /** The reference ends this long before now, so that it holds nothing of a step that is about to be found. */
    private static final int SEPARATION = 60;

    /** A step must exceed this, plus so many daily scatters, plus a share of the thermal movement. */
    private static final double BASE_MM = 1;

    private static final double SCATTERS = 4;
    private static final double THERMAL_SHARE = 0.1;

    /** At least this share of a step happens within a day of its onset. */
    private static final double SUDDEN_SHARE = 0.5;

    /** @param earliest the reference is taken from this index on */
    static @Nullable Step find(Window window, Baseline baseline, double[] effective, int earliest) {
        if (Stats.count(effective, HOURS - DAY, HOURS) < DAY / 2
                || Stats.count(effective, HOURS - 2 * DAY, HOURS - DAY) < DAY / 2) {
            return null;
        }
        int to = HOURS - SEPARATION;
        int from = back(effective, to, REFERENCE_HOURS, earliest);
        if (Stats.count(effective, from, to) < LEAST_REFERENCE_HOURS) {
            return null;
        }
        double[] residual = Stats.plus(window.position(), -baseline.slope, effective);
        double before = Stats.median(residual, from, to);
        double today = Stats.median(residual, HOURS - DAY, HOURS) - before;
        double yesterday = Stats.median(residual, HOURS - 2 * DAY, HOURS - DAY) - before;
        double lasting = today * yesterday > 0 ? Math.min(Math.abs(today), Math.abs(yesterday)) : 0;
        if (lasting < LEAST_MM) {
            return null;
        }
        double warming = Stats.mean(effective, HOURS - 2 * DAY, HOURS) - Stats.mean(effective, from, to);
        double scatter = Math.max(baseline.usual(Baseline.Scatter::daily), Baseline.dailyScatter(residual, from, to));
        double allowed =
                Math.max(LEAST_MM, BASE_MM + SCATTERS * scatter + THERMAL_SHARE * baseline.slope * Math.abs(warming));
        if (lasting <= allowed) {
            return null;
        }
        int onset = onset(residual, from, before + today / 2, today);
        int dayBefore = back(residual, onset, DAY, from);
        int dayAfter = Math.min(HOURS, onset + DAY);
        // A steady trend is drift. And a bearing that has stopped leaves its fit too, without having gone anywhere.
        boolean sudden = (Stats.median(residual, onset, dayAfter) - Stats.median(residual, dayBefore, onset)) / today
                > SUDDEN_SHARE;
        boolean moved = Stats.range(window.position(), dayBefore, dayAfter) > SUDDEN_SHARE * Math.abs(today);
        return sudden && moved ? new Step(today, allowed, onset) : null;
    }

    /** Goes back from an index over so many hours with data, but not beyond {@code earliest}. */
    private static int back(double[] values, int index, int hours, int earliest) {
        int from = index;
        for (int found = 0; from > earliest && found < hours; ) {
            found += Double.isNaN(values[--from]) ? 0 : 1;
        }
        return from;
    }

    /** The index that best parts the hours on the old side of {@code halfway} from those on the new side. */
    private static int onset(double[] residual, int from, double halfway, double direction) {
        int best = HOURS - 1;
        int score = 0;
        int bestScore = 0;
        for (int index = HOURS - 1; index >= from; index--) {
            if (!Double.isNaN(residual[index])) {
                score += (residual[index] - halfway) * direction > 0 ? 1 : -1;
            }
            if (score > bestScore) {
                bestScore = score;
                best = index;
            }
        }
        return best;
    }
}

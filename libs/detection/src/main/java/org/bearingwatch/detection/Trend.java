package org.bearingwatch.detection;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The change of position since an earlier week that temperature does not explain.
 *
 * @param allowedMm what seasons, the slope's uncertainty, creep and shrinkage could explain
 * @param creepMm the part of {@code allowedMm} that is creep and shrinkage
 */
record Trend(long sinceHour, double changeMm, double allowedMm, double creepMm, double mmPerYear) {
    static final double HOURS_PER_YEAR = 365.25 * 24;

    private static final int SHORTEST_HOURS = 3 * Window.WEEK;

    /** A seasonal pattern that temperature does not show, from its top to its bottom. */
    private static final double SEASONAL_MM = 5;

    private static final double SEASONAL_K = 2;
    private static final double CREEP_HALF_TIME_DAYS = 200;

    private static final double SCATTERS = 2;
    private static final double THERMAL_SHARE = 0.1;

    /**
     * The most recent week against which the change is more than {@code share} of what could be explained.
     *
     * @param now with known steps taken out, as in the baseline's levels
     * @param creepMm the shortening that may still come
     */
    static @Nullable Trend find(Baseline baseline, MeanPosition now, double creepMm, double share) {
        Slope slope = Slope.of(baseline, true);
        double scatter = baseline.usual(Baseline.Scatter::daily);
        List<MeanPosition> levels = baseline.levels;
        // Two weeks together, so that one odd week is no reference.
        for (int index = levels.size() - 1; index > 0; index--) {
            MeanPosition first = levels.get(index - 1);
            MeanPosition second = levels.get(index);
            double hours = (double) now.hour() - (double) (first.hour() + second.hour()) / 2;
            if (now.hour() - second.hour() < SHORTEST_HOURS) {
                continue;
            }
            double warming = now.temperature() - (first.temperature() + second.temperature()) / 2;
            double change = now.position() - (first.position() + second.position()) / 2 - slope.value() * warming;
            double days = hours / Window.DAY;
            double creep = change < 0 ? creepMm * Math.sqrt(days / (days + CREEP_HALF_TIME_DAYS)) : 0;
            double allowed = Math.max(SEASONAL_MM, SEASONAL_K * slope.value())
                    + SCATTERS * scatter
                    + (slope.uncertainty() + THERMAL_SHARE * slope.value()) * Math.abs(warming)
                    + creep;
            if (Math.abs(change) > share * allowed) {
                return new Trend(second.hour(), change, allowed, creep, change * HOURS_PER_YEAR / hours);
            }
        }
        return null;
    }
}

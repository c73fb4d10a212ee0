package org.bearingwatch.detection;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A long-run slope in mm/K, with about one standard deviation. */
record Slope(double value, double uncertainty) {
    private static final int LEAST_WEEKS = 6;
    private static final double LEAST_SHARE = 0.02;
    private static final double GREATEST_SHARE = 0.2;
    private static final double LEAST_WEATHER_K = 0.5;

    /** No seasonal pattern is known better than this, mm. */
    private static final double SEASONAL_ERROR_MM = 1;

    /** A fit understates its own scatter, and what it misses lasts for days. */
    private static final double SCATTER_FACTOR = 2;

    /**
     * Weighs two estimates by their variance. Movement within weeks is free of drift and seasonal effects, but friction
     * flattens it; the weekly means span the seasons, but take those effects in.
     *
     * @param mayDrift whether to take a straight trend in time out first, and with it much of the seasons
     */
    static Slope of(Baseline baseline, boolean mayDrift) {
        double scatter = baseline.usual(Baseline.Scatter::lasting);
        double friction = 0.5 * scatter / baseline.usual(Baseline.Scatter::temperature);
        // Only changes from day to day show the long-run slope. The daily cycle cannot tell a slow deck from a short
        // one.
        double weather = Math.max(LEAST_WEATHER_K, baseline.usual(Baseline.Scatter::dailyTemperature));
        double chance = SCATTER_FACTOR * scatter / (weather * Math.sqrt((double) baseline.hours / Window.WEEK));
        double floor = LEAST_SHARE * baseline.slope + 1e-6;
        double doubt = Math.sqrt(friction * friction + chance * chance + floor * floor);
        // However noisy the data, a deck's expansion is known better than this.
        Slope withinWeeks = new Slope(baseline.slope, Math.min(doubt, floor + GREATEST_SHARE * baseline.slope));
        Slope betweenWeeks = betweenWeeks(baseline.levels, mayDrift);
        if (betweenWeeks == null) {
            return withinWeeks;
        }
        double first = Math.pow(withinWeeks.uncertainty, -2);
        double second = Math.pow(betweenWeeks.uncertainty, -2);
        return new Slope(
                (first * withinWeeks.value + second * betweenWeeks.value) / (first + second),
                1 / Math.sqrt(first + second));
    }

    /** Position against temperature. */
    private static @Nullable Slope betweenWeeks(List<MeanPosition> levels, boolean mayDrift) {
        int count = levels.size();
        if (count < LEAST_WEEKS) {
            return null;
        }
        double[] time = levels.stream()
                .mapToDouble(level -> (double) (level.hour() - levels.get(0).hour()))
                .toArray();
        double[] position = levels.stream().mapToDouble(MeanPosition::position).toArray();
        double[] temperature =
                levels.stream().mapToDouble(MeanPosition::temperature).toArray();
        if (mayDrift) {
            position = without(time, position);
            temperature = without(time, temperature);
        }
        double spread = Stats.deviation(temperature, 0, count);
        if (spread < 0.5) {
            return null;
        }
        double error = Stats.deviation(without(temperature, position), 0, count);
        return new Slope(regression(temperature, position), Math.max(error, SEASONAL_ERROR_MM) / spread);
    }

    private static double[] without(double[] cause, double[] effect) {
        return Stats.plus(effect, -regression(cause, effect), cause);
    }

    private static double regression(double[] cause, double[] effect) {
        return Stats.covariance(effect, cause, 0, cause.length, 0) / Stats.covariance(cause, cause, 0, cause.length, 0);
    }
}

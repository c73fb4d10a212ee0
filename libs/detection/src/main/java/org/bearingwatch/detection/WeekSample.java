package org.bearingwatch.detection;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bearingwatch.model.diagnosis.LagResponse;
import org.bearingwatch.model.diagnosis.LagResponse.Filter;
import org.bearingwatch.model.diagnosis.LagResponse.Term;

/**
 * One week's evidence on how a bearing follows the temperature. Each week is taken about its own mean, so steps, drift
 * and the seasons do not bend the slope.
 */
final class WeekSample {
    /** The candidates for a {@link LagResponse}. Stored sums follow this order, so it can never change. */
    static final List<Term> TERMS = Stream.of(
                    IntStream.of(0, 1, 2, 3, 4, 6, 8, 10, 12, 14, 16, 18, 20, 22, 24)
                            .mapToObj(hours -> new Term(Filter.DELAY, hours, 1)),
                    IntStream.of(2, 4, 8, 16, 32, 64).mapToObj(hours -> new Term(Filter.SMOOTHING, hours, 1)),
                    Stream.of(new Term(Filter.NIGHT, 6, 1)))
            .flatMap(terms -> terms)
            .toList();

    static final int LEAST_HOURS = 2 * Window.DAY;

    /** Hours further from the fit than this many standard deviations count for less. */
    private static final double OUTLIER = 2;

    private static final double MAD_TO_DEVIATION = 1.4826;

    private final double[][] rows;
    private final double[] positions;
    private final double[] weights;

    /** @param filtered the temperature through each of {@link #TERMS} */
    WeekSample(Window window, double[][] filtered, int from, int to) {
        List<double[]> usable = new ArrayList<>();
        double[] found = new double[to - from];
        for (int hour = from; hour < to; hour++) {
            double[] row = new double[filtered.length];
            double sum = window.position()[hour] + window.temperature()[hour];
            for (int term = 0; term < row.length; term++) {
                row[term] = filtered[term][hour];
                sum += row[term];
            }
            if (!Double.isNaN(sum)) {
                found[usable.size()] = window.position()[hour];
                usable.add(row);
            }
        }
        rows = usable.toArray(double[][]::new);
        positions = Arrays.copyOf(found, rows.length);
        weights = new double[rows.length];
        Arrays.fill(weights, 1);
    }

    static double[][] filter(Window window) {
        double[] temperature = LagResponse.bridgeShortGaps(window.temperature());
        return TERMS.stream()
                .map(term -> term.filter().apply(temperature, term.hours()))
                .toArray(double[][]::new);
    }

    int hours() {
        return rows.length;
    }

    /** Weighs outliers down, and returns the variance of the week about its own best fit. */
    double weighOutliers() {
        double variance = 0;
        for (int pass = 0; pass < 2; pass++) {
            double[] residuals = residuals(sums().solve());
            double centre = Stats.median(residuals, 0, hours());
            double[] distances = Arrays.stream(residuals)
                    .map(residual -> Math.abs(residual - centre))
                    .toArray();
            double bound = OUTLIER * MAD_TO_DEVIATION * Stats.median(distances, 0, hours());
            Arrays.setAll(
                    weights, hour -> distances[hour] <= bound || bound == 0 ? 1 : Math.pow(bound / distances[hour], 2));
            variance = Math.pow(bound / OUTLIER, 2);
        }
        return variance;
    }

    LeastSquares sums() {
        double total = Arrays.stream(weights).sum();
        double[] means = new double[TERMS.size()];
        double meanPosition = 0;
        for (int hour = 0; hour < hours(); hour++) {
            double share = weights[hour] / total;
            meanPosition += share * positions[hour];
            for (int term = 0; term < means.length; term++) {
                means[term] += share * rows[hour][term];
            }
        }
        LeastSquares sums = new LeastSquares(means.length);
        for (int hour = 0; hour < hours(); hour++) {
            sums.add(Stats.plus(rows[hour], -1, means), positions[hour] - meanPosition, weights[hour]);
        }
        return sums;
    }

    private double[] residuals(double[] coefficients) {
        double[] residuals = positions.clone();
        for (int hour = 0; hour < hours(); hour++) {
            for (int term = 0; term < coefficients.length; term++) {
                residuals[hour] -= coefficients[term] * rows[hour][term];
            }
        }
        return residuals;
    }
}

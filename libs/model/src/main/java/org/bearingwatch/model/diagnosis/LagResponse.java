package org.bearingwatch.model.diagnosis;

import java.util.Arrays;
import java.util.List;
import org.bearingwatch.model.Labelled;

/**
 * How a deck follows its temperature sensor. The effective temperature is the weighted sum of the terms plus
 * {@code offsetK}; the weights add up to 1.
 */
public record LagResponse(List<Term> terms, double offsetK) {
    private static final int DAY = 24;
    private static final int LONGEST_BRIDGED_GAP = 12;

    public enum Filter implements Labelled {
        /** The temperature so many hours ago. */
        DELAY,
        /** Exponential smoothing with this time constant. */
        SMOOTHING,
        /** The lowest temperature of the last 24 hours, which sun on the sensor cannot reach; then smoothed. */
        NIGHT;

        /** Hourly values in and out. NaN is a gap, and the filter takes a day or two to settle after one. */
        public double[] apply(double[] hourly, int hours) {
            double[] result = new double[hourly.length];
            Arrays.fill(result, Double.NaN);
            int settling = Math.min(2 * DAY, Math.max(DAY, this == DELAY ? hours : 2 * hours));
            for (int start = 0; start < hourly.length; start++) {
                int end = start;
                while (end < hourly.length && !Double.isNaN(hourly[end])) {
                    end++;
                }
                if (end - start > settling) {
                    filterRun(hourly, start, end, hours, result);
                    Arrays.fill(result, start, start + settling, Double.NaN);
                }
                start = end;
            }
            return result;
        }

        private void filterRun(double[] hourly, int start, int end, int hours, double[] result) {
            if (this == DELAY) {
                System.arraycopy(hourly, start, result, start + hours, end - start - hours);
                return;
            }
            double share = 1 - Math.exp(-1.0 / hours);
            double state = this == NIGHT
                    ? lowest(hourly, start, start + DAY)
                    : Arrays.stream(hourly, start, start + DAY).sum() / DAY;
            for (int hour = start; hour < end; hour++) {
                int from = Math.max(start, hour + 1 - DAY);
                state += share * ((this == NIGHT ? lowest(hourly, from, from + DAY) : hourly[hour]) - state);
                result[hour] = state;
            }
        }

        private static double lowest(double[] values, int from, int to) {
            double lowest = values[from];
            for (int index = from + 1; index < to; index++) {
                lowest = values[index] < lowest ? values[index] : lowest;
            }
            return lowest;
        }
    }

    public record Term(Filter filter, int hours, double weight) {}

    /** From hourly mean temperatures to hourly effective ones. NaN is a gap. */
    public double[] apply(double[] hourly) {
        double[] input = bridgeShortGaps(hourly);
        double[] effective = new double[hourly.length];
        for (int hour = 0; hour < hourly.length; hour++) {
            effective[hour] = Double.isNaN(hourly[hour]) ? Double.NaN : offsetK;
        }
        for (Term term : terms) {
            double[] filtered = term.filter().apply(input, term.hours());
            for (int hour = 0; hour < hourly.length; hour++) {
                effective[hour] += term.weight() * filtered[hour];
            }
        }
        return effective;
    }

    /** Fills gaps of up to 12 hours by straight lines, so that a short dropout does not restart the filters. */
    public static double[] bridgeShortGaps(double[] hourly) {
        double[] filled = hourly.clone();
        int last = -1;
        for (int hour = 0; hour < hourly.length; hour++) {
            if (Double.isNaN(hourly[hour])) {
                continue;
            }
            if (last >= 0 && hour - last <= LONGEST_BRIDGED_GAP + 1) {
                for (int between = last + 1; between < hour; between++) {
                    filled[between] = hourly[last] + (hourly[hour] - hourly[last]) * (between - last) / (hour - last);
                }
            }
            last = hour;
        }
        return filled;
    }

    /** The mean delay. */
    public double lagHours() {
        return terms.stream()
                .mapToDouble(term -> term.weight() * (term.hours() + (term.filter() == Filter.NIGHT ? DAY / 2.0 : 0)))
                .sum();
    }
}

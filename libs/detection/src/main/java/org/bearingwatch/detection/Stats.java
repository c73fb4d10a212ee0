package org.bearingwatch.detection;

import java.util.Arrays;

/** Statistics over hourly values from index {@code from} up to {@code to}. NaN is a gap, and the answer for no data. */
final class Stats {
    private Stats() {}

    static int count(double[] values, int from, int to) {
        int count = 0;
        for (int index = from; index < to; index++) {
            count += Double.isNaN(values[index]) ? 0 : 1;
        }
        return count;
    }

    static double mean(double[] values, int from, int to) {
        double sum = 0;
        for (int index = from; index < to; index++) {
            sum += Double.isNaN(values[index]) ? 0 : values[index];
        }
        return sum / count(values, from, to);
    }

    static double quantile(double[] values, int from, int to, double share) {
        double[] present = new double[to - from];
        int count = 0;
        for (int index = from; index < to; index++) {
            if (!Double.isNaN(values[index])) {
                present[count++] = values[index];
            }
        }
        if (count == 0) {
            return Double.NaN;
        }
        Arrays.sort(present, 0, count);
        double position = share * (count - 1);
        int below = (int) position;
        return present[below] + (position - below) * (present[Math.min(below + 1, count - 1)] - present[below]);
    }

    static double median(double[] values, int from, int to) {
        return quantile(values, from, to, 0.5);
    }

    static double range(double[] values, int from, int to) {
        double min = Double.POSITIVE_INFINITY;
        double max = Double.NEGATIVE_INFINITY;
        for (int index = from; index < to; index++) {
            min = values[index] < min ? values[index] : min;
            max = values[index] > max ? values[index] : max;
        }
        return max >= min ? max - min : Double.NaN;
    }

    /** Of {@code a} and of {@code b} so many hours earlier, over the hours that have both. */
    static double covariance(double[] a, double[] b, int from, int to, int lag) {
        int count = 0;
        double sumA = 0;
        double sumB = 0;
        double sumProducts = 0;
        for (int index = from + lag; index < to; index++) {
            double product = a[index] * b[index - lag];
            if (!Double.isNaN(product)) {
                count++;
                sumA += a[index];
                sumB += b[index - lag];
                sumProducts += product;
            }
        }
        return (sumProducts - sumA * sumB / count) / count;
    }

    static double correlation(double[] a, double[] b, int from, int to) {
        return covariance(a, b, from, to, 0) / (deviation(a, from, to) * deviation(b, from, to));
    }

    static double deviation(double[] values, int from, int to) {
        return Math.sqrt(Math.max(0, covariance(values, values, from, to, 0)));
    }

    /** The standard deviation without sensor noise, which does not last two hours as movement does. */
    static double movement(double[] values, int from, int to) {
        return Math.sqrt(Math.max(0, covariance(values, values, from, to, 2)));
    }

    /** The mean of the 24 hours up to each, which takes out the daily cycle and the sun with it. */
    static double[] dailyMeans(double[] values) {
        double[] means = new double[values.length];
        double sum = 0;
        int count = 0;
        for (int index = 0; index < values.length; index++) {
            if (!Double.isNaN(values[index])) {
                sum += values[index];
                count++;
            }
            if (index >= Window.DAY && !Double.isNaN(values[index - Window.DAY])) {
                sum -= values[index - Window.DAY];
                count--;
            }
            means[index] = count >= Window.DAY - 3 ? sum / count : Double.NaN;
        }
        return means;
    }

    /** {@code a + factor × b}, with a gap wherever either has one. */
    static double[] plus(double[] a, double factor, double[] b) {
        double[] sum = new double[a.length];
        for (int index = 0; index < a.length; index++) {
            sum[index] = a[index] + factor * b[index];
        }
        return sum;
    }

    /** {@code values}, with a gap wherever {@code other} has one. */
    static double[] where(double[] values, double[] other) {
        return plus(values, 0, other);
    }
}

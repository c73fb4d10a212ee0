package org.bearingwatch.detection;

import java.util.Arrays;
import java.util.List;
import org.bearingwatch.model.diagnosis.LagResponse;

/**
 * The last four weeks of one displacement sensor and of the deck's temperature, hour by hour.
 */
final class Window {
    static final int DAY = 24;
    static final int WEEK = 7 * DAY;
    static final int HOURS = 4 * WEEK;

    private final long end;
    private final double[] position;
    private final double[] temperature;

    Window(long end, HourlySeries positions, HourlySeries temperatures) {
        this.end = end;
        this.position = positions.before(end, HOURS);
        this.temperature = temperatures.before(end, HOURS);
    }

    /** The epoch hour after the last. */
    long end() {
        return end;
    }

    double[] position() {
        return position;
    }

    double[] temperature() {
        return temperature;
    }

    /** The index of an epoch hour, kept within the window. */
    int index(long hour) {
        return (int) Math.max(0, Math.min(HOURS, hour - (end - HOURS)));
    }

    long hour(int index) {
        return end - HOURS + index;
    }

    double[] smoothedTemperature(int hours) {
        LagResponse.Term term = new LagResponse.Term(LagResponse.Filter.SMOOTHING, hours, 1);
        return Stats.where(new LagResponse(List.of(term), 0).apply(temperature), position);
    }

    /** Mean position and mean temperature, the latter taken {@code lagHours} earlier. */
    MeanPosition level(int from, int to, double lagHours) {
        int lag = (int) Math.round(lagHours);
        double[] earlier = new double[HOURS];
        Arrays.fill(earlier, 0, lag, Double.NaN);
        System.arraycopy(temperature, 0, earlier, lag, HOURS - lag);
        return new MeanPosition(
                hour((from + to) / 2),
                Stats.mean(Stats.where(position, earlier), from, to),
                Stats.mean(Stats.where(earlier, position), from, to));
    }
}

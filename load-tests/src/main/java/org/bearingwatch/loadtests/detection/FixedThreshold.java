package org.bearingwatch.loadtests.detection;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/**
 * The baseline: what a general dashboard offers. It alarms when the position leaves the range of the first three weeks
 * by a margin, or when a day's movement stays under a fixed amount.
 */
final class FixedThreshold {
    static final double MARGIN_MM = 5;
    static final double LEAST_DAILY_MM = 1;

    private static final long DAY_MS = 24 * Weather.HOUR_MS;

    /** As in Bearingwatch, alarms of one kind within two weeks are one alarm. */
    private static final long MERGED_WITHIN_MS = 14 * DAY_MS;

    final List<Long> rangeAlarms = new ArrayList<>();
    final List<Long> stillAlarms = new ArrayList<>();

    private final long learnedAt;
    private final DoubleSummaryStatistics learned = new DoubleSummaryStatistics();
    private DoubleSummaryStatistics today = new DoubleSummaryStatistics();
    private long day;
    private long lastOutOfRange;
    private long lastStill;

    FixedThreshold(long learnedAt) {
        this.learnedAt = learnedAt;
    }

    void accept(long time, double position) {
        if (time < learnedAt) {
            learned.accept(position);
            return;
        }
        if (position < learned.getMin() - MARGIN_MM || position > learned.getMax() + MARGIN_MM) {
            lastOutOfRange = alarm(rangeAlarms, lastOutOfRange, time);
        }
        if (time / DAY_MS != day) {
            if (today.getCount() >= 12 && today.getMax() - today.getMin() < LEAST_DAILY_MM) {
                lastStill = alarm(stillAlarms, lastStill, time);
            }
            day = time / DAY_MS;
            today = new DoubleSummaryStatistics();
        }
        today.accept(position);
    }

    private static long alarm(List<Long> alarms, long last, long time) {
        if (time - last > MERGED_WITHIN_MS) {
            alarms.add(time);
        }
        return time;
    }
}

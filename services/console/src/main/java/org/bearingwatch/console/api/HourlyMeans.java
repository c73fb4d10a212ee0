package org.bearingwatch.console.api;

import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.bearingwatch.model.history.Envelope;
import org.bearingwatch.model.reading.Mark;

/**
 * One sensor's means over consecutive hours: NaN where there is no reading, or a marked one.
 */
final class HourlyMeans {
    static final Duration HOUR = Duration.ofHours(1);

    private final Instant from;
    private final double[] values;
    private final BitSet marked = new BitSet();

    /** @param from a full hour */
    HourlyMeans(Instant from, int hours) {
        this.from = from;
        this.values = new double[hours];
        Arrays.fill(values, Double.NaN);
    }

    /** Takes in buckets of one hour, less those that a mark touches. */
    void add(List<Envelope.Bucket> buckets, List<Mark> marks) {
        BitSet suspect = new BitSet();
        for (Mark mark : marks) {
            long first = Math.max(0, index(mark.from()));
            long last = Math.min(values.length - 1, mark.until() == null ? Long.MAX_VALUE : index(mark.until()));
            if (first <= last) {
                suspect.set((int) first, (int) last + 1);
            }
        }
        for (Envelope.Bucket bucket : buckets) {
            long hour = index(bucket.time());
            if (hour >= 0 && hour < values.length) {
                marked.set((int) hour, suspect.get((int) hour));
                values[(int) hour] = suspect.get((int) hour) ? Double.NaN : bucket.mean();
            }
        }
    }

    /** Joins means at most this many hours apart by a straight line, for a sensor that skips hours by design. */
    void interpolate(long longestStepHours) {
        int last = -1;
        for (int hour = 0; hour < values.length; hour++) {
            if (!Double.isNaN(values[hour])) {
                boolean near = last >= 0 && hour - last <= longestStepHours;
                for (int between = last + 1; near && between < hour; between++) {
                    double share = (double) (between - last) / (hour - last);
                    values[between] =
                            marked.get(between) ? Double.NaN : (1 - share) * values[last] + share * values[hour];
                }
                last = hour;
            }
        }
    }

    /**
     * The mean of several sensors. Each counts less what it usually reads above the others, so that losing one makes
     * no step.
     */
    static double[] combine(List<HourlyMeans> sensors, int hours) {
        List<HourlyMeans> heard = sensors.stream()
                .filter(sensor -> Arrays.stream(sensor.values).anyMatch(Double::isFinite))
                .toList();
        double[] whole = IntStream.range(0, hours)
                .mapToDouble(hour ->
                        heard.stream().mapToDouble(sensor -> sensor.at(hour)).sum() / heard.size())
                .toArray();
        double[] offsets = heard.stream()
                .mapToDouble(sensor -> IntStream.range(0, hours)
                        .mapToDouble(hour -> sensor.at(hour) - whole[hour])
                        .filter(Double::isFinite)
                        .average()
                        .orElse(0))
                .toArray();
        return IntStream.range(0, hours)
                .mapToDouble(hour -> IntStream.range(0, heard.size())
                        .mapToDouble(i -> heard.get(i).at(hour) - offsets[i])
                        .filter(Double::isFinite)
                        .average()
                        .orElse(Double.NaN))
                .toArray();
    }

    private long index(Instant time) {
        return Math.floorDiv(time.getEpochSecond() - from.getEpochSecond(), HOUR.toSeconds());
    }

    int hours() {
        return values.length;
    }

    Instant time(int hour) {
        return from.plus(HOUR.multipliedBy(hour));
    }

    double at(int hour) {
        return values[hour];
    }

    boolean isMarked(int hour) {
        return marked.get(hour);
    }
}

package org.bearingwatch.detection;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonPropertyOrder;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** When a path was covered: finely for the recent past, coarsely for the distant one. It lets a correction be dated. */
@StoredFields
final class Legs {
    private static final int KEPT = 24;
    private static final long DAY_MS = 24 * HourlySeries.HOUR_MS;

    /** A leap is kept apart for as long as a leg of this length would be. */
    private static final long WEIGHT_OF_A_LEAP_MS = 60 * DAY_MS;

    private final List<Leg> closed = new ArrayList<>();
    private long openFrom;
    private long openUntil;
    private double openPath;

    /** @param leap a single step that was far larger than the sensor's others */
    @JsonFormat(shape = JsonFormat.Shape.ARRAY)
    @JsonPropertyOrder({"from", "until", "path", "leap"})
    record Leg(long from, long until, double path, boolean leap) {
        long weight() {
            return leap ? WEIGHT_OF_A_LEAP_MS : until - from;
        }
    }

    void add(long from, long until, double path, boolean leap) {
        if (leap || until - openFrom > DAY_MS) {
            close();
            openFrom = from;
        }
        if (leap) {
            keep(new Leg(from, until, path, true));
            openFrom = until;
        } else {
            openPath += path;
        }
        openUntil = until;
    }

    private void close() {
        if (openPath > 0) {
            keep(new Leg(openFrom, openUntil, openPath, false));
        }
        openFrom = openUntil;
        openPath = 0;
    }

    private void keep(Leg leg) {
        closed.add(leg);
        if (closed.size() > KEPT) {
            int least = IntStream.range(0, closed.size() - 1)
                    .boxed()
                    .min(Comparator.comparingDouble(
                            index -> (double) (closed.get(index).weight()
                                            + closed.get(index + 1).weight())
                                    / (double) (leg.until - closed.get(index).from + DAY_MS)))
                    .orElseThrow();
            Leg first = closed.remove(least);
            Leg second = closed.get(least);
            closed.set(least, new Leg(first.from, second.until, first.path + second.path, false));
        }
    }

    /** Returns the whole path. A leap across a change of calibration was the sensor's, not the bearing's. */
    double correct(Correction correction) {
        close();
        closed.removeIf(
                leg -> leg.leap && !correction.edgesWithin(leg.from, leg.until).isEmpty());
        closed.replaceAll(leg -> new Leg(leg.from, leg.until, leg.path * meanFactor(leg, correction), leg.leap));
        return closed.stream().mapToDouble(Leg::path).sum();
    }

    /** Takes the true path to be spread evenly over the leg. A wrong scale has made its part count for more or less. */
    private static double meanFactor(Leg leg, Correction correction) {
        List<Long> ends = new ArrayList<>(correction.edgesWithin(leg.from, leg.until));
        ends.add(leg.until);
        double counted = 0;
        long from = leg.from;
        for (long end : ends) {
            counted += (double) (end - from) / Math.abs(correction.factor(from));
            from = end;
        }
        return counted == 0 ? 1 : (double) (leg.until - leg.from) / counted;
    }
}

package org.bearingwatch.detection;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.bearingwatch.model.Numbers;
import org.bearingwatch.model.bridge.Calibration;

/** What a changed calibration does to the values that a sensor has given so far. */
final class Correction {
    private final List<Stretch> stretches = new ArrayList<>();

    /** The values from {@code from} up to the next stretch are to be multiplied by {@code factor}, plus {@code shift}. */
    private record Stretch(long from, double factor, double shift) {
        boolean changes() {
            return factor != 1 || shift != 0;
        }
    }

    /** @param latest the time of the sensor's newest reading */
    Correction(Calibration before, Calibration after, long latest) {
        Stream.concat(before.periods().stream(), after.periods().stream())
                .map(Calibration.Period::from)
                .filter(from -> from <= latest)
                .distinct()
                .sorted()
                .forEach(from -> add(from, before.at(from), after.at(from)));
    }

    private void add(long from, Calibration.Period before, Calibration.Period after) {
        double factor = after.scale() / before.scale();
        Stretch next = new Stretch(from, factor, Numbers.tidy(after.offset() - factor * before.offset()));
        Stretch last = stretches.isEmpty() ? null : stretches.get(stretches.size() - 1);
        if (last == null || last.factor != next.factor || last.shift != next.shift) {
            stretches.add(next);
        }
    }

    boolean changesAnything() {
        return stretches.stream().anyMatch(Stretch::changes);
    }

    boolean changes(long time) {
        return at(time).changes();
    }

    /** The time of the first value that changes. */
    long start() {
        return stretches.stream()
                .filter(Stretch::changes)
                .mapToLong(Stretch::from)
                .findFirst()
                .orElse(Long.MAX_VALUE);
    }

    boolean rescalesBefore(long time) {
        return stretches.stream().anyMatch(stretch -> stretch.from < time && stretch.factor != 1);
    }

    double apply(long time, double value) {
        Stretch stretch = at(time);
        return stretch.changes() ? Numbers.tidy(stretch.factor * value + stretch.shift) : value;
    }

    Point apply(Point point) {
        return new Point(point.time(), apply(point.time(), point.value()));
    }

    double factor(long time) {
        return at(time).factor;
    }

    /** The times at which the correction changes, so that the old values jump against the new. */
    List<Long> edgesWithin(long after, long upTo) {
        return stretches.stream()
                .skip(1)
                .map(Stretch::from)
                .filter(edge -> edge > after && edge <= upTo)
                .toList();
    }

    /** What it adds to the values' jump at an edge. NaN if that depends on the values. */
    double jumpAt(long edge) {
        Stretch before = at(edge - 1);
        Stretch after = at(edge);
        return before.factor == after.factor ? after.shift - before.shift : Double.NaN;
    }

    private Stretch at(long time) {
        int index = stretches.size() - 1;
        while (time < stretches.get(index).from) {
            index--;
        }
        return stretches.get(index);
    }
}

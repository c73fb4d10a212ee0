package org.bearingwatch.console.pages;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.bearingwatch.model.bridge.Axis;
import org.bearingwatch.model.bridge.Bearing;
import org.bearingwatch.model.bridge.BearingType;
import org.bearingwatch.model.bridge.Bridge;
import org.jspecify.annotations.Nullable;

/**
 * Where a bridge's axes stand, left to right.
 *
 * @param fixedPointM where the expansion lengths put the fixed point; null on any other basis
 */
record AxisLayout(Basis basis, List<Axis> axes, @Nullable Double fixedPointM) {
    enum Basis {
        STATIONS,
        EXPANSION_LENGTHS,
        /** The file gives nothing that fits one deck with one fixed point. Stations are mere ranks. */
        FILE_ORDER
    }

    static AxisLayout of(Bridge bridge) {
        Map<String, Double> lengths = new LinkedHashMap<>();
        for (Bearing bearing : bridge.bearings()) {
            lengths.merge(
                    bearing.axis(), bearing.type() == BearingType.FIXED ? 0 : bearing.expansionLengthM(), Math::min);
        }
        List<String> stationed = bridge.axes().stream().map(Axis::id).toList();
        if (stationed.containsAll(lengths.keySet())) {
            List<Axis> sorted = bridge.axes().stream()
                    .sorted(Comparator.comparingDouble(Axis::stationM))
                    .toList();
            return new AxisLayout(Basis.STATIONS, sorted, null);
        }
        List<String> ids = List.copyOf(lengths.keySet());
        return IntStream.rangeClosed(1, ids.size() + 1)
                // Of equally good choices the first wins, so a fixed point outside all axes is tried last.
                .mapToObj(split -> aroundFixedPoint(lengths, split % (ids.size() + 1)))
                .filter(axes -> spans(axes).allMatch(span -> span > 0))
                .min(Comparator.comparingDouble(AxisLayout::unevenness))
                .map(axes -> new AxisLayout(Basis.EXPANSION_LENGTHS, axes, 0.0))
                .orElseGet(() -> new AxisLayout(
                        Basis.FILE_ORDER,
                        IntStream.range(0, ids.size())
                                .mapToObj(rank -> new Axis(ids.get(rank), rank))
                                .toList(),
                        null));
    }

    /** With the first {@code split} axes left of the fixed point. */
    private static List<Axis> aroundFixedPoint(Map<String, Double> lengths, int split) {
        List<Axis> axes = new ArrayList<>();
        lengths.forEach((id, length) -> axes.add(new Axis(id, axes.size() < split ? 0 - length : length)));
        return axes;
    }

    private static DoubleStream spans(List<Axis> axes) {
        return IntStream.range(1, axes.size())
                .mapToDouble(i -> axes.get(i).stationM() - axes.get(i - 1).stationM());
    }

    /** Lengths do not say on which side the nearest axis stands. The reading with the most even spans is likeliest. */
    private static double unevenness(List<Axis> axes) {
        return spans(axes).max().orElse(1) / spans(axes).min().orElse(1);
    }

    /** Every station that has to be drawn, the fixed point's included, in order. */
    List<Double> stations() {
        List<Double> stations =
                new ArrayList<>(axes.stream().map(Axis::stationM).toList());
        if (fixedPointM != null && !stations.contains(fixedPointM)) {
            stations.add(fixedPointM);
            Collections.sort(stations);
        }
        return stations;
    }

    /**
     * Places stations from 0 to 1: to scale, or as little nearer to even spacing as leaves {@code leastGap} between
     * neighbours.
     */
    static Placement place(List<Double> stations, double leastGap) {
        int last = stations.size() - 1;
        if (last < 1) {
            return new Placement(stations.stream().map(station -> 0.5).toList(), true);
        }
        double length = stations.get(last) - stations.get(0);
        List<Double> exact = stations.stream()
                .map(station -> length > 0 ? (station - stations.get(0)) / length : 0)
                .toList();
        double tightest = IntStream.range(0, last)
                .mapToDouble(i -> exact.get(i + 1) - exact.get(i))
                .min()
                .orElseThrow();
        double even = 1.0 / last;
        if (tightest >= Math.min(leastGap, even) - 1e-9) {
            return new Placement(exact, true);
        }
        double blend = length > 0 ? Math.min(1, (leastGap - tightest) / (even - tightest)) : 1;
        return new Placement(
                IntStream.rangeClosed(0, last)
                        .mapToObj(i -> (1 - blend) * exact.get(i) + blend * i * even)
                        .toList(),
                false);
    }

    record Placement(List<Double> fractions, boolean toScale) {}
}

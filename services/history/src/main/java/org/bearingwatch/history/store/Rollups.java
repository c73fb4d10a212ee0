package org.bearingwatch.history.store;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bearingwatch.model.bridge.Calibration;
import org.bearingwatch.model.reading.Mark;
import org.jspecify.annotations.Nullable;

/** Reduces each hour of a series to its lowest and highest reading. A mark or a new calibration divides an hour. */
public final class Rollups {
    private static final long HOUR_MS = 3_600_000;

    private final NavigableSet<Long> edges = new TreeSet<>(List.of(Long.MIN_VALUE));
    private final Map<Long, Stretch> stretches = new TreeMap<>();

    private Rollups(List<Mark> marks, Calibration calibration) {
        calibration.periods().forEach(period -> edges.add(period.from()));
        for (Mark mark : marks) {
            edges.add(mark.from().toEpochMilli());
            if (mark.until() != null) {
                edges.add(mark.until().toEpochMilli() + 1);
            }
        }
    }

    /** What has to be stored before the readings of these whole hours can be dropped. Changes nothing. */
    public static List<Rollup> of(SeriesStore store, Series series, Span hours, Calibration calibration)
            throws StoreDownException {
        Rollups all = new Rollups(store.marks(series, hours, Integer.MAX_VALUE), calibration);
        store.rollups(series, hours, Integer.MAX_VALUE)
                .forEach(earlier -> all.stretchOf(earlier.kept()).addEarlier(earlier));
        Pages.ofPoints(
                store,
                series,
                hours,
                page -> page.forEach(point -> all.stretchOf(point).add(point)));
        return all.stretches.values().stream().flatMap(Stretch::rollups).toList();
    }

    private Stretch stretchOf(Point point) {
        long time = point.epochMillis();
        return stretches.computeIfAbsent(
                Math.max(time - time % HOUR_MS, requireNonNull(edges.floor(time))), start -> new Stretch());
    }

    private record Sums(long count, double raw, double value) {
        static final Sums NONE = new Sums(0, 0, 0);

        Sums plus(long moreCount, double moreRaw, double moreValue) {
            return new Sums(count + moreCount, raw + moreRaw, value + moreValue);
        }
    }

    /** An hour or a part of one. It may have been rolled up before, and have got readings since. */
    private static final class Stretch {
        private final Map<Long, Point> kept = new TreeMap<>();
        private Sums earlier = Sums.NONE;
        private Sums fresh = Sums.NONE;
        private @Nullable Point lowest;
        private @Nullable Point highest;
        /** The readings were sent again, or a crash came before they were dropped. */
        private boolean repeated;

        void addEarlier(Rollup rollup) {
            kept.put(rollup.kept().epochMillis(), rollup.kept());
            earlier = earlier.plus(rollup.count(), rollup.rawSum(), rollup.valueSum());
        }

        void add(Point point) {
            repeated |= kept.replace(point.epochMillis(), point) != null;
            fresh = fresh.plus(1, point.raw(), point.value());
            lowest = lowest == null || point.raw() < lowest.raw() ? point : lowest;
            highest = highest == null || point.raw() > highest.raw() ? point : highest;
        }

        Stream<Rollup> rollups() {
            if (lowest == null || highest == null) {
                return Stream.empty();
            }
            kept.put(lowest.epochMillis(), lowest);
            kept.put(highest.epochMillis(), highest);
            Sums larger = fresh.count >= earlier.count ? fresh : earlier;
            Sums all = repeated ? larger : fresh.plus(earlier.count, earlier.raw, earlier.value);
            List<Point> points = List.copyOf(kept.values());
            long count = Math.max(all.count, points.size());
            return IntStream.range(0, points.size())
                    .mapToObj(index -> new Rollup(
                            points.get(index),
                            (count + index) / points.size(),
                            all.raw / (double) all.count,
                            all.value / (double) all.count));
        }
    }
}

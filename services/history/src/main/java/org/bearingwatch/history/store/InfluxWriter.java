package org.bearingwatch.history.store;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bearingwatch.history.store.SeriesStore.Refusal;
import org.bearingwatch.model.reading.Mark;
import org.slf4j.LoggerFactory;

/** Writes line protocol, and finds out which lines InfluxDB refuses. */
final class InfluxWriter {
    private static final int POINTS_PER_REQUEST = 5_000;
    /** InfluxDB gives a request one core, and then waits for the disk. */
    private static final int REQUESTS_AT_ONCE = 3;

    private final InfluxApi api;

    InfluxWriter(InfluxApi api) {
        this.api = api;
    }

    List<Refusal> write(List<Point> points) throws StoreDownException {
        List<Refusal> refusals = new ArrayList<>();
        Parallel.each(shares(Point.storable(points, refusals)), REQUESTS_AT_ONCE, this::writeInTurn)
                .forEach(refusals::addAll);
        return refusals;
    }

    /**
     * Whole series, so that a later point still replaces an earlier one. Points that stand with their series also cost
     * InfluxDB half as much, and refused ones are found sooner.
     */
    private static List<List<Point>> shares(List<Point> points) {
        List<List<Point>> shares = new ArrayList<>();
        List<Point> share = new ArrayList<>();
        for (List<Point> series : points.stream()
                .collect(Collectors.groupingBy(Point::series, LinkedHashMap::new, Collectors.toList()))
                .values()) {
            if (shares.isEmpty() || share.size() + series.size() > POINTS_PER_REQUEST) {
                share = new ArrayList<>();
                shares.add(share);
            }
            share.addAll(series);
        }
        return shares;
    }

    private List<Refusal> writeInTurn(List<Point> points) throws StoreDownException {
        List<Refusal> refusals = new ArrayList<>();
        for (List<Point> some : requests(points)) {
            writeOrHalve(some, refusals);
        }
        return refusals;
    }

    private static <T> List<List<T>> requests(List<T> all) {
        return IntStream.iterate(0, start -> start < all.size(), start -> start + POINTS_PER_REQUEST)
                .mapToObj(start -> all.subList(start, Math.min(all.size(), start + POINTS_PER_REQUEST)))
                .toList();
    }

    /** No version says reliably which points it refused, or whether it stored the rest. Writing twice does no harm. */
    private void writeOrHalve(List<Point> points, List<Refusal> refusals) throws StoreDownException {
        StringBuilder lines = new StringBuilder(100 * points.size());
        points.forEach(point -> line(Tier.READINGS, point, "", lines));
        String refusal = api.write(lines.toString()).orElse(null);
        if (refusal == null) {
            return;
        }
        if (points.size() == 1 || refusal.endsWith(" dropped=" + points.size())) {
            String reason = "InfluxDB refused it: " + refusal.replaceAll("^partial write: | dropped=\\d+$", "");
            points.forEach(point -> refusals.add(new Refusal(point, reason)));
        } else {
            writeOrHalve(points.subList(0, points.size() / 2), refusals);
            writeOrHalve(points.subList(points.size() / 2, points.size()), refusals);
        }
    }

    void writeRollups(List<Rollup> rollups) throws StoreDownException {
        for (List<Rollup> some : requests(rollups)) {
            StringBuilder lines = new StringBuilder();
            for (Rollup rollup : some) {
                String sums =
                        ",count=" + rollup.count() + "i,rawSum=" + rollup.rawSum() + ",valueSum=" + rollup.valueSum();
                line(Tier.ROLLUPS, rollup.kept(), sums, lines);
            }
            Optional<String> refusal = api.write(lines.toString());
            if (refusal.isPresent()) {
                throw new StoreDownException(api.name() + " refuses a rollup: " + refusal.get());
            }
        }
    }

    private static void line(Tier tier, Point point, String moreFields, StringBuilder lines) {
        String value = NumberOutput.toString(point.value(), true);
        lines.append(tier.table()).append(",bridge=").append(point.series().bridge());
        lines.append(",sensor=").append(point.series().sensor());
        lines.append(" value=").append(value);
        lines.append(",raw=").append(point.raw() == point.value() ? value : NumberOutput.toString(point.raw(), true));
        lines.append(",descriptionVersion=").append(point.descriptionVersion()).append('i');
        lines.append(moreFields).append(' ').append(point.epochMillis()).append('\n');
    }

    void mark(List<Mark> marks) throws StoreDownException {
        List<String> lines = StoredMark.storable(marks).stream()
                .map(mark -> "marks,bridge=" + mark.series().bridge() + ",sensor="
                        + mark.series().sensor() + ",fault=" + mark.fault().label() + " untilMillis=" + mark.until()
                        + "i " + mark.from() + "\n")
                .toList();
        if (!lines.isEmpty()) {
            markOrHalve(lines);
        }
    }

    private void markOrHalve(List<String> lines) throws StoreDownException {
        String refusal = api.write(String.join("", lines)).orElse(null);
        if (refusal != null && lines.size() > 1) {
            markOrHalve(lines.subList(0, lines.size() / 2));
            markOrHalve(lines.subList(lines.size() / 2, lines.size()));
        } else if (refusal != null) {
            LoggerFactory.getLogger(InfluxWriter.class)
                    .warn("InfluxDB refused {}: {}", lines.get(0).strip(), refusal);
        }
    }
}

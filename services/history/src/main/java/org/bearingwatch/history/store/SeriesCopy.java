package org.bearingwatch.history.store;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.databind.MappingIterator;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import org.bearingwatch.model.Json;
import org.bearingwatch.model.reading.Mark;
import org.jspecify.annotations.Nullable;

/** All that a store holds, as JSON Lines that do not depend on the kind of store. Part of the backup format. */
public final class SeriesCopy {

    /** @param rollups only on lines of their own */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    record Line(
            String bridge,
            String sensor,
            List<Mark> marks,
            List<Row> readings,
            @Nullable List<RolledRow> rollups) {}

    record Row(long epochMillis, double raw, double value, int descriptionVersion) {
        static Row of(Point point) {
            return new Row(point.epochMillis(), point.raw(), point.value(), point.descriptionVersion());
        }

        Point in(Series series) {
            return new Point(series, epochMillis, raw, value, descriptionVersion);
        }
    }

    record RolledRow(Row kept, long count, double rawMean, double valueMean) {}

    private SeriesCopy() {}

    public static void write(SeriesStore store, OutputStream out) throws StoreDownException, IOException {
        for (Series series : store.series()) {
            write(out, series, store.marks(series, Span.ALWAYS, Integer.MAX_VALUE), List.of(), null);
            Pages.ofPoints(
                    store,
                    series,
                    Span.ALWAYS,
                    page -> write(
                            out, series, List.of(), page.stream().map(Row::of).toList(), null));
            Pages.ofRollups(
                    store,
                    series,
                    Span.ALWAYS,
                    page -> write(
                            out,
                            series,
                            List.of(),
                            List.of(),
                            page.stream()
                                    .map(each -> new RolledRow(
                                            Row.of(each.kept()), each.count(), each.rawMean(), each.valueMean()))
                                    .toList()));
        }
    }

    private static void write(
            OutputStream out, Series series, List<Mark> marks, List<Row> readings, @Nullable List<RolledRow> rollups)
            throws IOException {
        out.write(
                Json.mapper().writeValueAsBytes(new Line(series.bridge(), series.sensor(), marks, readings, rollups)));
        out.write('\n');
    }

    /** @throws IOException also if the store refuses a reading */
    public static void read(InputStream in, SeriesStore store) throws StoreDownException, IOException {
        try (MappingIterator<Line> lines = Json.mapper().readerFor(Line.class).readValues(in)) {
            while (lines.hasNextValue()) {
                Line line = lines.nextValue();
                Series series = new Series(line.bridge(), line.sensor());
                if (!line.marks().isEmpty()) {
                    store.mark(line.marks());
                }
                if (line.rollups() != null) {
                    store.writeRollups(line.rollups().stream()
                            .map(row -> new Rollup(row.kept().in(series), row.count(), row.rawMean(), row.valueMean()))
                            .toList());
                }
                List<SeriesStore.Refusal> refusals = store.write(
                        line.readings().stream().map(row -> row.in(series)).toList());
                if (!refusals.isEmpty()) {
                    throw new IOException("A reading of %s/%s was not stored. %s"
                            .formatted(
                                    line.bridge(),
                                    line.sensor(),
                                    refusals.get(0).reason()));
                }
            }
        }
    }
}

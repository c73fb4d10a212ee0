package org.bearingwatch.history.store;

import com.fasterxml.jackson.databind.MappingIterator;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import org.bearingwatch.model.Json;
import org.bearingwatch.model.reading.Mark;

/** All that a store holds, as JSON Lines that do not depend on the kind of store. Part of the backup format. */
public final class SeriesCopy {
    private static final int READINGS_PER_LINE = 10_000;
    private static final Span ALWAYS = new Span(0, Span.END_OF_TIME);

    record Line(String bridge, String sensor, List<Mark> marks, List<Row> readings) {}

    record Row(long epochMillis, double raw, double value, int descriptionVersion) {}

    private SeriesCopy() {}

    public static void write(SeriesStore store, OutputStream out) throws StoreDownException, IOException {
        for (Series series : store.series()) {
            List<Mark> marks = store.marks(series, ALWAYS, Integer.MAX_VALUE);
            Span rest = ALWAYS;
            while (true) {
                List<Row> rows = store.unmarkedReadings(series, rest, READINGS_PER_LINE).stream()
                        .map(each -> new Row(
                                each.time().toEpochMilli(), each.raw(), each.value(), each.descriptionVersion()))
                        .toList();
                out.write(Json.mapper().writeValueAsBytes(new Line(series.bridge(), series.sensor(), marks, rows)));
                out.write('\n');
                if (rows.size() < READINGS_PER_LINE) {
                    break;
                }
                marks = List.of();
                rest = new Span(rows.get(rows.size() - 1).epochMillis() + 1, rest.to());
            }
        }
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
                List<SeriesStore.Refusal> refusals = store.write(line.readings().stream()
                        .map(row ->
                                new Point(series, row.epochMillis(), row.raw(), row.value(), row.descriptionVersion()))
                        .toList());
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

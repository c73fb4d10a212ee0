package org.bearingwatch.formats.table;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import org.bearingwatch.formats.text.Messages;
import org.bearingwatch.model.bridge.Bridge;
import org.bearingwatch.model.reading.Reading;
import org.jspecify.annotations.Nullable;

/**
 * The readings of a bridge's data files, raw and oldest first. All files are read before the first reading is handed
 * over, so that a file which must be refused leaves nothing half done. Memory does not grow with their size.
 */
public final class DataFiles implements Iterator<Reading>, AutoCloseable {
    private final Bridge bridge;
    private final TimeSorter sorter;
    private Iterator<TimeSorter.Point> points;
    private final ReadReport report;
    private TimeSorter.@Nullable Point previous;
    private long contradictions;

    private DataFiles(Bridge bridge, TimeSorter sorter, ReadReport report) {
        this.bridge = bridge;
        this.sorter = sorter;
        this.points = sorter.sorted();
        this.report = report;
    }

    /**
     * @param now rows from further ahead than {@link Reading#CLOCK_TOLERANCE} are set aside
     * @throws UncheckedIOException if there is no room for the temporary file that large inputs need
     */
    public static DataFiles read(Bridge bridge, List<Path> files, Instant now) throws DataFileException {
        TimeSorter sorter = new TimeSorter(TimeSorter.RUN_LENGTH);
        Collector collector = new Collector(bridge, now, sorter);
        Channels channels = new Channels(bridge);
        try {
            for (Path file : new LinkedHashSet<>(files)) {
                readTable(file, channels, collector);
            }
            return new DataFiles(bridge, sorter, collector.report());
        } catch (DataFileException | RuntimeException e) {
            sorter.close();
            throw e;
        }
    }

    private static void readTable(Path file, Channels channels, Collector collector) throws DataFileException {
        try {
            Survey.Result survey = Survey.of(file, channels);
            Header header = survey.header();
            if (header == null) {
                return;
            }
            Conventions conventions = Conventions.of(file, survey.delimiter(), header);
            TableReader reader = new TableReader(file, channels, header, conventions, collector);
            try (DelimitedRows rows = new DelimitedRows(file, survey.delimiter())) {
                for (Row row = rows.next(); row != null; row = rows.next()) {
                    reader.take(row);
                }
            }
            reader.end();
        } catch (IOException e) {
            throw new DataFileException(file, Messages.whyUnreadable(e));
        }
    }

    /** Starts again with the oldest reading, without reading the files again. */
    public void rewind() {
        points = sorter.sorted();
        previous = null;
        contradictions = 0;
    }

    public ReadReport report() {
        return report;
    }

    /** How many of the readings handed over so far share sensor and time with another, but not its value. */
    public long contradictions() {
        return contradictions;
    }

    @Override
    public boolean hasNext() {
        return points.hasNext();
    }

    @Override
    public Reading next() {
        TimeSorter.Point point = points.next();
        if (previous != null
                && previous.epochMillis() == point.epochMillis()
                && previous.sensor() == point.sensor()
                && previous.raw() != point.raw()) {
            contradictions++;
        }
        previous = point;
        return new Reading(
                bridge.id(),
                bridge.sensors().get(point.sensor()).id(),
                Instant.ofEpochMilli(point.epochMillis()),
                point.raw());
    }

    @Override
    public void close() {
        sorter.close();
    }
}

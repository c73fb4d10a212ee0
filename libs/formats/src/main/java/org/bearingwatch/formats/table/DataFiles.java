package org.bearingwatch.formats.table;

import java.nio.file.Path;
import java.time.Instant;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.LongConsumer;
import org.bearingwatch.model.bridge.Bridge;
import org.bearingwatch.model.reading.Reading;
import org.jspecify.annotations.Nullable;

/**
 * The readings of a bridge's data files, raw and oldest first. All files are read before the first reading is handed
 * over, so that a file which must be refused leaves nothing half done. Memory does not grow with their size.
 */
public final class DataFiles implements Iterator<Reading>, AutoCloseable {
    private static final int READINGS_BETWEEN_PROGRESS = 1 << 12;

    private final Bridge bridge;
    private final TimeSorter sorter;
    private Iterator<TimeSorter.Point> points;
    private final ReadReport report;
    private TimeSorter.@Nullable Point previous;
    private long contradictions;
    private long count;
    private LongConsumer handedOver = unheard -> {};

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
    public static DataFiles read(
            Bridge bridge, List<DataFile> files, ReadOptions options, Instant now, Progress progress)
            throws DataFileException {
        TimeSorter sorter = new TimeSorter(TimeSorter.RUN_LENGTH);
        Collector collector = new Collector(bridge, now, sorter);
        FileReader reader = new FileReader(bridge, collector, options, now);
        Set<DataFile> distinct = new LinkedHashSet<>(files);
        double all = (double)
                Math.max(1, distinct.stream().mapToLong(DataFiles::size).sum());
        try {
            long done = 0;
            for (DataFile file : distinct) {
                long before = done;
                progress.reading(file.name(), (double) before / all);
                reader.read(file, bytes -> progress.reading(file.name(), Math.min(1, (double) (before + bytes) / all)));
                done += size(file);
            }
            return new DataFiles(bridge, sorter, collector.report());
        } catch (DataFileException | RuntimeException e) {
            sorter.close();
            throw e;
        }
    }

    /** With no options, and nobody watching. */
    public static DataFiles read(Bridge bridge, List<Path> files, Instant now) throws DataFileException {
        return read(bridge, files.stream().map(DataFile::of).toList(), ReadOptions.NONE, now, Progress.NONE);
    }

    private static long size(DataFile file) {
        return file.path().toFile().length();
    }

    /** The number of readings in all. */
    public long size() {
        return report.files().stream().mapToLong(ReadReport.FileRead::readings).sum();
    }

    /** From now on, the listener hears now and then how many readings have been handed over since the start or a rewind. */
    public void onProgress(LongConsumer listener) {
        handedOver = listener;
    }

    /** Starts again with the oldest reading, without reading the files again. */
    public void rewind() {
        points = sorter.sorted();
        previous = null;
        contradictions = 0;
        count = 0;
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
        if (++count % READINGS_BETWEEN_PROGRESS == 0) {
            handedOver.accept(count);
        }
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

package org.bearingwatch.formats.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.PriorityQueue;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Sorts any number of readings in little memory: sorted runs go to a temporary file, and are merged from there. */
final class TimeSorter implements AutoCloseable {
    static final int RUN_LENGTH = 1 << 19;

    private static final int POINT_BYTES = Long.BYTES + Short.BYTES + Double.BYTES;
    private static final int BUFFER_BYTES = POINT_BYTES * 2_048;

    private final int runLength;
    private final List<Point> unsorted = new ArrayList<>();
    private final List<Iterable<Point>> runs = new ArrayList<>();
    private @Nullable FileChannel spill;

    /** The order is total, so that neither the order of rows nor that of files can change a result. */
    record Point(long epochMillis, int sensor, double raw) implements Comparable<Point> {
        @Override
        public int compareTo(Point other) {
            if (epochMillis != other.epochMillis) {
                return Long.compare(epochMillis, other.epochMillis);
            }
            return sensor != other.sensor ? Integer.compare(sensor, other.sensor) : Double.compare(raw, other.raw);
        }
    }

    TimeSorter(int runLength) {
        this.runLength = runLength;
    }

    void add(Point point) {
        unsorted.add(point);
        if (unsorted.size() == runLength) {
            try {
                writeRun();
            } catch (IOException e) {
                throw noRoom(e);
            }
        }
    }

    private void writeRun() throws IOException {
        if (spill == null) {
            spill = FileChannel.open(
                    Files.createTempFile("bearingwatch-", ".sort"),
                    StandardOpenOption.READ,
                    StandardOpenOption.WRITE,
                    StandardOpenOption.DELETE_ON_CLOSE);
        }
        Collections.sort(unsorted);
        long start = spill.position();
        ByteBuffer buffer = ByteBuffer.allocate(BUFFER_BYTES);
        for (Point point : unsorted) {
            buffer.putLong(point.epochMillis()).putShort((short) point.sensor()).putDouble(point.raw());
            if (!buffer.hasRemaining()) {
                drain(buffer, spill);
            }
        }
        drain(buffer, spill);
        FileChannel channel = spill;
        int length = unsorted.size();
        runs.add(() -> new StoredRun(channel, start, length));
        unsorted.clear();
    }

    private static void drain(ByteBuffer buffer, FileChannel channel) throws IOException {
        buffer.flip();
        while (buffer.hasRemaining()) {
            channel.write(buffer);
        }
        buffer.clear();
    }

    /** Everything that was added, in order. */
    Iterator<Point> sorted() {
        Collections.sort(unsorted);
        record Head(Point point, Iterator<Point> rest) {}
        PriorityQueue<Head> heads = new PriorityQueue<>(Comparator.comparing(Head::point));
        Stream.concat(runs.stream(), Stream.of(unsorted))
                .map(Iterable::iterator)
                .filter(Iterator::hasNext)
                .forEach(run -> heads.add(new Head(run.next(), run)));
        return new Iterator<>() {
            @Override
            public boolean hasNext() {
                return !heads.isEmpty();
            }

            @Override
            public Point next() {
                Head head = heads.remove();
                if (head.rest().hasNext()) {
                    heads.add(new Head(head.rest().next(), head.rest()));
                }
                return head.point();
            }
        };
    }

    @Override
    public void close() {
        try {
            if (spill != null) {
                spill.close();
            }
        } catch (IOException e) {
            throw noRoom(e);
        }
    }

    private static UncheckedIOException noRoom(IOException cause) {
        return new UncheckedIOException(
                "cannot sort the readings in " + System.getProperty("java.io.tmpdir") + ": " + cause.getMessage(),
                cause);
    }

    private static final class StoredRun implements Iterator<Point> {
        private final FileChannel channel;
        private final ByteBuffer buffer = ByteBuffer.allocate(BUFFER_BYTES).limit(0);
        private long position;
        private int left;

        StoredRun(FileChannel channel, long position, int length) {
            this.channel = channel;
            this.position = position;
            this.left = length;
        }

        @Override
        public boolean hasNext() {
            return left > 0;
        }

        @Override
        public Point next() {
            if (left == 0) {
                throw new NoSuchElementException();
            }
            if (!buffer.hasRemaining()) {
                refill();
            }
            left--;
            return new Point(buffer.getLong(), buffer.getShort(), buffer.getDouble());
        }

        private void refill() {
            buffer.clear().limit(Math.min(BUFFER_BYTES, left * POINT_BYTES));
            try {
                while (buffer.hasRemaining()) {
                    if (channel.read(buffer, position + buffer.position()) < 0) {
                        throw new IOException("the temporary file was cut short");
                    }
                }
            } catch (IOException e) {
                throw noRoom(e);
            }
            position += buffer.flip().limit();
        }
    }
}

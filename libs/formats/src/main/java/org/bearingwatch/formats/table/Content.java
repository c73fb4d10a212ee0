package org.bearingwatch.formats.table;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.LongSupplier;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;

/** The bytes of a data file, unpacked if it is gzip. */
final class Content {
    /** Measurements pack by a factor of 3 to 30. */
    private static final int GREATEST_RATIO = 200;

    private static final long ALWAYS_ALLOWED = 32L << 20;
    private static final long LARGEST_UNPACKED = 64L << 30;
    private static final int BUFFER = 1 << 16;

    private final DataFile file;
    private final boolean gzip;
    private LongSupplier position = () -> 0;

    Content(DataFile file) throws IOException, DataFileException {
        this.file = file;
        if (Files.exists(file.path()) && !Files.isRegularFile(file.path())) {
            throw new DataFileException(file.name(), "is a folder or a pipe: name the data files themselves");
        }
        try (InputStream in = Files.newInputStream(file.path())) {
            this.gzip = in.read() == 0x1F && in.read() == 0x8B;
        }
    }

    String name() {
        return file.name();
    }

    /** Empty if it has to be unpacked first. */
    Optional<Path> plainFile() {
        return gzip ? Optional.empty() : Optional.of(file.path());
    }

    /** How far into the file the stream that was opened last has got. */
    long position() {
        return position.getAsLong();
    }

    InputStream open() throws IOException {
        Counted packed = new Counted(Files.newInputStream(file.path()), null);
        position = () -> packed.count;
        try {
            return new BufferedInputStream(
                    gzip ? new Counted(new GZIPInputStream(packed, BUFFER), packed) : packed, BUFFER);
        } catch (IOException e) {
            packed.close();
            throw e;
        }
    }

    /** Fewer if the file has no more. */
    byte[] start(int bytes) throws IOException {
        ByteArrayOutputStream start = new ByteArrayOutputStream();
        try (InputStream in = open()) {
            for (int next = in.read(); next >= 0 && start.size() < bytes; next = in.read()) {
                start.write(next);
            }
        } catch (EOFException cutOff) {
            if (start.size() == 0) {
                throw new IOException("the gzip file is cut off", cutOff);
            }
        }
        return start.toByteArray();
    }

    static void checkUnpacked(long unpacked, long packed) throws IOException {
        if (unpacked > LARGEST_UNPACKED) {
            throw new IOException("it unpacks to more than " + (LARGEST_UNPACKED >> 30) + " GiB");
        }
        if (unpacked > ALWAYS_ALLOWED && unpacked / GREATEST_RATIO > packed) {
            throw new IOException("it unpacks to more than " + GREATEST_RATIO + " times its size");
        }
    }

    private static final class Counted extends FilterInputStream {
        private final @Nullable Counted packed;
        private long count;

        Counted(InputStream in, @Nullable Counted packed) {
            super(in);
            this.packed = packed;
        }

        @Override
        public int read(byte[] bytes, int offset, int length) throws IOException {
            int read = in.read(bytes, offset, length);
            count += Math.max(0, read);
            if (packed != null) {
                checkUnpacked(count, packed.count);
            }
            return read;
        }

        /** Else a buffer would read ahead into the error of a file that is cut off, and lose what it has. */
        @Override
        public int available() throws IOException {
            return packed == null ? in.available() : 0;
        }
    }
}

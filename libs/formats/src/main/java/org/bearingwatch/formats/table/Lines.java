package org.bearingwatch.formats.table;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.bearingwatch.formats.text.Encodings;
import org.jspecify.annotations.Nullable;

/** The lines of a text file. Each is decoded on its own, so that one odd byte spoils no other line. */
final class Lines implements Closeable {
    static final int MAX_LENGTH = 1 << 18;

    private final String file;
    private final Reader reader;
    private final boolean narrow;
    private final char[] buffer = new char[1 << 16];
    private final StringBuilder text = new StringBuilder();
    private int position;
    private int filled;
    private long number;
    private boolean afterCarriageReturn;

    private boolean cutOff;
    private boolean atEnd;

    /**
     * @param ended whether a line break follows it
     * @param cutOff whether a gzip file breaks off in it
     */
    record Line(long number, String text, boolean ended, boolean cutOff) {}

    private Lines(String file, Reader reader, boolean narrow) {
        this.file = file;
        this.reader = reader;
        this.narrow = narrow;
    }

    static Lines open(Content content) throws IOException {
        InputStream in = content.open();
        try {
            in.mark(4);
            Optional<Charset> wide = Encodings.wide(in.readNBytes(4));
            in.reset();
            return new Lines(
                    content.name(),
                    new InputStreamReader(in, wide.orElse(StandardCharsets.ISO_8859_1)),
                    wide.isEmpty());
        } catch (IOException e) {
            in.close();
            throw e;
        }
    }

    @Nullable
    Line next() throws IOException, DataFileException {
        text.setLength(0);
        int allBits = 0;
        while (fill()) {
            if (afterCarriageReturn && buffer[position] == '\n') {
                position++;
            }
            afterCarriageReturn = false;
            int start = position;
            while (position < filled && buffer[position] != '\n' && buffer[position] != '\r') {
                allBits |= buffer[position++];
            }
            text.append(buffer, start, position - start);
            if (text.length() > MAX_LENGTH) {
                throw new DataFileException(file, number + 1, "the line has more than " + MAX_LENGTH + " characters");
            }
            if (position < filled) {
                afterCarriageReturn = buffer[position++] == '\r';
                return line(allBits, true);
            }
        }
        Line last = text.isEmpty() && !cutOff ? null : line(allBits, false);
        cutOff = false;
        return last;
    }

    private boolean fill() throws IOException {
        if (position == filled) {
            position = 0;
            filled = atEnd ? 0 : Math.max(0, read());
            atEnd = filled == 0;
        }
        return filled > 0;
    }

    private int read() throws IOException {
        try {
            return reader.read(buffer);
        } catch (EOFException e) {
            cutOff = true;
            return -1;
        }
    }

    private Line line(int allBits, boolean ended) {
        String line = text.toString();
        if (allBits > 0x7F && narrow) {
            line = Encodings.narrow(line.getBytes(StandardCharsets.ISO_8859_1));
        }
        // Files that were joined have byte-order marks further down too.
        return new Line(++number, allBits > 0x7F ? line.replace("\uFEFF", "") : line, ended, cutOff);
    }

    @Override
    public void close() throws IOException {
        reader.close();
    }
}

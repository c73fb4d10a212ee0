package org.bearingwatch.formats.table;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Reads through an xlsx file before the library does, which would hold in memory whatever sizes the file claims. */
final class WorkbookLimits {
    private static final int MOST_PARTS = 10_000;

    /** Sheets are streamed. The other parts, above all the texts that cells share, are held in memory. */
    private static final long LARGEST_HELD_PART = 48L << 20;

    private static final int MOST_CELLS_IN_ROW = 16_384;
    private static final int MOST_COLUMN_LETTERS = 3;

    private final String name;
    private long unpacked;

    /** The last four bytes, the newest lowest. */
    private int recent;

    private int sinceTag;
    private int cells;

    /** Of a cell's reference; −1 outside one. */
    private int letters = -1;

    private WorkbookLimits(String name) {
        this.name = name;
    }

    static void check(String name, Path file) throws IOException, DataFileException {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            if (zip.getEntry("[Content_Types].xml") == null) {
                throw new DataFileException(name, "is a zip file, but no xlsx file: unpack it, or save it as xlsx");
            }
            if (zip.size() > MOST_PARTS) {
                throw new DataFileException(name, "has more than " + MOST_PARTS + " parts");
            }
            WorkbookLimits limits = new WorkbookLimits(name);
            for (ZipEntry part : zip.stream()
                    .filter(entry -> entry.getName().matches("(?is).*\\.(xml|rels)"))
                    .toList()) {
                try (InputStream in = zip.getInputStream(part)) {
                    limits.read(in, part.getName().contains("worksheets/"), Files.size(file));
                }
            }
        }
    }

    private void read(InputStream in, boolean sheet, long packed) throws IOException, DataFileException {
        byte[] buffer = new byte[1 << 16];
        long size = 0;
        for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
            size += read;
            unpacked += read;
            Content.checkUnpacked(unpacked, packed);
            if (!sheet && size > LARGEST_HELD_PART) {
                throw new DataFileException(
                        name, "holds more than " + (LARGEST_HELD_PART >> 20) + " MiB of text cells: save it as CSV");
            }
            for (int index = 0; sheet && index < read; index++) {
                follow(buffer[index]);
            }
        }
    }

    private void follow(byte next) throws DataFileException {
        recent = recent << 8 | (next & 0xFF);
        sinceTag = next == '<' ? 0 : sinceTag + 1;
        if (recent == (' ' << 24 | 'r' << 16 | '=' << 8 | '"')) {
            letters = 0;
        } else {
            letters = letters >= 0 && Character.isLetter(next) ? letters + 1 : -1;
        }
        if ((recent & 0xFFFFFF) == ('<' << 16 | 'c' << 8 | ' ')
                || (recent & 0xFFFFFF) == ('<' << 16 | 'c' << 8 | '>')) {
            cells++;
        } else if (recent == ('<' << 24 | 'r' << 16 | 'o' << 8 | 'w')) {
            cells = 0;
        }
        if (sinceTag > Lines.MAX_LENGTH) {
            throw new DataFileException(name, "a cell has more than " + Lines.MAX_LENGTH + " characters");
        }
        if (letters > MOST_COLUMN_LETTERS || cells > MOST_CELLS_IN_ROW) {
            throw new DataFileException(name, "more than " + Header.MAX_COLUMNS + " columns");
        }
    }
}

package org.bearingwatch.formats.table;

import java.io.Closeable;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import org.bearingwatch.formats.text.Encodings;

/**
 * A file's format, and its tables.
 *
 * @param countsLines whether a row's line stays the same when the file grows
 */
record Recognised(DataFormat format, List<Table> tables, boolean countsLines, Closeable resources)
        implements Closeable {
    private static final int LOOKED_AT = 1_024;

    static Recognised of(Content content) throws IOException, DataFileException {
        byte[] bytes = content.start(LOOKED_AT);
        String raw = new String(bytes, StandardCharsets.ISO_8859_1);
        if (raw.startsWith("PK\3\4")) {
            Workbook workbook = Workbook.open(content);
            return new Recognised(DataFormat.XLSX, workbook.tables(), false, workbook);
        }
        if (raw.startsWith("\320\317\21\340")) {
            throw new DataFileException(
                    content.name(), "is an xls file, or an xlsx file with a password: save it as plain xlsx or CSV");
        }
        String start = Encodings.decode(bytes).stripLeading();
        if (start.matches("(?s)\"?TOB[123].*")) {
            throw new DataFileException(content.name(), "is a binary Campbell file: convert it to TOA5");
        }
        if (start.chars().filter(character -> character < '\t').count() > start.length() / 20) {
            throw new DataFileException(
                    content.name(),
                    "is not text. Tables, TOA5, catman ASCII, xlsx, JSON Lines and gzip of these are read");
        }
        if (start.matches("(?s)\"?HBM_CATMAN.*")) {
            return text(DataFormat.CATMAN, Catman.tables(content), true);
        }
        if (start.matches("(?s)(\\[\\s*)?\\{\\s*\".*")) {
            boolean oneDocument = start.matches("(?s)(\\[|\\{[ \t]*[\r\n]).*");
            return text(
                    DataFormat.JSON,
                    List.of(Table.of(content.name(), () -> JsonRows.open(content, oneDocument))),
                    !oneDocument);
        }
        return text(dialect(start), List.of(DelimitedRows.table(content)), true);
    }

    private static Recognised text(DataFormat format, List<Table> tables, boolean countsLines) {
        return new Recognised(format, tables, countsLines, () -> {});
    }

    /** These differ from other tables in their headings and times, which are understood wherever they occur. */
    private static DataFormat dialect(String start) {
        if (start.matches("(?s)\"?TOA5.*")) {
            return DataFormat.TOA5;
        }
        if (start.toUpperCase(Locale.ROOT).contains("MESS_DATUM")) {
            return DataFormat.DWD;
        }
        return start.contains("Plot Title") || start.contains("LGR S/N") ? DataFormat.HOBO : DataFormat.TABLE;
    }

    @Override
    public void close() throws IOException {
        resources.close();
    }
}

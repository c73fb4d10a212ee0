package org.bearingwatch.formats.table;

import static java.util.Objects.requireNonNullElse;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.bearingwatch.formats.text.Messages;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** An xlsx file, whose visible sheets are tables. The library throws unchecked exceptions at whatever is damaged. */
final class Workbook implements Closeable {
    private static final long DAY_MS = 86_400_000;
    private static final int LAST_DAY = 2_958_465;
    private static final int MOST_SHEETS = 1_000;

    /** Quoted text, escapes, colours and locales, in which a d or an h is no day or hour. */
    private static final Pattern LITERAL = Pattern.compile("\"[^\"]*+\"|[\\\\_*].|\\[(?![hms]+\\])[^\\]]*+\\]");

    private final String name;
    private final ReadableWorkbook book;
    private final @Nullable Path unpacked;
    private final Map<Integer, Shows> byFormat = new HashMap<>();

    private enum Shows {
        NUMBER,
        DATE,
        CLOCK,
        DATE_AND_CLOCK
    }

    private Workbook(String name, ReadableWorkbook book, @Nullable Path unpacked) {
        this.name = name;
        this.book = book;
        this.unpacked = unpacked;
    }

    static Workbook open(Content content) throws IOException, DataFileException {
        Path file = content.plainFile().orElse(null);
        Path unpacked = file == null ? Files.createTempFile("bearingwatch-", ".xlsx") : null;
        try {
            if (unpacked != null) {
                try (InputStream in = content.open();
                        OutputStream out = Files.newOutputStream(unpacked)) {
                    in.transferTo(out);
                }
            }
            Path plain = requireNonNullElse(unpacked, file);
            WorkbookLimits.check(content.name(), plain);
            return new Workbook(
                    content.name(), new ReadableWorkbook(plain.toFile(), new ReadingOptions(true, true)), unpacked);
        } catch (IOException | DataFileException | RuntimeException e) {
            if (unpacked != null) {
                Files.delete(unpacked);
            }
            throw e instanceof DataFileException refusal ? refusal : damaged(content.name(), e);
        }
    }

    private static DataFileException damaged(String name, Exception cause) {
        return new DataFileException(
                name, "cannot be read as xlsx: " + Messages.excerpt(String.valueOf(cause.getMessage())));
    }

    List<Table> tables() {
        List<Sheet> sheets = book.getSheets()
                .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE)
                .limit(MOST_SHEETS)
                .toList();
        return sheets.stream()
                .map(sheet -> Table.of(
                        sheets.size() == 1
                                ? name
                                : name + "[" + Messages.excerpt(String.valueOf(sheet.getName())) + "]",
                        () -> rows(sheet)))
                .toList();
    }

    private Rows rows(Sheet sheet) throws DataFileException {
        try {
            return new SheetRows(sheet.openStream());
        } catch (IOException | RuntimeException e) {
            throw damaged(name, e);
        }
    }

    private final class SheetRows implements Rows {
        private final Stream<org.dhatim.fastexcel.reader.Row> stream;
        private final Iterator<org.dhatim.fastexcel.reader.Row> rows;
        private int width;

        SheetRows(Stream<org.dhatim.fastexcel.reader.Row> stream) {
            this.stream = stream;
            this.rows = stream.iterator();
        }

        @Override
        public @Nullable Row next() throws DataFileException {
            try {
                while (rows.hasNext()) {
                    org.dhatim.fastexcel.reader.Row stored = rows.next();
                    List<String> cells = new ArrayList<>();
                    stored.forEach(cell -> cells.add(cell == null ? "" : text(cell)));
                    Row row = Row.of(stored.getRowNum(), cells);
                    // A sheet does not store the empty cells at a row's end, which does not make it cut off.
                    width = Math.max(width, row.filledWidth());
                    if (row.filledWidth() > 0) {
                        cells.subList(row.filledWidth(), cells.size()).clear();
                        cells.addAll(Collections.nCopies(width - cells.size(), ""));
                        return row;
                    }
                }
                return null;
            } catch (RuntimeException e) {
                throw damaged(name, e);
            }
        }

        @Override
        public void close() {
            stream.close();
        }
    }

    private String text(Cell cell) {
        if (!(cell.getValue() instanceof BigDecimal number)) {
            return Row.unpadded(
                    cell.getValue() == null
                            ? requireNonNullElse(cell.getRawValue(), "")
                            : cell.getValue().toString());
        }
        double value = number.doubleValue();
        Shows shows = cell.getDataFormatId() == null
                ? Shows.NUMBER
                : byFormat.computeIfAbsent(
                        cell.getDataFormatId(), id -> shows(id, requireNonNullElse(cell.getDataFormatString(), "")));
        if (shows == Shows.NUMBER || value < 0 || value > LAST_DAY) {
            return NumberText.spell(value);
        }
        // A day number resolves about a microsecond, and sums of ten minutes drift by more.
        long millis = Math.round(value * DAY_MS);
        long nearestSecond = Math.round(millis / 1000.0) * 1000;
        millis = Math.abs(millis - nearestSecond) <= 5 ? nearestSecond : millis;
        if (shows == Shows.CLOCK && millis <= DAY_MS) {
            return millis == DAY_MS
                    ? "24:00"
                    : LocalTime.ofNanoOfDay(millis * 1_000_000).toString();
        }
        LocalDateTime time = (book.isDate1904() ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30))
                .atStartOfDay()
                .plus(Duration.ofMillis(millis));
        return shows == Shows.DATE && millis % DAY_MS == 0 ? time.toLocalDate().toString() : time.toString();
    }

    /** The ids are those that ECMA-376 builds in. */
    private static Shows shows(int id, String format) {
        String codes = LITERAL.matcher(format.toLowerCase(Locale.ROOT))
                .replaceAll("")
                .replace("general", "")
                .replace("standard", "");
        boolean date = (id >= 14 && id <= 17) || id == 22 || codes.contains("d") || codes.contains("y");
        boolean clock = (id >= 18 && id <= 22) || (id >= 45 && id <= 47) || codes.contains("h") || codes.contains("s");
        if (date) {
            return clock ? Shows.DATE_AND_CLOCK : Shows.DATE;
        }
        return clock ? Shows.CLOCK : Shows.NUMBER;
    }

    @Override
    public void close() throws IOException {
        try {
            book.close();
        } finally {
            if (unpacked != null) {
                Files.delete(unpacked);
            }
        }
    }
}

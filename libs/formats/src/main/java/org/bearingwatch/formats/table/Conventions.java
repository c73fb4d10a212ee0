package org.bearingwatch.formats.table;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import org.bearingwatch.formats.table.TimeText.DateOrder;
import org.bearingwatch.formats.text.Messages;
import org.jspecify.annotations.Nullable;

/**
 * How a file spells dates and numbers, as its own rows show.
 *
 * @param usualWidth the number of cells that most rows have
 */
record Conventions(DateOrder dateOrder, char decimalMark, int usualWidth) {
    /** Reading goes on beyond these only while something is in doubt. */
    private static final int ROWS_SAMPLED = 2_000;

    static Conventions of(Path file, char delimiter, Header header) throws IOException, DataFileException {
        Evidence evidence = new Evidence(file, delimiter, header);
        try (DelimitedRows rows = new DelimitedRows(file, delimiter)) {
            long count = 0;
            for (Row row = rows.next(); row != null; row = rows.next()) {
                if (row.line() > header.row().line()) {
                    evidence.take(row);
                }
                if (++count > ROWS_SAMPLED && !evidence.dateInDoubt() && !evidence.markInDoubt()) {
                    break;
                }
            }
        }
        return new Conventions(evidence.dateOrder(), evidence.decimalMark(), evidence.usualWidth());
    }

    private static final class Evidence {
        private record Example(long line, String text) {}

        private final Path file;
        private final char delimiter;
        private final Header header;
        private final Map<Integer, Long> widths = new TreeMap<>();
        private long dayFirst;
        private long monthFirst;
        private long points;
        private long commas;
        private boolean wholeNumbers;
        private boolean needsOrder;
        private @Nullable Example doubtfulDate;
        private @Nullable Example doubtfulNumber;

        Evidence(Path file, char delimiter, Header header) {
            this.file = file;
            this.delimiter = delimiter;
            this.header = header;
        }

        void take(Row row) {
            String time = header.times().text(row);
            if (!TimeText.startsWithDate(time)) {
                return;
            }
            widths.merge(row.cells().size(), 1L, Long::sum);
            needsOrder |= TimeText.needsOrder(time);
            TimeText.orderShownBy(time).ifPresent(order -> {
                dayFirst += order == DateOrder.DAY_FIRST ? 1 : 0;
                monthFirst += order == DateOrder.MONTH_FIRST ? 1 : 0;
                if (order == DateOrder.UNKNOWN && doubtfulDate == null) {
                    doubtfulDate = new Example(row.line(), time);
                }
            });
            row.cells().forEach(cell -> takeNumber(row, cell));
        }

        private void takeNumber(Row row, String cell) {
            if (NumberText.hasTwoReadings(cell)) {
                if (doubtfulNumber == null && isRead(row, cell)) {
                    doubtfulNumber = new Example(row.line(), cell);
                }
            } else if (!TimeText.startsWithDate(cell)) {
                char mark = NumberText.markOf(cell).orElse(' ');
                points += mark == '.' ? 1 : 0;
                commas += mark == ',' ? 1 : 0;
                wholeNumbers |= !wholeNumbers && cell.length() == 3 && cell.matches("\\d{3}") && isRead(row, cell);
            }
        }

        private boolean isRead(Row row, String cell) {
            return header.layout().columns().stream()
                    .anyMatch(column -> row.cell(column).equals(cell));
        }

        boolean dateInDoubt() {
            return dayFirst == monthFirst && needsOrder;
        }

        boolean markInDoubt() {
            return points == commas && delimiter != ',';
        }

        DateOrder dateOrder() throws DataFileException {
            if (doubtfulDate != null && dateInDoubt()) {
                throw new DataFileException(
                        file,
                        doubtfulDate.line(),
                        Messages.quote(doubtfulDate.text())
                                + " may have the day or the month first, and no other row settles it:"
                                + " write dates like 2025-12-31 or 31.12.2025");
            }
            if (dayFirst == monthFirst) {
                return DateOrder.UNKNOWN;
            }
            return dayFirst > monthFirst ? DateOrder.DAY_FIRST : DateOrder.MONTH_FIRST;
        }

        /** Without other evidence, the mark that goes with the delimiter, unless 987 stands beside 1.012. */
        char decimalMark() throws DataFileException {
            if (points != commas || doubtfulNumber == null) {
                return commas > points ? ',' : '.';
            }
            char mark = doubtfulNumber.text().contains(",") ? ',' : '.';
            boolean settled = mark == ',' ? delimiter == ';' : delimiter == ',' || !wholeNumbers;
            if (!settled) {
                throw new DataFileException(
                        file,
                        doubtfulNumber.line(),
                        Messages.quote(doubtfulNumber.text())
                                + " may be a fraction or thousands, and no other number settles it:"
                                + " save the file with decimal points and without thousands separators");
            }
            return mark;
        }

        /** A single row is no evidence: it may be the one that was cut off. */
        int usualWidth() {
            return widths.entrySet().stream()
                    .filter(width -> width.getValue() > 1)
                    .max(Map.Entry.<Integer, Long>comparingByValue().thenComparing(Map.Entry.comparingByKey()))
                    .map(Map.Entry::getKey)
                    .orElse(Integer.MAX_VALUE);
        }
    }
}

package org.bearingwatch.formats.table;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Spells out times that a table gives as one number: since the epoch, or as digits like 2025123123. */
final class NumericTimes implements Rows {
    private static final int ROWS_SEARCHED = 200;
    private static final Pattern DIGITS = Pattern.compile(
            "(19\\d\\d|20\\d\\d)(0[1-9]|1[0-2])(0[1-9]|[12]\\d|3[01])(?:([01]\\d|2[0-4])(?::?([0-5]\\d)([0-5]\\d)?)?)?");
    private static final Pattern EPOCH = Pattern.compile("(\\d{9,19})(?:[.,](\\d{1,9}))?");

    /** Below it, a number in a column that is not headed as a time is more likely a serial number. */
    private static final Instant EARLIEST_UNHEADED = Instant.parse("2005-01-01T00:00:00Z");

    private final Rows rows;
    private final int column;
    private final Spelling spelling;

    private enum Spelling {
        EPOCH,
        DIGITS,
        /** The German weather service's: UTC, but for its values by the minute before 2000, which are in CET. */
        DWD
    }

    private NumericTimes(Rows rows, int column, Spelling spelling) {
        this.rows = rows;
        this.column = column;
        this.spelling = spelling;
    }

    /** The same rows, if they have dates of their own or no such numbers. */
    static Rows.Source spelledOut(Rows.Source source, ReadOptions options, Instant now)
            throws IOException, DataFileException {
        Map<Integer, String> headed = new TreeMap<>();
        try (Rows rows = source.open()) {
            Row row = rows.next();
            for (int count = 0; row != null && count < ROWS_SEARCHED; count++, row = rows.next()) {
                boolean chosen = options.timeColumn() != null && !headed.isEmpty();
                if (!chosen && hasWholeTime(row) && row.cells().stream().anyMatch(NumberText::isNumber)) {
                    break;
                }
                int column = find(row, headed, now);
                if (column >= 0) {
                    Spelling spelling = spelling(headed.getOrDefault(column, ""), row.cell(column), now);
                    return () -> new NumericTimes(source.open(), column, spelling);
                }
                noteHeadings(row, options, headed);
            }
        }
        return source;
    }

    private static boolean hasWholeTime(Row row) {
        return row.hasDate()
                && row.cells().stream()
                        .anyMatch(cell -> TimeText.startsWithClock(cell)
                                || (DateText.startsWithDate(cell) && !DateText.isDateAlone(cell)));
    }

    private static void noteHeadings(Row row, ReadOptions options, Map<Integer, String> headed) {
        for (int column = 0;
                column < Math.min(row.cells().size(), Header.MAX_COLUMNS) && row.filledWidth() > 1;
                column++) {
            String heading = row.cell(column);
            if (options.timeColumn() == null ? Headings.namesTime(heading) : TimeColumns.isChosen(heading, options)) {
                headed.put(column, heading);
            }
        }
    }

    private static int find(Row row, Map<Integer, String> headed, Instant now) {
        if (headed.isEmpty()) {
            boolean plausible = epoch(row.cell(0))
                    .filter(time -> time.isAfter(EARLIEST_UNHEADED) && time.isBefore(now))
                    .isPresent();
            return row.cells().size() > 1
                            && (plausible
                                    || (row.cell(0).length() >= 10
                                            && DIGITS.matcher(row.cell(0)).matches()))
                    ? 0
                    : -1;
        }
        return headed.keySet().stream()
                .filter(column -> DIGITS.matcher(row.cell(column)).matches()
                        || epoch(row.cell(column)).isPresent())
                .findFirst()
                .orElse(-1);
    }

    /** Ten digits from 1971 on are seconds since the epoch only from 2032 on. */
    private static Spelling spelling(String heading, String cell, Instant now) {
        if (Headings.key(heading).equals("messdatum")) {
            return Spelling.DWD;
        }
        boolean secondsFit =
                cell.length() == 10 && epoch(cell).filter(now::isAfter).isPresent();
        return DIGITS.matcher(cell).matches() && !secondsFit ? Spelling.DIGITS : Spelling.EPOCH;
    }

    /** For a single value, which has no column to go by. */
    static Optional<String> spelledOut(String cell) {
        return cell.length() == 12 || cell.length() == 14
                ? digits(cell, false).or(() -> epoch(cell).map(Instant::toString))
                : epoch(cell).map(Instant::toString);
    }

    /** The count of digits tells seconds from milli-, micro- and nanoseconds for every time from 1973 to 2286. */
    private static Optional<Instant> epoch(String cell) {
        Matcher number = EPOCH.matcher(cell);
        if (cell.length() < 9 || !number.matches() || number.group(1).length() % 3 == 2) {
            return Optional.empty();
        }
        int finerThanSeconds = (number.group(1).length() - 9) / 3 * 3;
        BigDecimal written = new BigDecimal(number.group(1) + "." + requireNonNullElse(number.group(2), "0"));
        return Optional.of(Instant.ofEpochMilli(
                written.movePointRight(3 - finerThanSeconds).longValue()));
    }

    private static Optional<String> digits(String cell, boolean dwd) {
        Matcher parts = DIGITS.matcher(cell);
        if (!parts.matches()) {
            return Optional.empty();
        }
        String date = parts.group(1) + "-" + parts.group(2) + "-" + parts.group(3);
        if (parts.group(4) == null && !dwd) {
            return Optional.of(date);
        }
        String time = date + " " + requireNonNullElse(parts.group(4), "00") + ":"
                + requireNonNullElse(parts.group(5), "00") + ":" + requireNonNullElse(parts.group(6), "00");
        boolean inCet = cell.length() == 12 && cell.startsWith("19");
        return Optional.of(dwd ? time + (inCet ? "+01:00" : "Z") : time);
    }

    @Override
    public @Nullable Row next() throws IOException, DataFileException {
        Row row = rows.next();
        if (row == null) {
            return null;
        }
        String cell = row.cell(column);
        Optional<String> time = spelling == Spelling.EPOCH
                ? epoch(cell).map(Instant::toString)
                : digits(cell, spelling == Spelling.DWD);
        if (time.isEmpty()) {
            return row;
        }
        List<String> cells = new ArrayList<>(row.cells());
        cells.set(column, time.get());
        return new Row(row.line(), cells, row.ended(), row.damage());
    }

    @Override
    public void close() throws IOException {
        rows.close();
    }
}

package org.bearingwatch.formats.table;

import static org.bearingwatch.formats.text.Messages.quote;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * HBM catman's ASCII export. Each channel has a start T0 and a step dt in the header, and may have a column of seconds
 * since T0. The channels that share these make one table.
 */
final class Catman {
    private static final int LONGEST_HEADER = 200;
    private static final Pattern SEPARATOR = Pattern.compile("\"?SEPARATOR: *(\\d{1,3})\\b.*");
    private static final Pattern START = Pattern.compile("T0 *= *(.+)");
    private static final Pattern STEP =
            Pattern.compile("dt *= *(\\d{1,12}(?:[.,]\\d{1,20})?(?:[eE][-+]?\\d{1,2})?) *(ms|s|[µμu]s)");
    private static final Pattern TIME_CHANNEL = Pattern.compile("(?i)(zeit|time|temps|tiempo|tempo)\\b.*");

    private final Content content;
    private final char delimiter;
    private final Row names;
    private final Row units;
    private final Row starts;
    private final Row steps;
    private final long firstLine;

    /**
     * @param stepSeconds 0 if not known
     * @param column of seconds since the start; −1 if there is none
     */
    private record Timing(String start, double stepSeconds, int column) {}

    private Catman(Content content, char delimiter, List<Row> header, long firstLine) throws DataFileException {
        this.content = content;
        this.delimiter = delimiter;
        this.firstLine = firstLine;
        this.names = header.get(0);
        this.units = header.size() > 1 ? header.get(1) : Row.of(names.line(), List.of());
        this.starts = withCellLike(header, START)
                .orElseThrow(
                        () -> new DataFileException(
                                content.name(),
                                names.line(),
                                "the catman header has no row with T0, so the times are not known: export it with channel information"));
        this.steps = withCellLike(header, STEP).orElse(Row.of(starts.line(), List.of()));
    }

    static List<Table> tables(Content content) throws IOException, DataFileException {
        char delimiter = delimiter(content);
        List<Row> header = new ArrayList<>();
        long firstLine = Long.MAX_VALUE;
        try (Rows rows = new DelimitedRows(content, delimiter)) {
            boolean begun = false;
            for (Row row = rows.next();
                    row != null && row.line() <= LONGEST_HEADER && firstLine == Long.MAX_VALUE;
                    row = rows.next()) {
                Header.checkWidth(content.name(), row);
                if (begun && !header.isEmpty() && row.cells().stream().allMatch(NumberText::isNumberOrNothing)) {
                    firstLine = row.line();
                } else if (begun) {
                    header.add(row);
                }
                begun |= row.cell(0).startsWith("MAXLINES");
            }
        }
        if (header.isEmpty()) {
            throw new DataFileException(
                    content.name(), "the catman header is cut off: no channel names follow MAXLINES");
        }
        return new Catman(content, delimiter, header, firstLine).byClock();
    }

    /** A spreadsheet that saves the file again changes the delimiter, but not what the header says of it. */
    private static char delimiter(Content content) throws IOException, DataFileException {
        char stated = '\t';
        try (Lines lines = Lines.open(content)) {
            for (Lines.Line line = lines.next(); line != null && line.number() <= LONGEST_HEADER; line = lines.next()) {
                Matcher separator = SEPARATOR.matcher(line.text());
                stated = separator.matches() ? (char) Integer.parseInt(separator.group(1)) : stated;
                int second = line.text().indexOf("T0", line.text().indexOf("T0") + 1);
                if (line.text().matches("\"?T0.*") && second > 1) {
                    return line.text().charAt(line.text().charAt(second - 1) == '"' ? second - 2 : second - 1);
                }
            }
        }
        return stated;
    }

    private static Optional<Row> withCellLike(List<Row> header, Pattern pattern) {
        return header.stream()
                .filter(row -> row.cells().stream().anyMatch(pattern.asMatchPredicate()))
                .findFirst();
    }

    private List<Table> byClock() throws DataFileException {
        List<Integer> times = IntStream.range(0, names.filledWidth())
                .filter(column -> units.cell(column).equals("s")
                        && TIME_CHANNEL.matcher(names.cell(column)).matches())
                .boxed()
                .toList();
        Map<Timing, List<Integer>> groups = new LinkedHashMap<>();
        for (int column = 0; column < names.filledWidth(); column++) {
            if (!times.contains(column)) {
                groups.computeIfAbsent(clock(column, times), unused -> new ArrayList<>())
                        .add(column);
            }
        }
        if (groups.isEmpty()) {
            throw new DataFileException(content.name(), names.line(), "the catman export has only time channels");
        }
        return groups.entrySet().stream()
                .map(group -> Table.of(content.name(), () -> new Samples(group.getKey(), group.getValue())))
                .toList();
    }

    /** A device's time channel stands before its other channels. */
    private Timing clock(int column, List<Integer> times) {
        double step = step(column);
        int seconds = times.stream()
                .filter(time -> step(time) == step || step == 0)
                .min(Comparator.comparingInt(time -> time < column ? column - time : Header.MAX_COLUMNS + time))
                .orElse(-1);
        Matcher start = START.matcher(starts.cell(column));
        return new Timing(start.matches() ? start.group(1) : starts.cell(column), step, seconds);
    }

    private double step(int column) {
        Matcher step = STEP.matcher(steps.cell(column));
        if (!step.matches()) {
            return 0;
        }
        double count = Double.parseDouble(step.group(1).replace(',', '.'));
        return switch (step.group(2)) {
            case "s" -> count;
            case "ms" -> count / 1e3;
            default -> count / 1e6;
        };
    }

    /** Times are given as {@code T0 + seconds}, which the table's reader adds once it has placed T0 in its zone. */
    private final class Samples implements Rows {
        private final Rows rows = new DelimitedRows(content, delimiter);
        private final Timing clock;
        private final List<Integer> columns;
        private final Deque<Row> header = new ArrayDeque<>();

        Samples(Timing clock, List<Integer> columns) throws IOException {
            this.clock = clock;
            this.columns = columns;
            header.add(Row.of(names.line(), cells("time", names, UnaryOperator.identity())));
            header.add(Row.of(units.line(), cells("", units, UnaryOperator.identity())));
        }

        private List<String> cells(String first, Row row, UnaryOperator<String> spelled) {
            List<String> cells = new ArrayList<>(columns.size() + 1);
            cells.add(first);
            columns.forEach(column -> cells.add(spelled.apply(row.cell(column))));
            return cells;
        }

        @Override
        public @Nullable Row next() throws IOException, DataFileException {
            if (!header.isEmpty()) {
                return header.remove();
            }
            for (Row row = rows.next(); row != null; row = rows.next()) {
                // Slower channels end before the file does.
                Row stored = row;
                if (row.line() >= firstLine
                        && (row.damage() != null
                                || columns.stream()
                                        .anyMatch(column -> !stored.cell(column).isEmpty()))) {
                    return sample(row);
                }
            }
            return null;
        }

        private Row sample(Row row) {
            double seconds = seconds(row);
            String damage = row.damage();
            if (!row.ended()
                    && row.cells().size() <= columns.get(columns.size() - 1) + 1
                    && row.cells().size() < names.filledWidth()) {
                damage = "the row is cut off: it has %d of %d cells"
                        .formatted(row.cells().size(), names.filledWidth());
            } else if (damage == null && !(Math.abs(seconds) < TimeText.LONGEST_RUN_SECONDS)) {
                damage = clock.column < 0
                        ? "the channel has neither dt nor a time column"
                        : quote(row.cell(clock.column)) + " is not a number of seconds";
            }
            // catman writes no thousands separators.
            return new Row(
                    row.line(),
                    cells(
                            TimeText.later(clock.start, seconds),
                            row,
                            cell -> NumberText.withoutDoubt(cell.replace(',', '.'))),
                    row.ended(),
                    damage);
        }

        /** The time column is rounded, so dt counts where the two agree. They differ after a pause in the recording. */
        private double seconds(Row row) {
            double counted =
                    clock.stepSeconds == 0 ? Double.NaN : (double) (row.line() - firstLine) * clock.stepSeconds;
            String cell = row.cell(clock.column).replace(',', '.');
            if (clock.column < 0 || !NumberText.isNumberOrNothing(cell) || cell.isEmpty()) {
                return clock.column < 0 ? counted : Double.NaN;
            }
            double written = NumberText.plain(cell);
            double rounding = 0.51 * Math.pow(10, cell.contains(".") ? cell.indexOf('.') + 1 - cell.length() : 0);
            return Math.abs(written - counted) <= rounding ? counted : written;
        }

        @Override
        public void close() throws IOException {
            rows.close();
        }
    }
}

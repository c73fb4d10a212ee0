package org.bearingwatch.formats.table;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.bearingwatch.formats.text.Messages;

/**
 * Where a table keeps its times.
 *
 * @param clock the column with the time of day; −1 if that stands with the date
 */
record TimeColumns(int date, int clock) {
    /** Found by what a row holds, since the heading can be in any language or encoding. */
    static TimeColumns of(String file, Row header, Row data, ReadOptions options) throws DataFileException {
        if (options.timeColumn() != null) {
            return chosen(file, header, data, options);
        }
        List<Integer> dates = where(data, DateText::startsWithDate);
        List<Integer> clocks = where(data, TimeText::startsWithClock);
        List<Integer> whole = dates.stream()
                .filter(column -> !DateText.isDateAlone(data.cell(column)))
                .toList();
        if (!whole.isEmpty() && (whole.size() == dates.size() || clocks.isEmpty())) {
            return new TimeColumns(choose(file, header, whole), -1);
        }
        int date = choose(file, header, dates);
        if (whole.contains(date)) {
            return new TimeColumns(date, -1);
        }
        // A time of day in an unknown spelling must give a bad time, not midnight.
        List<Integer> candidates = !clocks.isEmpty()
                ? clocks
                : where(header, TimeColumns::namesTimeOfDay).stream()
                        .filter(column -> column != date)
                        .toList();
        return new TimeColumns(date, candidates.isEmpty() ? -1 : choose(file, header, candidates));
    }

    /** A date alone takes the time of day beside it. */
    private static TimeColumns chosen(String file, Row header, Row data, ReadOptions options) throws DataFileException {
        int date = where(header, heading -> isChosen(heading, options)).stream()
                .findFirst()
                .orElseThrow(() -> new DataFileException(
                        file,
                        header.line(),
                        "no column is headed %s, as --time-column says. Found: %s"
                                .formatted(
                                        Messages.quote(requireNonNull(options.timeColumn())),
                                        Survey.listed(header.cells())),
                        ReadOptions.Option.TIME_COLUMN));
        if (TimeText.startsWithClock(data.cell(date)) && DateText.isDateAlone(data.cell(date - 1))) {
            return new TimeColumns(date - 1, date);
        }
        return new TimeColumns(
                date,
                DateText.isDateAlone(data.cell(date)) && TimeText.startsWithClock(data.cell(date + 1)) ? date + 1 : -1);
    }

    static boolean isChosen(String heading, ReadOptions options) {
        String wanted =
                Channels.loose(requireNonNullElse(options.timeColumn(), "").strip());
        return wanted.equals(Channels.loose(heading))
                || wanted.equals(Channels.loose(Headings.split(heading).name()));
    }

    private static boolean namesTimeOfDay(String heading) {
        return Headings.key(heading).matches("time|zeit|uhrzeit|hour|stunde");
    }

    private static List<Integer> where(Row row, Predicate<String> test) {
        return IntStream.range(0, row.cells().size())
                .filter(column -> test.test(row.cell(column)))
                .boxed()
                .toList();
    }

    private static int choose(String file, Row header, List<Integer> columns) throws DataFileException {
        List<Integer> usual = columns.size() == 1
                ? columns
                : columns.stream()
                        .filter(column -> Headings.namesTime(header.cell(column)))
                        .toList();
        if (usual.size() != 1) {
            throw new DataFileException(
                    file,
                    header.line(),
                    "several columns hold times (%s): name the time of measurement with --time-column"
                            .formatted(Survey.listed(
                                    columns.stream().map(header::cell).toList())),
                    ReadOptions.Option.TIME_COLUMN);
        }
        return usual.get(0);
    }

    String text(Row row) {
        return clock < 0 || row.cell(date).isEmpty() ? row.cell(date) : row.cell(date) + " " + row.cell(clock);
    }
}

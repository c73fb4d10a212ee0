package org.bearingwatch.formats.table;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Where a table keeps its times.
 *
 * @param clock the column with the time of day; −1 if that stands with the date
 */
record TimeColumns(int date, int clock) {
    private static final Pattern USUAL_HEADING =
            Pattern.compile("time|timestamp|date|date.?time|zeit|uhrzeit|zeitstempel|datum|datum.?(uhr)?zeit");

    /** Found by what a row holds, since the heading can be in any language or encoding. */
    static TimeColumns of(Path file, Row header, Row data) throws DataFileException {
        List<Integer> dates = where(data, TimeText::startsWithDate);
        List<Integer> clocks = where(data, TimeText::startsWithClock);
        List<Integer> whole = dates.stream()
                .filter(column -> !TimeText.isDateAlone(data.cell(column)))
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

    private static boolean namesTimeOfDay(String heading) {
        return plainName(heading).matches("time|zeit|uhrzeit|hour|stunde");
    }

    private static String plainName(String heading) {
        return Channels.loose(Units.split(heading).name());
    }

    private static List<Integer> where(Row row, Predicate<String> test) {
        return IntStream.range(0, row.cells().size())
                .filter(column -> test.test(row.cell(column)))
                .boxed()
                .toList();
    }

    private static int choose(Path file, Row header, List<Integer> columns) throws DataFileException {
        List<Integer> usual = columns.size() == 1
                ? columns
                : columns.stream()
                        .filter(column -> USUAL_HEADING
                                .matcher(plainName(header.cell(column)))
                                .matches())
                        .toList();
        if (usual.size() != 1) {
            throw new DataFileException(
                    file,
                    header.line(),
                    "several columns hold times (%s): head only the time of measurement \"time\""
                            .formatted(Survey.listed(
                                    columns.stream().map(header::cell).toList())));
        }
        return usual.get(0);
    }

    String text(Row row) {
        return clock < 0 || row.cell(date).isEmpty() ? row.cell(date) : row.cell(date) + " " + row.cell(clock);
    }
}

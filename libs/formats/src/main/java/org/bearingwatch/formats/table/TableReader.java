package org.bearingwatch.formats.table;

import static org.bearingwatch.formats.text.Messages.quote;

import java.time.ZoneId;
import java.time.zone.ZoneOffsetTransition;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.bearingwatch.formats.table.Layout.Cell;
import org.jspecify.annotations.Nullable;

/** Turns the rows of one table into readings, in the order of the file but for the hour that comes twice. */
final class TableReader {
    private static final int MAX_HELD_CELLS = 500_000;
    /** This many cells with the same number of decimals show that a logger always writes as many. */
    private static final int CELLS_THAT_FIX_DECIMALS = 20;

    private final String file;
    private final Channels channels;
    private final Conventions conventions;
    private final ReadOptions options;
    private final Collector.Account account;
    private final Set<String> strangers = new LinkedHashSet<>();
    private final Map<String, RepeatedHour> series = new HashMap<>();
    private Header header;
    private Optional<ZoneId> zone = Optional.empty();
    private int leastWidth;
    private int greatestWidth;
    private boolean belowHeader = true;
    private boolean anyMapped;
    private long heldCells;
    private int lastDecimals;
    private long rowsWithTheseDecimals;
    private boolean begun;
    private boolean atEnd;

    /** A long table repeats each time for every sensor. */
    private @Nullable Placed lastTime;

    /** @param change of the clocks, if the local time falls into one */
    private record Placed(
            String text,
            TimeText time,
            ZoneId zone,
            @Nullable ZoneOffsetTransition change,
            long epochMillis) {}

    TableReader(
            String file,
            Channels channels,
            Header header,
            Conventions conventions,
            ReadOptions options,
            Collector.Account account) {
        this.file = file;
        this.channels = channels;
        this.header = header;
        this.conventions = conventions;
        this.options = options;
        this.account = account;
        adopt(header);
    }

    private void adopt(Header next) {
        header = next;
        zone = next.zone().or(() -> Optional.ofNullable(options.timeZone()));
        greatestWidth = next.row().cells().size();
        // Some writers leave out a last column for remarks when it is empty.
        leastWidth = Math.max(next.neededWidth(), Math.min(next.row().filledWidth(), conventions.usualWidth()));
        belowHeader = true;
        lastTime = null;
        next.unmapped().forEach(name -> account.unmapped(file, name));
    }

    void take(Row row) throws DataFileException {
        try {
            if (begun) {
                takeBelowHeader(row);
            } else if (row.line() < header.row().line()) {
                takeTitle(row);
            } else {
                begun = true;
            }
        } catch (BadCell e) {
            account.reject(file, row.line(), e.reason());
        }
    }

    void end() {
        atEnd = true;
        series.values().forEach(RepeatedHour::end);
    }

    boolean anyMapped() {
        return anyMapped;
    }

    /** The names in a long table that belong to no sensor. */
    Set<String> strangers() {
        return strangers;
    }

    private void takeTitle(Row row) throws BadCell {
        if (DateText.startsWithDate(header.times().text(row)) && row.filledWidth() >= leastWidth) {
            throw new BadCell("the row stands above the header");
        }
    }

    private void takeBelowHeader(Row row) throws BadCell, DataFileException {
        if (row.damage() != null) {
            throw new BadCell(row.damage());
        }
        String time = header.times().text(row);
        boolean known = lastTime != null && lastTime.text().equals(time);
        if (!known && !DateText.startsWithDate(time) && isNotData(row)) {
            return;
        }
        belowHeader = false;
        checkWidth(row);
        List<Cell> cells = header.layout().cells(row);
        if (cells.isEmpty()) {
            if (header.layout() instanceof LongLayout) {
                noteStranger(header.layout().series(row));
            }
            return;
        }
        anyMapped = true;
        if (isLoggerEvent(row, cells)) {
            return;
        }
        place(row, time, cells);
    }

    private void noteStranger(String name) {
        if (strangers.size() < ReadReport.MAX_LISTED && strangers.add(name)) {
            account.unmapped(file, name);
        }
    }

    /** HOBO loggers note a button or a readout in a row of its own, which is no missed reading. */
    private static boolean isLoggerEvent(Row row, List<Cell> cells) {
        return cells.get(0).text().isEmpty()
                && cells.stream().allMatch(cell -> cell.text().isEmpty())
                && row.cells().stream()
                        .anyMatch(cell -> cell.equalsIgnoreCase("Logged") || cell.equalsIgnoreCase("Protokolliert"));
    }

    /** True for a comment or a row of units. */
    private boolean isNotData(Row row) throws BadCell, DataFileException {
        Optional<Header> next = header.replacedBy(file, row, channels);
        if (next.isPresent()) {
            boolean same = next.get().row().cells().equals(header.row().cells());
            adopt(next.get());
            throw new BadCell(same ? "the header again" : "another header, which applies to the rows below it");
        }
        if (row.cell(0).startsWith("#") && !row.hasDate() && row.filledWidth() < leastWidth) {
            return true;
        }
        if (!belowHeader
                || !(header.layout() instanceof WideLayout wide)
                || row.cells().size() < header.neededWidth()
                || wide.cells(row).stream().anyMatch(cell -> cell.text().matches("[-+−]?[.,]?\\d.*"))) {
            return false;
        }
        try {
            wide.adoptUnits(row::cell);
        } catch (BadCell e) {
            throw new DataFileException(file, row.line(), e.reason());
        }
        zone = TimeText.zoneInHeading(row.cell(header.times().date())).or(() -> zone);
        return !header.times().text(row).matches(".*\\d{4}.*");
    }

    private void checkWidth(Row row) throws BadCell {
        if (row.cells().size() < leastWidth) {
            throw new BadCell("the row is cut off: it has %d of %d cells"
                    .formatted(row.cells().size(), leastWidth));
        }
        if (row.filledWidth() > greatestWidth) {
            throw new BadCell(
                    "the row has %d cells, and the header only %d".formatted(row.filledWidth(), greatestWidth));
        }
        String last = row.cell(row.cells().size() - 1);
        int mark = last.lastIndexOf(conventions.decimalMark());
        int decimals = mark < 0 ? 0 : last.length() - mark - 1;
        if (!row.ended()
                && decimals < lastDecimals
                && rowsWithTheseDecimals >= CELLS_THAT_FIX_DECIMALS
                && header.layout().columns().contains(row.cells().size() - 1)
                && last.matches("[-+]?\\d+[.,]?\\d*")) {
            throw new BadCell("the row is cut off: the file ends in the middle of the number " + quote(last));
        }
        // One other count of decimals shows that trailing zeros are dropped, and rules this test out for good.
        boolean fixed = rowsWithTheseDecimals == 0 || (rowsWithTheseDecimals > 0 && decimals == lastDecimals);
        rowsWithTheseDecimals = fixed ? rowsWithTheseDecimals + 1 : -1;
        lastDecimals = decimals;
    }

    private Placed placed(Row row, String text) throws BadCell, DataFileException {
        if (lastTime != null && lastTime.text().equals(text)) {
            return lastTime;
        }
        TimeText time = TimeText.parse(text, conventions.dateOrder());
        ZoneId applies = time.offset() != null ? time.offset() : zone.orElse(null);
        if (applies == null) {
            throw new DataFileException(
                    file,
                    row.line(),
                    quote(text)
                            + " has no offset from UTC: set timeZone in the bridge file or give --time-zone, such as Europe/Berlin or +01:00",
                    ReadOptions.Option.TIME_ZONE);
        }
        lastTime = new Placed(
                text,
                time,
                applies,
                applies.getRules().getTransition(time.local()),
                time.local().atZone(applies).toInstant().toEpochMilli());
        return lastTime;
    }

    private void place(Row row, String text, List<Cell> cells) throws BadCell, DataFileException {
        Placed placed = placed(row, text);
        TimeText time = placed.time();
        RepeatedHour hour =
                series.computeIfAbsent(cells.get(0).channel().sensor().id(), unused -> new RepeatedHour());
        ZoneOffsetTransition change = placed.change();
        DataRow data = new DataRow(row.line(), text, time.laterMillis(), cells);
        if (change == null) {
            long epochMillis = placed.epochMillis();
            heldCells -= (long) hour.size() * cells.size();
            hour.pass(epochMillis);
            data.at(epochMillis);
        } else if (change.isGap()) {
            throw new BadCell(
                    "%s does not exist in %s, where the clocks went forward; if the logger's did not, set timeZone to %s"
                            .formatted(quote(text), placed.zone(), change.getOffsetBefore()));
        } else {
            heldCells += cells.size();
            if (heldCells > MAX_HELD_CELLS) {
                throw new DataFileException(
                        file,
                        row.line(),
                        "more than %d values in the hour that comes twice: write the times with their offset"
                                .formatted(MAX_HELD_CELLS));
            }
            hour.hold(time.local(), change, data);
        }
    }

    private final class DataRow implements RepeatedHour.Placement {
        private final long line;
        private final String time;
        private final long laterMillis;
        private final List<Cell> cells;

        DataRow(long line, String time, long laterMillis, List<Cell> cells) {
            this.laterMillis = laterMillis;
            this.line = line;
            this.time = time;
            this.cells = cells;
        }

        /** A bad number does not take the good ones beside it along: one of them may be the alert. */
        @Override
        public void at(long startMillis) {
            long epochMillis = startMillis + laterMillis;
            Optional<String> implausible = account.whyImplausible(epochMillis);
            if (implausible.isPresent()) {
                account.reject(file, line, quote(time) + " " + implausible.get());
                return;
            }
            List<String> reasons = new ArrayList<>();
            for (Cell cell : cells) {
                try {
                    double stated =
                            NumberText.parse(cell.text(), conventions.decimalMark(), conventions.markIsChosen());
                    account.take(
                            line,
                            cell.channel().index(),
                            epochMillis,
                            cell.conversion().apply(stated));
                    if (cell.conversion().note() != null) {
                        account.note(cell.conversion().note());
                    }
                } catch (BadCell e) {
                    reasons.add("sensor " + cell.channel().sensor().id() + ": " + e.reason());
                }
            }
            if (!reasons.isEmpty()) {
                account.reject(
                        file,
                        line,
                        reasons.get(0) + (reasons.size() > 1 ? " (and " + (reasons.size() - 1) + " more)" : ""));
            }
        }

        @Override
        public void undecided() {
            if (atEnd && account.postpone(line)) {
                return;
            }
            account.reject(
                    file,
                    line,
                    quote(time)
                            + " comes twice when the clocks go back, and the rows around it do not show which is meant;"
                            + " add its offset, or set timeZone to a fixed one if the logger keeps no summer time");
        }
    }
}

package org.bearingwatch.formats.table;

import static org.bearingwatch.formats.text.Messages.quote;

import java.nio.file.Path;
import java.time.ZoneId;
import java.time.zone.ZoneOffsetTransition;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.bearingwatch.formats.table.Layout.Cell;

/** Turns the rows of one table into readings, in the order of the file but for the hour that comes twice. */
final class TableReader {
    private static final int MAX_HELD_CELLS = 500_000;
    /** This many cells with the same number of decimals show that a logger always writes as many. */
    private static final int CELLS_THAT_FIX_DECIMALS = 20;

    private final Path file;
    private final Channels channels;
    private final Conventions conventions;
    private final Collector collector;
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

    TableReader(Path file, Channels channels, Header header, Conventions conventions, Collector collector) {
        this.file = file;
        this.channels = channels;
        this.header = header;
        this.conventions = conventions;
        this.collector = collector;
        adopt(header);
    }

    private void adopt(Header next) {
        header = next;
        zone = next.zone().or(() -> Optional.ofNullable(channels.bridge().timeZone()));
        greatestWidth = next.row().cells().size();
        // Some writers leave out a last column for remarks when it is empty.
        leastWidth = Math.max(next.neededWidth(), Math.min(next.row().filledWidth(), conventions.usualWidth()));
        belowHeader = true;
        next.unmapped().forEach(name -> collector.unmapped(file, name));
    }

    void take(Row row) throws DataFileException {
        try {
            if (row.line() < header.row().line()) {
                takeTitle(row);
            } else if (row.line() > header.row().line()) {
                takeBelowHeader(row);
            }
        } catch (BadCell e) {
            collector.reject(file, row.line(), e.reason());
        }
    }

    void end() throws DataFileException {
        series.values().forEach(RepeatedHour::end);
        List<String> names = collector.unmappedIn(file);
        if (!anyMapped
                && header.layout() instanceof LongLayout
                && names.size() > header.unmapped().size()) {
            throw Survey.nothingMapped(file, channels, "name in the sensor column", names);
        }
    }

    private void takeTitle(Row row) throws BadCell {
        if (TimeText.startsWithDate(header.times().text(row)) && row.filledWidth() >= leastWidth) {
            throw new BadCell("the row stands above the header");
        }
    }

    private void takeBelowHeader(Row row) throws BadCell, DataFileException {
        if (row.ending() == Row.Ending.INSIDE_QUOTES) {
            throw new BadCell("a quote is not closed: the row is cut off or damaged");
        }
        String time = header.times().text(row);
        if (!TimeText.startsWithDate(time) && isNotData(row)) {
            return;
        }
        belowHeader = false;
        checkWidth(row);
        List<Cell> cells = header.layout().cells(row);
        if (cells.isEmpty()) {
            if (header.layout() instanceof LongLayout) {
                collector.unmapped(file, header.layout().series(row));
            }
            return;
        }
        anyMapped = true;
        place(row, time, cells);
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
        for (Cell cell : wide.cells(row)) {
            Optional<String> conflict =
                    Units.conflict(cell.text(), cell.channel().sensor());
            if (conflict.isPresent()) {
                throw new DataFileException(file, row.line(), conflict.get());
            }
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
        if (row.ending() == Row.Ending.END_OF_FILE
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

    private void place(Row row, String text, List<Cell> cells) throws BadCell, DataFileException {
        TimeText time = TimeText.parse(text, conventions.dateOrder());
        ZoneId applies = time.offset() != null ? time.offset() : zone.orElse(null);
        if (applies == null) {
            throw new DataFileException(
                    file,
                    row.line(),
                    quote(text)
                            + " has no offset from UTC: set timeZone in the bridge file, such as Europe/Berlin or +01:00");
        }
        RepeatedHour hour =
                series.computeIfAbsent(cells.get(0).channel().sensor().id(), unused -> new RepeatedHour());
        ZoneOffsetTransition change = applies.getRules().getTransition(time.local());
        DataRow data = new DataRow(row.line(), text, cells);
        if (change == null) {
            long epochMillis = time.local().atZone(applies).toInstant().toEpochMilli();
            heldCells -= (long) hour.size() * cells.size();
            hour.pass(epochMillis);
            data.at(epochMillis);
        } else if (change.isGap()) {
            throw new BadCell(
                    "%s does not exist in %s, where the clocks went forward; if the logger's did not, set timeZone to %s"
                            .formatted(quote(text), applies, change.getOffsetBefore()));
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
        private final List<Cell> cells;

        DataRow(long line, String time, List<Cell> cells) {
            this.line = line;
            this.time = time;
            this.cells = cells;
        }

        /** A bad number does not take the good ones beside it along: one of them may be the alert. */
        @Override
        public void at(long epochMillis) {
            Optional<String> implausible = collector.whyImplausible(epochMillis);
            if (implausible.isPresent()) {
                collector.reject(file, line, quote(time) + " " + implausible.get());
                return;
            }
            List<String> reasons = new ArrayList<>();
            for (Cell cell : cells) {
                try {
                    collector.take(
                            cell.channel().index(),
                            epochMillis,
                            NumberText.parse(cell.text(), conventions.decimalMark()));
                } catch (BadCell e) {
                    reasons.add("sensor " + cell.channel().sensor().id() + ": " + e.reason());
                }
            }
            if (!reasons.isEmpty()) {
                collector.reject(
                        file,
                        line,
                        reasons.get(0) + (reasons.size() > 1 ? " (and " + (reasons.size() - 1) + " more)" : ""));
            }
        }

        @Override
        public void undecided() {
            collector.reject(
                    file,
                    line,
                    quote(time)
                            + " comes twice when the clocks go back, and the rows around it do not show which is meant;"
                            + " add its offset, or set timeZone to a fixed one if the logger keeps no summer time");
        }
    }
}

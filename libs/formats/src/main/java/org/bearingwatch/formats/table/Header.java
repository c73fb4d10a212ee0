package org.bearingwatch.formats.table;

import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** A header row and what follows from it. */
record Header(Row row, Layout layout, TimeColumns times) {
    static final int MAX_COLUMNS = 10_000;

    static void checkWidth(String file, Row row) throws DataFileException {
        if (row.cells().size() > MAX_COLUMNS) {
            throw new DataFileException(file, row.line(), "more than " + MAX_COLUMNS + " columns");
        }
    }

    /** @throws DataFileException if the header leaves in doubt what the values are */
    static Header checked(String file, Row row, Layout layout, TimeColumns times) throws DataFileException {
        Optional<String> conflict = layout.conflict();
        if (conflict.isPresent()) {
            throw new DataFileException(file, row.line(), conflict.get());
        }
        return new Header(row, layout, times);
    }

    /** The header that a row without a date sets for the rows below it, as where files were joined. */
    Optional<Header> replacedBy(String file, Row next, Channels channels) throws DataFileException {
        checkWidth(file, next);
        Optional<Layout> nextLayout = Layout.of(next, channels);
        int date = position(times.date(), next);
        if (date < 0 && nextLayout.isEmpty()) {
            return Optional.empty();
        }
        if (date < 0 && (layout instanceof LongLayout || next.filledWidth() < row.filledWidth())) {
            return Optional.empty();
        }
        int clock = position(times.clock(), next);
        TimeColumns moved = new TimeColumns(date < 0 ? times.date() : date, clock < 0 ? times.clock() : clock);
        return Optional.of(checked(file, next, nextLayout.orElseGet(() -> new WideLayout(next, channels)), moved));
    }

    private int position(int column, Row other) {
        String heading = Channels.loose(row.cell(column));
        return heading.isEmpty() || other.filledWidth() < 2
                ? -1
                : other.cells().stream().map(Channels::loose).toList().indexOf(heading);
    }

    /** The number of cells that a row needs for everything that is read. */
    int neededWidth() {
        return 1
                + Math.max(
                        Math.max(times.date(), times.clock()),
                        layout.columns().stream().max(Integer::compare).orElse(0));
    }

    List<String> unmapped() {
        Set<Integer> read = layout.columns();
        return IntStream.range(0, row.filledWidth())
                .filter(column -> !read.contains(column) && column != times.date() && column != times.clock())
                .mapToObj(row::cell)
                .filter(heading -> !heading.isEmpty())
                .toList();
    }

    Optional<ZoneId> zone() {
        return TimeText.zoneInHeading(row.cell(times.date()) + " " + row.cell(times.clock()));
    }
}

package org.bearingwatch.formats.table;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Every format comes down to one or more of these: a text file, a sheet, the channels that share a clock.
 *
 * @param splits the ways in which it might be split into cells
 */
record Table(String name, List<Split> splits) {
    /** @param delimiter a comma for what has none, since its numbers have decimal points */
    record Split(Rows.Source rows, char delimiter) {}

    /** Without a last row that is still being written. */
    Table finishedRows() {
        return new Table(
                name,
                splits.stream()
                        .map(split -> new Split(() -> new Finished(split.rows.open()), split.delimiter))
                        .toList());
    }

    private record Finished(Rows rows) implements Rows {
        @Override
        public @Nullable Row next() throws IOException, DataFileException {
            Row row = rows.next();
            return row == null || row.ended() ? row : null;
        }

        @Override
        public void close() throws IOException {
            rows.close();
        }
    }

    static Table of(String name, Rows.Source rows) {
        return new Table(name, List.of(new Split(rows, ',')));
    }
}

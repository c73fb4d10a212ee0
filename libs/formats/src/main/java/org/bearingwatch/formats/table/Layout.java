package org.bearingwatch.formats.table;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.bearingwatch.formats.table.Channels.Channel;

/** Where the values stand in a table's rows. */
sealed interface Layout permits WideLayout, LongLayout {
    /** The text of one value, and the sensor that it is for. */
    record Cell(int column, Channel channel, String text, Conversion conversion) {}

    /** Empty if the row is not a header that names one of the bridge's sensors, or that of a long table. */
    static Optional<Layout> of(Row header, Channels channels) {
        if (header.filledWidth() < 2 || header.hasDate()) {
            return Optional.empty();
        }
        WideLayout wide = new WideLayout(header, channels);
        return LongLayout.of(header, channels)
                .or(() -> wide.columns().isEmpty() ? Optional.empty() : Optional.of(wide));
    }

    /** The columns that are read. */
    Set<Integer> columns();

    /** @throws BadCell if the row as a whole cannot be used */
    List<Cell> cells(Row row) throws BadCell;

    /** Rows with the same name follow each other in time. */
    String series(Row row);

    /** Why the header leaves in doubt what the values are. */
    Optional<String> conflict();
}

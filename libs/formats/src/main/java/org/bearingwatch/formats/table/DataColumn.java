package org.bearingwatch.formats.table;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.bearingwatch.formats.text.Messages;
import org.jspecify.annotations.Nullable;

/**
 * A column of numbers in a data file, or a name in a long table, as it is before any bridge is known.
 *
 * @param name what a sensor's {@code column} would have to be
 * @param unit as the file states it; empty if it does not
 * @param baseUnit {@code mm}, {@code rad} or {@code °C}, if {@code unit} can be converted to one; else empty
 * @param interval the usual time between two values; null with fewer than three
 * @param localTimes whether its times need a zone from elsewhere
 */
public record DataColumn(
        String file,
        String name,
        String unit,
        String baseUnit,
        long count,
        double min,
        double max,
        @Nullable Duration interval,
        boolean localTimes) {

    /** In the order of the file. */
    public static List<DataColumn> in(DataFile file, ReadOptions options, Instant now) throws DataFileException {
        try (Recognised recognised = Recognised.of(new Content(file))) {
            List<DataColumn> columns = new ArrayList<>();
            for (Table table : recognised.tables()) {
                columns.addAll(Discovery.of(table, options, now));
            }
            if (columns.isEmpty()) {
                throw new DataFileException(file.name(), "no table with a header, times and numbers was found");
            }
            return columns;
        } catch (IOException e) {
            throw new DataFileException(file.name(), Messages.whyUnreadable(e));
        }
    }
}

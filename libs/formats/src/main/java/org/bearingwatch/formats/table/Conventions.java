package org.bearingwatch.formats.table;

import java.io.IOException;
import java.time.Instant;
import java.util.Map;
import java.util.TreeMap;
import org.bearingwatch.formats.table.ReadOptions.DateOrder;
import org.jspecify.annotations.Nullable;

/**
 * How a file spells dates and numbers, as its own rows show.
 *
 * @param dateOrder null if none of the rows that were looked at needs one
 * @param usualWidth the number of cells that most rows have
 */
record Conventions(@Nullable DateOrder dateOrder, char decimalMark, boolean markIsChosen, int usualWidth) {
    /** Reading goes on beyond these only while something is in doubt. */
    private static final int ROWS_SAMPLED = 2_000;

    static Conventions of(String file, Table.Split table, Header header, ReadOptions options, Instant now)
            throws IOException, DataFileException {
        DateEvidence dates = new DateEvidence(now);
        MarkEvidence marks = new MarkEvidence(table.delimiter(), header.layout().columns());
        Map<Integer, Long> widths = new TreeMap<>();
        try (Rows rows = table.rows().open()) {
            long count = 0;
            for (Row row = rows.next(); row != null; row = rows.next()) {
                String time = header.times().text(row);
                DateText date =
                        row.line() > header.row().line() ? DateText.of(time).orElse(null) : null;
                if (date != null) {
                    widths.merge(row.cells().size(), 1L, Long::sum);
                    dates.take(date, row.line(), time);
                    marks.take(row);
                }
                boolean inDoubt = (options.dateOrder() == null && dates.isInDoubt())
                        || (options.decimal() == null && marks.isInDoubt());
                if (++count > ROWS_SAMPLED && !inDoubt) {
                    break;
                }
            }
        }
        char chosenMark = options.decimal() == ReadOptions.DecimalMark.COMMA ? ',' : '.';
        return new Conventions(
                options.dateOrder() == null ? dates.order(file) : options.dateOrder(),
                options.decimal() == null ? marks.mark(file) : chosenMark,
                options.decimal() != null,
                usual(widths));
    }

    /** A single row is no evidence: it may be the one that was cut off. */
    private static int usual(Map<Integer, Long> widths) {
        return widths.entrySet().stream()
                .filter(width -> width.getValue() > 1)
                .max(Map.Entry.<Integer, Long>comparingByValue().thenComparing(Map.Entry.comparingByKey()))
                .map(Map.Entry::getKey)
                .orElse(Integer.MAX_VALUE);
    }
}

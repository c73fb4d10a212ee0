package org.bearingwatch.formats.table;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One row of a table, with the padding taken off its cells.
 *
 * @param line where it starts in the file, counted from 1
 * @param ended false if the file ends without a line break after it
 * @param damage why it cannot be used
 */
record Row(
        long line,
        List<String> cells,
        boolean ended,
        @Nullable String damage) {
    static Row of(long line, List<String> cells) {
        return new Row(line, cells, true, null);
    }

    /** Empty beyond the row's end. */
    String cell(int index) {
        return index >= 0 && index < cells.size() ? cells.get(index) : "";
    }

    /** The number of cells up to the last that is not empty. */
    int filledWidth() {
        int width = cells.size();
        while (width > 0 && cells.get(width - 1).isEmpty()) {
            width--;
        }
        return width;
    }

    boolean hasDate() {
        return cells.stream().anyMatch(DateText::startsWithDate);
    }

    /** Spreadsheets pad with spaces that do not break. */
    static String unpadded(String cell) {
        return cell.replace('\u00A0', ' ').replace('\u202F', ' ').strip();
    }
}

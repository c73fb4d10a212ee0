package org.bearingwatch.formats.table;

import java.util.List;

/**
 * One row of a table, with the padding taken off its cells.
 *
 * @param line where it starts in the file, counted from 1
 */
record Row(long line, List<String> cells, Ending ending) {
    enum Ending {
        LINE_BREAK,
        END_OF_FILE,
        INSIDE_QUOTES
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
        return cells.stream().anyMatch(TimeText::startsWithDate);
    }
}

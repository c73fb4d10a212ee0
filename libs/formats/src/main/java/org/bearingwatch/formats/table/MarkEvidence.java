package org.bearingwatch.formats.table;

import java.util.Set;
import org.bearingwatch.formats.text.Messages;
import org.jspecify.annotations.Nullable;

/** Finds the decimal mark from the numbers that read one way only. */
final class MarkEvidence {
    private final char delimiter;
    private final Set<Integer> read;
    private long points;
    private long commas;
    private boolean wholeNumbers;
    private @Nullable String doubtful;
    private long doubtfulLine;

    /** @param read the columns whose values matter */
    MarkEvidence(char delimiter, Set<Integer> read) {
        this.delimiter = delimiter;
        this.read = read;
    }

    void take(Row row) {
        for (int column = 0; column < row.cells().size(); column++) {
            String cell = row.cell(column);
            if (NumberText.hasTwoReadings(cell)) {
                if (doubtful == null && read.contains(column)) {
                    doubtful = cell;
                    doubtfulLine = row.line();
                }
            } else if (cell.indexOf('.') < 0 && cell.indexOf(',') < 0) {
                wholeNumbers |= !wholeNumbers && cell.length() == 3 && cell.matches("\\d{3}") && read.contains(column);
            } else if (!DateText.startsWithDate(cell)) {
                char mark = NumberText.markOf(cell).orElse(' ');
                points += mark == '.' ? 1 : 0;
                commas += mark == ',' ? 1 : 0;
            }
        }
    }

    boolean isInDoubt() {
        return points == commas && delimiter != ',';
    }

    /** Without other evidence, the mark that goes with the delimiter, unless 987 stands beside 1.012. */
    char mark(String file) throws DataFileException {
        if (points != commas || doubtful == null) {
            return commas > points ? ',' : '.';
        }
        char mark = doubtful.contains(",") ? ',' : '.';
        boolean settled = mark == ',' ? delimiter == ';' : delimiter == ',' || !wholeNumbers;
        if (!settled) {
            throw new DataFileException(
                    file,
                    doubtfulLine,
                    Messages.quote(doubtful)
                            + " may be a fraction or thousands, and no other number settles it: choose with --decimal point or comma",
                    ReadOptions.Option.DECIMAL);
        }
        return mark;
    }
}

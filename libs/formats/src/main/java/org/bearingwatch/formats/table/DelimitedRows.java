package org.bearingwatch.formats.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The rows of a CSV or TSV file, empty ones left out. Unlike in RFC 4180, a quote that stays open spoils one line. */
final class DelimitedRows implements Rows {
    private static final List<Character> DELIMITERS = List.of('\t', ';', ',', '|');

    private static final int MAX_LINES_IN_ROW = 10;

    private final Lines lines;
    private final char delimiter;
    private final List<Lines.Line> ahead = new ArrayList<>();

    DelimitedRows(Content content, char delimiter) throws IOException {
        this.lines = Lines.open(content);
        this.delimiter = delimiter;
    }

    static Table table(Content content) {
        return new Table(
                content.name(),
                DELIMITERS.stream()
                        .map(each -> new Table.Split(() -> new DelimitedRows(content, each), each))
                        .toList());
    }

    @Override
    public @Nullable Row next() throws IOException, DataFileException {
        for (Lines.Line first = peek(0); first != null; first = peek(0)) {
            Row row = rowFrom(first);
            if (row.filledWidth() > 0 || row.damage() != null) {
                return row;
            }
        }
        return null;
    }

    private Row rowFrom(Lines.Line first) throws IOException, DataFileException {
        List<String> cells = new ArrayList<>();
        String text = "";
        for (int index = 0; index < MAX_LINES_IN_ROW; index++) {
            Lines.Line line = peek(index);
            if (line == null) {
                break;
            }
            text = index == 0 ? line.text() : text + "\n" + line.text();
            if (split(text, cells)) {
                ahead.subList(0, index + 1).clear();
                return new Row(
                        first.number(),
                        cells,
                        line.ended(),
                        line.cutOff() ? "the gzip file is cut off here, and whatever followed is lost" : null);
            }
        }
        ahead.remove(0);
        return new Row(
                first.number(),
                List.of(first.text()),
                first.ended(),
                "a quote is not closed: the row is cut off or damaged");
    }

    private Lines.@Nullable Line peek(int index) throws IOException, DataFileException {
        if (index == ahead.size()) {
            Lines.Line line = lines.next();
            if (line == null) {
                return null;
            }
            ahead.add(line);
        }
        return ahead.get(index);
    }

    /** False if a quoted cell is not closed where a cell ends. */
    private boolean split(String text, List<String> cells) {
        cells.clear();
        int start = 0;
        while (start <= text.length()) {
            start = afterSpaces(text, start);
            int end;
            if (text.startsWith("\"", start)) {
                int closing = closingQuote(text, start + 1);
                end = afterSpaces(text, closing + 1);
                if (closing < 0 || (end < text.length() && text.charAt(end) != delimiter)) {
                    return false;
                }
                cells.add(Row.unpadded(text.substring(start + 1, closing).replace("\"\"", "\"")));
            } else {
                int next = text.indexOf(delimiter, start);
                end = next < 0 ? text.length() : next;
                cells.add(Row.unpadded(text.substring(start, end)));
            }
            start = end + 1;
        }
        return true;
    }

    private static int afterSpaces(String text, int from) {
        int index = from;
        while (index < text.length() && text.charAt(index) == ' ') {
            index++;
        }
        return index;
    }

    private static int closingQuote(String text, int from) {
        int quote = text.indexOf('"', from);
        while (quote >= 0 && text.startsWith("\"", quote + 1)) {
            quote = text.indexOf('"', quote + 2);
        }
        return quote;
    }

    @Override
    public void close() throws IOException {
        lines.close();
    }
}

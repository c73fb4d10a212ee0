package org.bearingwatch.cli;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bearingwatch.formats.text.Messages;
import org.bearingwatch.model.Json;

/** Prints text that may hold what users wrote, so that none of it can steer the terminal. */
public final class Terminal {
    private final PrintWriter writer;

    public Terminal(PrintWriter writer) {
        this.writer = writer;
    }

    /** For example {@code 1 line} or {@code 2,048 lines}. */
    public static String count(long number, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", number, noun, number == 1 ? "" : "s");
    }

    public void line(String text) {
        writer.println(Messages.printable(text.replace('\n', ' ').replace('\t', ' ')));
    }

    public void heading(String text) {
        writer.println();
        line(text);
    }

    /** Indented, with the columns aligned. */
    public void table(List<List<String>> rows) {
        int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
        for (List<String> row : rows) {
            for (int column = 0; column < row.size(); column++) {
                widths[column] = Math.max(widths[column], row.get(column).length());
            }
        }
        for (List<String> row : rows) {
            line(IntStream.range(0, row.size())
                    .mapToObj(column -> "  " + row.get(column)
                            + " ".repeat(widths[column] - row.get(column).length()))
                    .collect(Collectors.joining())
                    .stripTrailing());
        }
    }

    public void json(Object value) throws JsonProcessingException {
        DefaultPrettyPrinter layout = new DefaultPrettyPrinter(Separators.createDefaultInstance()
                        .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                        .withArrayEmptySeparator(""))
                .withArrayIndenter(DefaultIndenter.SYSTEM_LINEFEED_INSTANCE);
        writer.println(Json.mapper().writer(layout).writeValueAsString(value));
    }
}

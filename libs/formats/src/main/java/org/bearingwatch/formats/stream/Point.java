package org.bearingwatch.formats.stream;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.text.ParseException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.bearingwatch.formats.text.Messages;
import org.jspecify.annotations.Nullable;

/**
 * One line of InfluxDB line protocol: {@code measurement,tag=a field=1,other=2i timestamp}.
 *
 * @param end where the line's bytes end
 */
record Point(
        String measurement,
        Map<String, String> tags,
        List<Field> fields,
        @Nullable String timestamp,
        int end) {
    /** A quoted field may hold line breaks. The bound keeps a cut-off one from costing a search of the whole body. */
    private static final int MOST_LINE_BREAKS = 16;

    /** @param text without its quotes */
    record Field(String name, String text, boolean quoted, int start, int end) {}

    static Point read(byte[] message, int start) throws ParseException {
        return new Scanner(message, start).point();
    }

    Optional<Field> field(String name) {
        return fields.stream().filter(field -> field.name().equals(name)).findFirst();
    }

    private static final class Scanner {
        private final byte[] bytes;
        private final int start;
        private int at;
        private int lineBreaks;

        Scanner(byte[] bytes, int start) {
            this.bytes = bytes;
            this.start = start;
            this.at = start;
        }

        Point point() throws ParseException {
            String measurement = word(", ");
            Map<String, String> tags = new HashMap<>();
            while (take(',')) {
                String name = name("a tag");
                if (tags.put(name, word(", ")) != null) {
                    throw mistake("the tag " + Messages.quote(name) + " occurs twice");
                }
            }
            skipSpaces();
            if (measurement.isEmpty() || atEnd()) {
                throw mistake("a line is a measurement, a space and at least one field=value");
            }
            List<Field> fields = new ArrayList<>();
            do {
                fields.add(field());
            } while (take(','));
            skipSpaces();
            String timestamp = atEnd() ? null : word(" ");
            skipSpaces();
            if (!atEnd()) {
                throw mistake("the line goes on after its timestamp");
            }
            return new Point(measurement, tags, fields, timestamp, at);
        }

        private Field field() throws ParseException {
            int from = at;
            String name = name("a field");
            boolean quoted = take('"');
            String text = quoted ? quotedText() : word(", ");
            if (!quoted && text.isEmpty()) {
                throw mistake("the field " + Messages.quote(name) + " has no value");
            }
            return new Field(name, text, quoted, from, at);
        }

        private String name(String what) throws ParseException {
            String name = word(",= ");
            if (name.isEmpty() || !take('=')) {
                throw mistake(Messages.quote(name) + " is not " + what + " of the form name=value");
            }
            return name;
        }

        /** A backslash escapes a comma, a space or an equals sign, and is itself before anything else. */
        private String word(String stops) throws ParseException {
            ByteArrayOutputStream word = new ByteArrayOutputStream();
            while (!atEnd() && stops.indexOf(bytes[at]) < 0) {
                copy(",= ", word);
            }
            return word.toString(UTF_8);
        }

        private String quotedText() throws ParseException {
            ByteArrayOutputStream text = new ByteArrayOutputStream();
            while (!take('"')) {
                if (at == bytes.length || (bytes[at] == '\n' && ++lineBreaks > MOST_LINE_BREAKS)) {
                    throw mistake("a quote is not closed");
                }
                copy("\"\\", text);
            }
            if (!atEnd() && bytes[at] != ',' && bytes[at] != ' ') {
                throw mistake("a field goes on after its closing quote");
            }
            return text.toString(UTF_8);
        }

        private void copy(String escapable, ByteArrayOutputStream to) throws ParseException {
            if (bytes[at] == '\\' && at + 1 < bytes.length && escapable.indexOf(bytes[at + 1]) >= 0) {
                at++;
            }
            to.write(bytes[at++]);
            if (at - start > StreamLimits.LINE_BYTES) {
                throw mistake(String.format(Locale.ROOT, "the line is longer than %,d bytes", StreamLimits.LINE_BYTES));
            }
        }

        private boolean take(char expected) {
            boolean found = at < bytes.length && bytes[at] == expected;
            at += found ? 1 : 0;
            return found;
        }

        private void skipSpaces() {
            while (at < bytes.length && bytes[at] == ' ') {
                at++;
            }
        }

        private boolean atEnd() {
            return at == bytes.length
                    || bytes[at] == '\n'
                    || (bytes[at] == '\r' && (at + 1 == bytes.length || bytes[at + 1] == '\n'));
        }

        private ParseException mistake(String what) {
            return new ParseException(what, at);
        }
    }
}

package org.bearingwatch.formats.table;

import static java.util.Objects.requireNonNull;
import static org.bearingwatch.formats.text.Messages.quote;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * JSON as a long table. An object is a reading if it has a sensor and a value; otherwise each of its fields is one. In
 * JSON Lines a bad line spoils only itself.
 */
final class JsonRows implements Rows {
    private static final int DEEPEST_NESTING = 32;
    private static final List<String> HEADER = List.of("time", "sensor", "value", "unit", "bridge");

    private static final JsonFactory JSON = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .disable(JsonFactory.Feature.INTERN_FIELD_NAMES)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(DEEPEST_NESTING)
                    .maxStringLength(Lines.MAX_LENGTH)
                    .build())
            .build();

    private final String file;
    private final @Nullable Lines lines;
    private final @Nullable JsonParser document;
    private final Deque<Row> ready = new ArrayDeque<>(List.of(Row.of(0, HEADER)));

    /** A file repeats its few names in every object. */
    private final Map<String, Role> roles = new HashMap<>();

    private enum Role {
        TIME,
        SENSOR,
        VALUE,
        UNIT,
        BRIDGE,
        OTHER
    }

    private record Field(String name, Role role, String text) {}

    private JsonRows(String file, @Nullable Lines lines, @Nullable JsonParser document) {
        this.file = file;
        this.lines = lines;
        this.document = document;
    }

    /** @param oneDocument whether line breaks mean nothing, as in an array or in indented objects */
    static Rows open(Content content, boolean oneDocument) throws IOException {
        return oneDocument
                ? new JsonRows(content.name(), null, JSON.createParser(content.open()))
                : new JsonRows(content.name(), Lines.open(content), null);
    }

    @Override
    public @Nullable Row next() throws IOException, DataFileException {
        boolean more = true;
        while (ready.isEmpty() && more) {
            more = lines == null ? readFromDocument(requireNonNull(document)) : readLine(lines);
        }
        return ready.poll();
    }

    private boolean readFromDocument(JsonParser parser) throws IOException, DataFileException {
        try {
            boolean more = parser.nextToken() != null;
            if (more) {
                element(parser, parser.currentTokenLocation().getLineNr(), true);
            }
            return more;
        } catch (JsonProcessingException e) {
            throw new DataFileException(file, parser.currentLocation().getLineNr(), reason(e));
        }
    }

    private boolean readLine(Lines from) throws IOException, DataFileException {
        Lines.Line line = from.next();
        if (line == null) {
            return false;
        }
        try (JsonParser parser = JSON.createParser(line.text())) {
            while (parser.nextToken() != null) {
                element(parser, line.number(), line.ended());
            }
        } catch (JsonProcessingException e) {
            ready.add(new Row(line.number(), List.of(""), line.ended(), reason(e)));
        }
        return true;
    }

    private static String reason(JsonProcessingException failure) {
        return failure instanceof StreamConstraintsException
                ? "the JSON is nested deeper than " + DEEPEST_NESTING
                        + " levels, or has an overlong name, text or number"
                : "not valid JSON: "
                        + quote(String.valueOf(failure.getOriginalMessage())
                                .split("[:(]", 2)[0]
                                .strip());
    }

    private void element(JsonParser parser, long line, boolean ended) throws IOException, DataFileException {
        if (parser.currentToken() == JsonToken.START_OBJECT) {
            List<Field> fields = new ArrayList<>();
            fields(parser, fields, line);
            rows(fields, line, ended);
        } else if (!parser.currentToken().isStructStart()
                && !parser.currentToken().isStructEnd()) {
            ready.add(new Row(
                    line, List.of(""), ended, "a reading is a JSON object, and this is " + quote(parser.getText())));
        }
    }

    /** The fields of inner objects count as the outer one's, as with Telegraf's tags and fields. */
    private void fields(JsonParser parser, List<Field> fields, long line) throws IOException, DataFileException {
        for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
            JsonToken token = parser.nextToken();
            if (token == JsonToken.START_OBJECT) {
                fields(parser, fields, line);
            } else if (token == JsonToken.START_ARRAY) {
                parser.skipChildren();
                fields.add(new Field(name, role(name), "[…]"));
            } else {
                String text = token.isNumeric()
                        ? NumberText.withoutDoubt(parser.getText())
                        : parser.getText().strip();
                fields.add(new Field(name, role(name), token == JsonToken.VALUE_NULL ? "" : text));
            }
            if (fields.size() > Header.MAX_COLUMNS) {
                throw new DataFileException(file, line, "more than " + Header.MAX_COLUMNS + " fields");
            }
        }
    }

    private Role role(String name) {
        if (roles.size() > Header.MAX_COLUMNS) {
            roles.clear();
        }
        return roles.computeIfAbsent(name, unused -> {
            String key = Headings.key(name);
            if (Headings.namesTime(name)) {
                return Role.TIME;
            }
            if (Headings.SENSOR.contains(key) || Headings.VALUE.contains(key)) {
                return Headings.SENSOR.contains(key) ? Role.SENSOR : Role.VALUE;
            }
            if (Headings.UNIT.contains(key)) {
                return Role.UNIT;
            }
            return Headings.BRIDGE.contains(key) ? Role.BRIDGE : Role.OTHER;
        });
    }

    private void rows(List<Field> fields, long line, boolean ended) {
        Map<Role, String> known = new EnumMap<>(Role.class);
        for (Field field : fields) {
            // A date and a time of day may be two fields.
            known.merge(field.role, field.text, (first, next) -> field.role == Role.TIME ? joined(first, next) : first);
        }
        String written = known.getOrDefault(Role.TIME, "");
        String time = NumericTimes.spelledOut(written).orElse(written);
        String bridge = known.getOrDefault(Role.BRIDGE, "");
        if (known.containsKey(Role.SENSOR) && known.containsKey(Role.VALUE)) {
            ready.add(new Row(
                    line,
                    List.of(
                            time,
                            known.get(Role.SENSOR),
                            known.get(Role.VALUE),
                            known.getOrDefault(Role.UNIT, ""),
                            bridge),
                    ended,
                    null));
        } else if (!known.containsKey(Role.OTHER)) {
            ready.add(new Row(
                    line,
                    List.of(""),
                    ended,
                    known.containsKey(Role.SENSOR) ? "the value is missing" : "the sensor is missing"));
        } else {
            fields.stream()
                    .filter(field -> field.role == Role.OTHER)
                    .forEach(field ->
                            ready.add(new Row(line, List.of(time, field.name, field.text, "", bridge), ended, null)));
        }
    }

    private static String joined(String first, String next) {
        if (DateText.isDateAlone(first) && TimeText.startsWithClock(next)) {
            return first + " " + next;
        }
        return DateText.isDateAlone(next) && TimeText.startsWithClock(first) ? next + " " + first : first;
    }

    @Override
    public void close() throws IOException {
        if (lines != null) {
            lines.close();
        }
        if (document != null) {
            document.close();
        }
    }
}

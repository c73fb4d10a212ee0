package org.bearingwatch.formats.stream;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.bearingwatch.formats.stream.Submission.Problem;
import org.bearingwatch.formats.text.Messages;
import org.bearingwatch.model.bridge.Ids;
import org.bearingwatch.model.reading.Reading;
import org.bearingwatch.model.reading.RejectionCause;
import org.jspecify.annotations.Nullable;

/** Reads a record of the readings topic: one JSON object, or an array of them. A bad element affects only itself. */
public final class ReadingJson {
    private static final int DEEPEST_NESTING = 32;
    private static final Pattern NO_VALUE = Pattern.compile("(?i)\\s*([+-]?(nan|inf|infinity))?\\s*");
    private static final Pattern NUMBER = Pattern.compile("[+-]?\\d{1,20}(\\.\\d{1,30})?([eE][+-]?\\d{1,3})?");
    private static final JsonFactory JSON = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(DEEPEST_NESTING)
                    .build())
            .build();

    private ReadingJson() {}

    /** Never throws. If the JSON breaks off, the elements before are kept, and a last one covers the whole record. */
    public static List<Submission> parse(byte[] record) {
        List<Submission> submissions = new ArrayList<>(1);
        try (JsonParser parser = JSON.createParser(record)) {
            if (parser.nextToken() == null) {
                return List.of(broken(record, "the record is empty"));
            }
            do {
                if (parser.currentToken() == JsonToken.START_ARRAY) {
                    while (parser.nextToken() != JsonToken.END_ARRAY) {
                        submissions.add(element(parser, submissions.size(), record.length));
                    }
                } else {
                    submissions.add(element(parser, submissions.isEmpty() ? -1 : submissions.size(), record.length));
                }
            } while (parser.nextToken() != null);
        } catch (JsonProcessingException e) {
            JsonLocation at = e.getLocation();
            String where = at == null ? "" : " at line %d, column %d".formatted(at.getLineNr(), at.getColumnNr());
            String cause =
                    String.valueOf(e.getOriginalMessage()).split("[:(]", 2)[0].strip();
            submissions.add(broken(record, "not valid JSON" + where + ": " + Messages.quote(cause)));
        } catch (IOException e) {
            submissions.add(broken(record, "not text in UTF-8"));
        }
        return submissions;
    }

    private static Submission broken(byte[] record, String reason) {
        return new Submission(null, null, null, 0, malformed(reason), -1, 0, record.length);
    }

    private static Submission element(JsonParser parser, int index, int recordLength) throws IOException {
        int start = (int) parser.currentTokenLocation().getByteOffset();
        Fields fields = new Fields();
        if (parser.currentToken() == JsonToken.START_OBJECT) {
            for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
                parser.nextToken();
                fields.read(name, parser);
                parser.skipChildren();
            }
            fields.requireAll();
        } else {
            fields.fail(malformed("a reading is a JSON object with bridge, sensor, time and value"));
            parser.skipChildren().finishToken();
        }
        // The parser knows byte offsets only in UTF-8.
        int end = start < 0 ? recordLength : (int) parser.currentLocation().getByteOffset();
        return new Submission(
                fields.bridge,
                fields.sensor,
                fields.time,
                requireNonNullElse(fields.value, 0.0),
                fields.problem,
                index,
                Math.max(start, 0),
                Math.min(end, recordLength));
    }

    private static Problem malformed(String reason) {
        return new Problem(RejectionCause.MALFORMED, reason);
    }

    private static final class Fields {
        private @Nullable String bridge;
        private @Nullable String sensor;
        private @Nullable String time;
        private @Nullable Double value;
        private @Nullable Problem problem;

        void read(String name, JsonParser parser) throws IOException {
            switch (name) {
                case "bridge" -> bridge = id(name, parser);
                case "sensor" -> sensor = id(name, parser);
                case "time" -> time = parser.currentToken().isScalarValue() ? parser.getText() : null;
                case "value" -> value = number(parser);
                default -> {
                    // Gateways add fields of their own.
                }
            }
        }

        private @Nullable String id(String field, JsonParser parser) throws IOException {
            String text = parser.getText();
            boolean isText = parser.currentToken() == JsonToken.VALUE_STRING
                    || parser.currentToken().isNumeric();
            if (isText && Ids.isValid(text)) {
                return text;
            }
            fail(malformed("%s: %s is not an id (%s)".formatted(field, Messages.quote(text), Ids.RULE)));
            return null;
        }

        private double number(JsonParser parser) throws IOException {
            JsonToken token = parser.currentToken();
            double number = Double.NaN;
            if (token.isNumeric()) {
                number = parser.getDoubleValue();
            } else if (NUMBER.matcher(parser.getText()).matches()) {
                number = Double.parseDouble(parser.getText());
            } else if (token != JsonToken.VALUE_NULL
                    && !NO_VALUE.matcher(parser.getText()).matches()) {
                fail(malformed("value: " + Messages.quote(parser.getText()) + " is not a number"));
            }
            if (!Double.isFinite(number)) {
                noValue(parser, "is not a finite number");
            } else if (Reading.marksNoValue(number)) {
                noValue(parser, "is a logger's marker for a missing value");
            } else if (Math.abs(number) > Reading.LARGEST_VALUE) {
                noValue(parser, "is too large to be a measurement");
            }
            return number;
        }

        private void noValue(JsonParser parser, String why) throws IOException {
            fail(new Problem(RejectionCause.NO_VALUE, "value: " + Messages.quote(parser.getText()) + " " + why));
        }

        void requireAll() {
            require("bridge", bridge);
            require("sensor", sensor);
            require("time", time);
            require("value", value);
        }

        private void require(String field, @Nullable Object content) {
            if (content == null) {
                fail(malformed(field + ": missing"));
            }
        }

        void fail(Problem found) {
            problem = requireNonNullElse(problem, found);
        }
    }
}

package org.bearingwatch.formats.stream;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.bearingwatch.formats.text.Messages;
import org.bearingwatch.model.reading.RejectionCause;
import org.jspecify.annotations.Nullable;

/** Reads JSON readings: one object, an array of them, or one on each line. A bad one affects only itself. */
public final class ReadingJson {
    private static final String NOT_JSON = "not valid JSON";
    private static final int LONGEST_NOTE = 400;
    private static final JsonFactory JSON = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
            .disable(JsonFactory.Feature.CHARSET_DETECTION)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(StreamLimits.NESTING)
                    .build())
            .build();

    private final byte[] message;
    private final Defaults defaults;
    private final int most;
    private final List<Submission> submissions = new ArrayList<>(1);

    /** Where the present parser began: a new one takes over after a broken line. */
    private int base;

    private int linesBefore;

    private ReadingJson(byte[] message, Defaults defaults, int most) {
        this.message = message;
        this.defaults = defaults;
        this.most = most;
        this.base = Bytes.afterByteOrderMark(message);
    }

    /** A record of the readings topic. Never throws. */
    public static List<Submission> parse(byte[] record) {
        try {
            return new ReadingJson(record, Defaults.NONE, StreamLimits.READINGS_A_RECORD).all();
        } catch (TooManyReadingsException e) {
            return List.of(Submission.refusing(record, Defaults.NONE, "the record holds " + e.getMessage()));
        }
    }

    /** If an array breaks off, its elements so far are kept, and a last submission covers all of it. */
    public static List<Submission> parse(byte[] message, Defaults defaults) throws TooManyReadingsException {
        return new ReadingJson(message, defaults, StreamLimits.READINGS_A_MESSAGE).all();
    }

    /** Whether this stands for bytes that were no JSON, and not for a reading with a fault. */
    public static boolean isBrokenSyntax(Submission submission) {
        return submission.refusal() != null && submission.refusal().reason().startsWith(NOT_JSON);
    }

    private List<Submission> all() throws TooManyReadingsException {
        if (Bytes.afterSpace(message, base) == message.length) {
            return List.of(Submission.refusing(message, defaults, NOT_JSON + ": it is empty"));
        }
        while (base < message.length) {
            readOn();
        }
        return submissions;
    }

    private void readOn() throws TooManyReadingsException {
        int sound = base;
        try (JsonParser parser = JSON.createParser(message, base, message.length - base)) {
            while (parser.nextToken() != null) {
                if (parser.currentToken() == JsonToken.START_ARRAY) {
                    for (int index = 0; parser.nextToken() != JsonToken.END_ARRAY; index++) {
                        add(element(parser, index));
                    }
                } else {
                    add(element(parser, -1));
                }
                sound = offset(parser.currentLocation());
            }
            base = message.length;
        } catch (IOException e) {
            passOver(Bytes.afterSpace(message, sound), e);
        }
    }

    private void passOver(int start, IOException failure) throws TooManyReadingsException {
        boolean array = start < message.length && message[start] == '[';
        int next = array ? message.length : nextObjectLine(start);
        int line = linesBefore + Bytes.lineEnds(message, base, start) + 1;
        int lastLine = line + Bytes.lineEnds(message, start, next == message.length ? next : next - 1);
        add(new Draft()
                .refuse(NOT_JSON + explain(failure, lastLine))
                .complete(defaults, new Submission.Place(line, -1, start, next)));
        linesBefore += Bytes.lineEnds(message, base, next);
        base = next;
    }

    private int nextObjectLine(int from) {
        for (int at = from + 1; at < message.length; at++) {
            if (message[at] == '{' && message[at - 1] == '\n') {
                return at;
            }
        }
        return message.length;
    }

    private String explain(IOException failure, int lastLine) {
        if (failure instanceof StreamConstraintsException) {
            return ": nested deeper than " + StreamLimits.NESTING + " levels, or with an endless number or name";
        }
        if (!(failure instanceof JsonProcessingException json) || json.getLocation() == null) {
            return ": not text in UTF-8";
        }
        int line = linesBefore + json.getLocation().getLineNr();
        String cause =
                String.valueOf(json.getOriginalMessage()).split("[:(]", 2)[0].strip();
        return line > lastLine
                ? ": line " + lastLine + " breaks off"
                : " at line %d, column %d: %s"
                        .formatted(line, json.getLocation().getColumnNr(), Messages.quote(cause));
    }

    private void add(Submission submission) throws TooManyReadingsException {
        submissions.add(submission);
        TooManyReadingsException.check(submissions, most);
    }

    private int offset(JsonLocation location) {
        return Math.min(message.length, base + (int) location.getByteOffset());
    }

    private Submission element(JsonParser parser, int index) throws IOException {
        JsonLocation start = parser.currentTokenLocation();
        Draft draft = new Draft();
        if (parser.currentToken() == JsonToken.START_OBJECT) {
            readFields(parser, draft);
        } else {
            draft.refuse("a reading is a JSON object with bridge, sensor, time and value");
            parser.skipChildren().finishToken();
        }
        return draft.complete(
                defaults,
                new Submission.Place(
                        linesBefore + start.getLineNr(), index, offset(start), offset(parser.currentLocation())));
    }

    private static void readFields(JsonParser parser, Draft draft) throws IOException {
        RejectionCause cause = RejectionCause.MALFORMED;
        for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
            JsonToken token = parser.nextToken();
            switch (name) {
                case "bridge" -> draft.bridge(text(parser));
                case "sensor" -> draft.sensor(text(parser));
                case "time" -> draft.time(text(parser));
                case "value" -> {
                    if (token.isNumeric()) {
                        draft.value(parser.getDoubleValue(), parser.getText());
                    } else {
                        draft.value(parser.getText());
                    }
                }
                case ReadingRecords.SOURCE -> draft.source(note(parser));
                case ReadingRecords.CAUSE -> cause = cause(parser.getText());
                case ReadingRecords.REASON -> draft.refuse(new Refusal(cause, note(parser)));
                default -> {
                    // Gateways add fields of their own.
                }
            }
            parser.skipChildren();
        }
    }

    private static @Nullable String text(JsonParser parser) throws IOException {
        return parser.currentToken() == JsonToken.VALUE_NULL ? null : parser.getText();
    }

    private static RejectionCause cause(String label) {
        return Stream.of(RejectionCause.NO_VALUE, RejectionCause.BAD_TIME)
                .filter(cause -> cause.label().equals(label))
                .findFirst()
                .orElse(RejectionCause.MALFORMED);
    }

    private static String note(JsonParser parser) throws IOException {
        String text = parser.getText();
        return text.length() > LONGEST_NOTE ? Messages.excerpt(text) : Messages.printable(text);
    }
}

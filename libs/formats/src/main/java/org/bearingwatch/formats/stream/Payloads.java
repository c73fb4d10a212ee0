package org.bearingwatch.formats.stream;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Locale;

/** Reads a message that does not say what format it is in: JSON, a bare number or line protocol. */
public final class Payloads {
    private static final int LONGEST_NUMBER = 100;

    private Payloads() {}

    /** Never throws. */
    public static List<Submission> parse(byte[] payload, Precision precision, Defaults defaults) {
        if (payload.length > StreamLimits.MESSAGE_BYTES) {
            String reason =
                    String.format(Locale.ROOT, "the payload is larger than %,d bytes", StreamLimits.MESSAGE_BYTES);
            return List.of(Submission.refusing(payload, defaults, reason));
        }
        int start = Bytes.afterSpace(payload, Bytes.afterByteOrderMark(payload));
        try {
            if (start == payload.length || payload[start] == '{' || payload[start] == '[') {
                return ReadingJson.parse(payload, defaults);
            }
            if (payload.length <= LONGEST_NUMBER) {
                String word = new String(payload, start, payload.length - start, UTF_8)
                        .strip()
                        .replace("\"", "");
                if (word.chars().noneMatch(character -> character == '=' || character == '#')) {
                    return List.of(
                            new Draft().value(word).complete(defaults, new Submission.Place(1, -1, 0, payload.length)));
                }
            }
            return LineProtocol.parse(payload, precision, defaults).submissions();
        } catch (TooManyReadingsException e) {
            return List.of(Submission.refusing(payload, defaults, "the payload holds " + e.getMessage()));
        }
    }
}

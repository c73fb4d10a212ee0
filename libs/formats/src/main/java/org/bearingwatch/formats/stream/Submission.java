package org.bearingwatch.formats.stream;

import org.jspecify.annotations.Nullable;

/**
 * One reading as it was sent, before anything is known about its bridge.
 *
 * @param refusal why it cannot be used; if null, {@code bridge}, {@code sensor} and {@code time} are present
 * @param source how it came, if that is worth naming in a rejection
 */
public record Submission(
        @Nullable String bridge,
        @Nullable String sensor,
        @Nullable String time,
        double value,
        @Nullable Refusal refusal,
        @Nullable String source,
        Place place) {

    /**
     * Where it stood in its message.
     *
     * @param line counted from 1
     * @param index its position in an array, counted from 0, or -1
     * @param start where its bytes begin; {@code end} is exclusive
     */
    public record Place(int line, int index, int start, int end) {}

    /** One that stands for a whole message. */
    static Submission refusing(byte[] message, Defaults defaults, String reason) {
        return new Draft().refuse(reason).complete(defaults, new Place(1, -1, 0, message.length));
    }

    /** Refused, and filed under another bridge than it named. */
    public Submission refusedFor(String otherBridge, String reason) {
        return new Submission(otherBridge, null, null, 0, Refusal.malformed(reason), source, place);
    }
}

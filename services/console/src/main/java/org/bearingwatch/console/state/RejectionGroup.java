package org.bearingwatch.console.state;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.bearingwatch.model.reading.Rejection;
import org.bearingwatch.model.reading.RejectionCause;
import org.jspecify.annotations.Nullable;

/**
 * The rejections of one bridge and cause that have not been replayed.
 *
 * @param bridge null if they named no bridge, or if {@code otherBridges}
 * @param otherBridges whether this group holds unregistered bridge ids that came after there was room for no more
 * @param replayable those whose payload is whole
 * @param samples the newest first
 */
public record RejectionGroup(
        @Nullable String bridge,
        boolean otherBridges,
        RejectionCause cause,
        long count,
        long replayable,
        List<Example> samples) {
    private static final int SAMPLES = 5;
    private static final int EXCERPT_CHARS = 400;

    /** @param excerpt the start of the payload */
    public record Example(
            String origin,
            Instant receivedAt,
            @Nullable String sensor,
            String reason,
            String excerpt,
            boolean base64) {}

    RejectionGroup plus(Rejection rejection) {
        Rejection.Payload payload = rejection.payload();
        List<Example> newest = new ArrayList<>(SAMPLES);
        newest.add(new Example(
                rejection.origin(),
                rejection.receivedAt(),
                rejection.sensor(),
                shorten(rejection.reason()),
                shorten(payload.text()),
                payload.base64()));
        newest.addAll(samples.subList(0, Math.min(samples.size(), SAMPLES - 1)));
        return new RejectionGroup(
                bridge,
                otherBridges,
                cause,
                count + 1,
                replayable + (payload.truncated() ? 0 : 1),
                List.copyOf(newest));
    }

    private static String shorten(String text) {
        if (text.length() <= EXCERPT_CHARS) {
            return text;
        }
        boolean splitsPair = Character.isLowSurrogate(text.charAt(EXCERPT_CHARS));
        return text.substring(0, splitsPair ? EXCERPT_CHARS - 1 : EXCERPT_CHARS) + "…";
    }
}

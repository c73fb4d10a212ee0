package org.bearingwatch.model.reading;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.time.Instant;
import java.util.Arrays;
import java.util.Base64;
import org.jspecify.annotations.Nullable;

/**
 * Input that could not be used.
 *
 * @param origin where it stood on the readings topic, as {@code partition:offset}, then {@code :index} for an element
 *     of an array; for {@code NOT_STORED}, its place on the measurements topic after {@code measurements:}
 * @param bridge the bridge that it named, if that is a valid id; likewise {@code sensor}
 * @param payload the one reading, or the whole record if that could not be parsed
 */
public record Rejection(
        String origin,
        Instant receivedAt,
        RejectionCause cause,
        String reason,
        @Nullable String bridge,
        @Nullable String sensor,
        Payload payload) {

    /**
     * Bytes as they arrived.
     *
     * @param base64 whether {@code text} is Base64, because the bytes were not UTF-8
     * @param truncated whether only the start is here, and the rest on the readings topic
     */
    public record Payload(String text, boolean base64, boolean truncated) {
        private static final int MAX_BYTES = 1 << 20;

        public static Payload of(byte[] bytes) {
            boolean truncated = bytes.length > MAX_BYTES;
            byte[] kept = truncated ? Arrays.copyOf(bytes, MAX_BYTES) : bytes;
            try {
                return new Payload(
                        UTF_8.newDecoder().decode(ByteBuffer.wrap(kept)).toString(), false, truncated);
            } catch (CharacterCodingException notText) {
                return new Payload(Base64.getEncoder().encodeToString(kept), true, truncated);
            }
        }

        public byte[] bytes() {
            return base64 ? Base64.getDecoder().decode(text) : text.getBytes(UTF_8);
        }
    }
}

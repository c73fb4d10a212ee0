package org.bearingwatch.messaging;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import org.bearingwatch.model.Json;

/**
 * Stored JSON. Every document starts with {@code "formatVersion"}, so that a later release can tell what it reads and
 * an earlier one stops before it misreads.
 */
public final class Codec<T> {
    private static final int FORMAT_VERSION = 1;
    private static final String FIELD = "formatVersion";
    private static final byte[] PREFIX = ("{\"" + FIELD + "\":" + FORMAT_VERSION + ",").getBytes(UTF_8);

    private final Class<T> type;

    public Codec(Class<T> type) {
        this.type = type;
    }

    /** Data that a newer release wrote. Skipping it would lose it, so the reader must stop. */
    public static final class NewerFormatException extends IllegalStateException {
        private static final long serialVersionUID = 1L;

        NewerFormatException(String message) {
            super(message);
        }
    }

    public byte[] encode(T value) {
        try {
            byte[] object = Json.mapper().writeValueAsBytes(value);
            byte[] versioned = Arrays.copyOf(PREFIX, PREFIX.length + object.length - 1);
            System.arraycopy(object, 1, versioned, PREFIX.length, object.length - 1);
            return versioned;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /**
     * @throws IOException if the bytes are not such a document
     * @throws NewerFormatException if a newer release wrote them
     */
    public T decode(byte[] bytes) throws IOException {
        try (JsonParser parser = Json.mapper().createParser(bytes)) {
            if (parser.nextToken() != JsonToken.START_OBJECT || !FIELD.equals(parser.nextFieldName())) {
                throw new IOException("not a JSON object that starts with " + FIELD);
            }
            int version = parser.nextIntValue(0);
            if (version > FORMAT_VERSION) {
                throw new NewerFormatException("%s has format version %d, and this release reads up to %d: upgrade"
                        .formatted(type.getSimpleName(), version, FORMAT_VERSION));
            }
            if (parser.nextToken() != JsonToken.FIELD_NAME) {
                throw new IOException("no fields after " + FIELD);
            }
            return Json.mapper().readValue(parser, type);
        }
    }
}

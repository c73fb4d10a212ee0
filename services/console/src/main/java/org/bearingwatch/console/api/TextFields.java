package org.bearingwatch.console.api;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.time.Instant;
import java.util.List;
import org.bearingwatch.console.Problem;
import org.bearingwatch.model.Json;
import org.jspecify.annotations.Nullable;

/** A small JSON object of words that a person typed. */
final class TextFields {
    private static final int MAX_BYTES = 32 << 10;

    private final JsonNode object;

    private TextFields(JsonNode object) {
        this.object = object;
    }

    /** An empty body has no fields. */
    static TextFields read(InputStream body, String... names) throws IOException {
        byte[] bytes = Bodies.read(body, MAX_BYTES);
        String takes = String.join(" and ", names);
        JsonNode object;
        try {
            object = Json.mapper().readTree(bytes);
        } catch (IOException e) {
            throw Problem.badRequest("The body is not JSON. Send an object with " + takes + ".");
        }
        if (!object.isObject() && !object.isMissingNode()) {
            throw Problem.badRequest("The body must be a JSON object with " + takes + ".");
        }
        object.fieldNames().forEachRemaining(name -> {
            if (!List.of(names).contains(name)) {
                throw Problem.badRequest("The body takes " + takes + ", but not " + name + ".");
            }
        });
        return new TextFields(object);
    }

    /** Null if it is absent or blank, as with {@link #lines}. */
    @Nullable
    String line(String name, int longest) {
        String text = lines(name, longest);
        if (text != null && text.contains("\n")) {
            throw Problem.badRequest(name + " must be one line.");
        }
        return text;
    }

    @Nullable
    String lines(String name, int longest) {
        if (object.hasNonNull(name) && !object.get(name).isTextual()) {
            throw Problem.badRequest(name + " must be text.");
        }
        String text = object.path(name).asText("").replace("\r\n", "\n").strip();
        if (text.codePointCount(0, text.length()) > longest
                || text.chars().anyMatch(c -> Character.isISOControl(c) && c != '\n')) {
            throw Problem.badRequest(
                    name + " must have at most " + longest + " characters, and no control characters.");
        }
        return text.isEmpty() ? null : text;
    }

    @Nullable
    Instant instant(String name) {
        return Parameters.instant(
                name, object.hasNonNull(name) ? object.get(name).asText() : null);
    }
}

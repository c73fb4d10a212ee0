package org.bearingwatch.formats.document;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.bearingwatch.model.Json;

/** One field as a published schema declares it. */
record Declaration(JsonNode schema, String definition, JsonNode keywords) {
    private static final String DEFINITIONS = "#/$defs/";

    /** The whole of {@code schemas/NAME.schema.json}. */
    static Declaration load(String name) {
        try (InputStream in = Declaration.class.getResourceAsStream(name + ".schema.json")) {
            JsonNode schema = Json.mapper().readTree(in);
            return new Declaration(schema, "", schema);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Declaration of(JsonNode part) {
        String reference = part.path("$ref").asText();
        return reference.isEmpty()
                ? new Declaration(schema, "", part)
                : new Declaration(schema, reference.substring(DEFINITIONS.length()), schema.at(reference.substring(1)));
    }

    String type() {
        return keywords.path("type").asText();
    }

    Optional<Declaration> field(String name) {
        return Optional.ofNullable(keywords.path("properties").get(name)).map(this::of);
    }

    List<String> fieldNames() {
        return keywords.path("properties")
                .propertyStream()
                .map(Map.Entry::getKey)
                .toList();
    }

    Declaration items() {
        return of(keywords.path("items"));
    }

    List<String> required() {
        return texts(keywords.path("required"));
    }

    List<String> requiredWith(String field) {
        return texts(keywords.path("dependentRequired").path(field));
    }

    List<String> choices() {
        return texts(keywords.path("enum"));
    }

    double bound(String keyword, double ifAbsent) {
        return keywords.path(keyword).asDouble(ifAbsent);
    }

    private static List<String> texts(JsonNode array) {
        return array.valueStream().map(JsonNode::asText).toList();
    }
}

package org.bearingwatch.formats.bridge;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.bearingwatch.model.Json;

/** One field as {@code schemas/bridge.schema.json} declares it. */
record Declaration(String definition, JsonNode keywords) {
    private static final String DEFINITIONS = "#/$defs/";
    private static final JsonNode SCHEMA = load();

    static final Declaration BRIDGE = new Declaration("", SCHEMA);

    private static JsonNode load() {
        try (InputStream schema = Declaration.class.getResourceAsStream("bridge.schema.json")) {
            return Json.mapper().readTree(schema);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Declaration of(JsonNode keywords) {
        String reference = keywords.path("$ref").asText();
        return reference.isEmpty()
                ? new Declaration("", keywords)
                : new Declaration(reference.substring(DEFINITIONS.length()), SCHEMA.at(reference.substring(1)));
    }

    String type() {
        return keywords.path("type").asText();
    }

    Optional<Declaration> field(String name) {
        return Optional.ofNullable(keywords.path("properties").get(name)).map(Declaration::of);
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

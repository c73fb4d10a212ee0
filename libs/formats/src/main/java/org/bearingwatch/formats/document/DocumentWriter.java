package org.bearingwatch.formats.document;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.bearingwatch.model.Json;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.Yaml;

/** Writes what {@link DocumentReader} reads, as a person would: without the fields that are at their default. */
public final class DocumentWriter {
    private static final int LINE_WIDTH = 110;

    private final Declaration schema;

    /** @param kind names the schema, such as {@code bridge} */
    public DocumentWriter(String kind) {
        this.schema = Declaration.load(kind);
    }

    public ObjectNode fields(Object document) {
        ObjectNode fields = Json.mapper().valueToTree(document);
        prune(fields, schema);
        return fields;
    }

    private static void prune(JsonNode node, Declaration declared) {
        if (node instanceof ObjectNode object) {
            object.properties().removeIf(field -> {
                Declaration declaration = declared.field(field.getKey()).orElseThrow();
                prune(field.getValue(), declaration);
                return !declared.required().contains(field.getKey()) && isDefault(field.getValue(), declaration);
            });
        } else if (node.isArray()) {
            node.forEach(item -> prune(item, declared.items()));
        }
    }

    private static boolean isDefault(JsonNode value, Declaration declared) {
        JsonNode fallback = declared.keywords().path("default");
        if (value.isNumber() && fallback.isNumber()) {
            return value.asDouble() == fallback.asDouble();
        }
        return value.isNull() || (value.isArray() && value.isEmpty()) || value.equals(fallback);
    }

    public static String yaml(ObjectNode fields) {
        DumperOptions options = new DumperOptions();
        options.setWidth(LINE_WIDTH);
        options.setIndicatorIndent(2);
        options.setIndentWithIndicator(true);
        return new Yaml(options).dump(plain(fields));
    }

    private static Object plain(JsonNode node) {
        if (node.isObject()) {
            Map<String, Object> fields = new LinkedHashMap<>();
            node.forEachEntry((name, value) -> fields.put(name, plain(value)));
            return fields;
        }
        if (node.isArray()) {
            // A list of its own each time, or the dump would refer to an equal one by an alias.
            return node.valueStream().map(DocumentWriter::plain).collect(Collectors.toCollection(ArrayList::new));
        }
        if (node.isNumber()) {
            return node.asDouble() == node.asLong() ? (Object) node.asLong() : (Object) node.asDouble();
        }
        return node.isBoolean() ? node.asBoolean() : node.asText();
    }
}

package org.bearingwatch.formats.document;

import static org.bearingwatch.formats.document.Problems.path;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.bearingwatch.formats.text.Messages;
import org.bearingwatch.model.Json;
import org.bearingwatch.model.Numbers;

/**
 * Checks a document against the schema and keeps the values that fit. A general validator would not do: the schema has
 * to decide a scalar's type before it is checked, and what is left must still be fit for the rules that span fields.
 */
final class SchemaCheck {
    private static final JsonNode UNUSABLE = MissingNode.getInstance();

    private final Problems problems;

    SchemaCheck(Problems problems) {
        this.problems = problems;
    }

    JsonNode check(Node node, Declaration declared, String path) {
        if (node instanceof Node.Mapping mapping && declared.type().equals("object")) {
            return object(mapping, declared, path);
        }
        if (node instanceof Node.Sequence sequence && declared.type().equals("array")) {
            return array(sequence, declared, path);
        }
        if (node instanceof Node.Scalar scalar && !Set.of("object", "array").contains(declared.type())) {
            try {
                return Scalars.convert(scalar, declared);
            } catch (Scalars.Mismatch e) {
                problems.add(path, String.valueOf(e.getMessage()));
                return UNUSABLE;
            }
        }
        problems.add(path, "must be " + expected(declared) + ", not " + found(node));
        return UNUSABLE;
    }

    private JsonNode object(Node.Mapping mapping, Declaration declared, String path) {
        ObjectNode kept = Json.mapper().createObjectNode();
        Map<String, Integer> seen = new HashMap<>();
        for (Node.Field field : mapping.fields()) {
            String fieldPath = path(path, Messages.excerpt(field.name()));
            Integer earlier = seen.putIfAbsent(field.name(), field.line());
            Declaration declaration = declared.field(field.name()).orElse(null);
            if (earlier != null) {
                problems.addStray(field.line(), fieldPath, "is given twice, first on line " + earlier);
            } else if (declaration == null) {
                problems.addStray(field.line(), fieldPath, "unknown field" + hint(field.name(), declared));
            } else {
                JsonNode value = value(field, declaration, fieldPath);
                if (!value.isMissingNode()) {
                    kept.set(field.name(), value);
                }
            }
        }
        checkPresence(declared, path);
        if (declared.required().containsAll(List.of("min", "max"))) {
            checkOrder(kept, path);
        }
        return kept;
    }

    private JsonNode value(Node.Field field, Declaration declared, String path) {
        if (field.value() instanceof Node.Scalar scalar && scalar.isNull()) {
            // A value that was left blank is more likely forgotten than meant to be the default.
            if (scalar.text().isEmpty() && !declared.type().equals("array")) {
                problems.written(path, field.line());
                problems.add(path, "has no value");
            }
            return UNUSABLE;
        }
        problems.written(path, field.line());
        return check(field.value(), declared, path);
    }

    private String hint(String name, Declaration declared) {
        String hint = problems.hint(name, declared.fieldNames());
        return hint.isEmpty() ? "; the fields here are " + String.join(", ", declared.fieldNames()) : hint;
    }

    private void checkPresence(Declaration declared, String path) {
        for (String name : declared.required()) {
            if (!problems.wasWritten(path(path, name))) {
                List<String> choices = declared.field(name).orElseThrow().choices();
                problems.add(
                        path(path, name),
                        choices.isEmpty() ? "is required" : "is required: one of " + String.join(", ", choices));
            }
        }
        for (String name : declared.fieldNames()) {
            for (String partner : declared.requiredWith(name)) {
                if (problems.wasWritten(path(path, name)) && !problems.wasWritten(path(path, partner))) {
                    problems.add(path(path, partner), "is required with " + name);
                }
            }
        }
    }

    private void checkOrder(JsonNode range, String path) {
        double min = range.path("min").asDouble(Double.NEGATIVE_INFINITY);
        double max = range.path("max").asDouble(Double.POSITIVE_INFINITY);
        if (min > max) {
            problems.add(path, "min (%s) is above max (%s)".formatted(Numbers.plain(min, 9), Numbers.plain(max, 9)));
        }
    }

    private JsonNode array(Node.Sequence sequence, Declaration declared, String path) {
        int most = (int) declared.bound("maxItems", Integer.MAX_VALUE);
        if (sequence.items().size() > most) {
            problems.add(
                    path,
                    "has %d entries; at most %d are allowed"
                            .formatted(sequence.items().size(), most));
            return UNUSABLE;
        }
        int least = (int) declared.bound("minItems", 0);
        if (sequence.items().size() < least) {
            problems.add(path, "needs at least " + least + (least == 1 ? " entry" : " entries"));
            return UNUSABLE;
        }
        ArrayNode kept = Json.mapper().createArrayNode();
        for (Node item : sequence.items()) {
            String itemPath = path(path, kept.size());
            problems.written(itemPath, item.line());
            kept.add(check(item, declared.items(), itemPath));
        }
        return kept;
    }

    private static String expected(Declaration declared) {
        return switch (declared.type()) {
            case "object" ->
                declared.required().isEmpty()
                        ? "a group of fields"
                        : "a group of fields with " + String.join(", ", declared.required());
            case "array" -> "a list";
            case "number", "integer" -> "a number";
            case "boolean" -> "true or false";
            default -> "text";
        };
    }

    private static String found(Node node) {
        if (node instanceof Node.Scalar scalar) {
            return Messages.quote(scalar.text());
        }
        return node instanceof Node.Sequence ? "a list" : "a group of fields";
    }
}

package org.bearingwatch.console.editor;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bearingwatch.model.Json;
import org.bearingwatch.model.bridge.Bridge;
import org.jspecify.annotations.Nullable;

/**
 * One difference between two versions of a bridge.
 *
 * @param field a path in which an entry of a list goes by its id, such as {@code bearings[B1].capacityMm.min}
 * @param before null if it was added, as {@code after} is if it was removed
 */
public record Change(
        String field, @Nullable String before, @Nullable String after) {
    static List<Change> between(Bridge before, Bridge after) {
        List<Change> changes = new ArrayList<>();
        compare("", Json.mapper().valueToTree(before), Json.mapper().valueToTree(after), changes);
        return changes;
    }

    private static void compare(
            String path, @Nullable JsonNode before, @Nullable JsonNode after, List<Change> changes) {
        if (Objects.equals(before, after)) {
            return;
        }
        if (before == null || after == null || !hasParts(before) || !hasParts(after)) {
            changes.add(new Change(path, words(before), words(after)));
            return;
        }
        Map<String, JsonNode> old = parts(path, before);
        Map<String, JsonNode> next = parts(path, after);
        Stream.concat(old.keySet().stream(), next.keySet().stream())
                .distinct()
                .forEach(part -> compare(part, old.get(part), next.get(part), changes));
        if (before.isArray()
                && old.keySet().equals(next.keySet())
                && !List.copyOf(old.keySet()).equals(List.copyOf(next.keySet()))) {
            changes.add(new Change(path, ids(before), ids(after)));
        }
    }

    private static boolean hasParts(JsonNode node) {
        return node.isObject() || (node.isArray() && node.valueStream().allMatch(JsonNode::isObject));
    }

    private static Map<String, JsonNode> parts(String path, JsonNode node) {
        Map<String, JsonNode> parts = new LinkedHashMap<>();
        if (node.isObject()) {
            node.forEachEntry((name, value) -> parts.put(path.isEmpty() ? name : path + "." + name, value));
        } else {
            node.forEach(entry ->
                    parts.put(path + "[" + entry.path("id").asText(Integer.toString(parts.size())) + "]", entry));
        }
        return parts;
    }

    private static String ids(JsonNode list) {
        return list.valueStream().map(entry -> entry.path("id").asText()).collect(Collectors.joining(", "));
    }

    private static @Nullable String words(@Nullable JsonNode node) {
        if (node == null || node.isNull() || (node.isArray() && node.isEmpty())) {
            return null;
        }
        if (node.isObject()) {
            return node.propertyStream()
                    .filter(field -> words(field.getValue()) != null)
                    .map(field -> field.getKey() + ": " + words(field.getValue()))
                    .collect(Collectors.joining(", ", "{", "}"));
        }
        if (node.isArray()) {
            return node.valueStream().map(Change::words).collect(Collectors.joining(", "));
        }
        return node.isNumber() ? node.decimalValue().stripTrailingZeros().toPlainString() : node.asText();
    }
}

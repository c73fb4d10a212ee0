package org.bearingwatch.formats.bridge;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.bearingwatch.model.Json;

/** An element of one of the bridge's lists, with the fields that passed {@link Structure}. */
record Entry(String path, JsonNode fields) {
    static List<Entry> of(JsonNode bridge, String list) {
        JsonNode items = bridge.path(list);
        return IntStream.range(0, items.size())
                .mapToObj(index -> new Entry(Problems.path(list, index), items.path(index)))
                .filter(entry -> entry.fields().isObject())
                .toList();
    }

    String path(String field) {
        return Problems.path(path, field);
    }

    /** Empty if the field is absent or unusable. */
    String text(String field) {
        return fields.path(field).asText();
    }

    <T extends Enum<T>> Optional<T> choice(String field, Class<T> type) {
        return Optional.ofNullable(fields.get(field)).map(label -> Json.mapper().convertValue(label, type));
    }
}

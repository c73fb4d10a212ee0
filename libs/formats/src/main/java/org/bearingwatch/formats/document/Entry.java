package org.bearingwatch.formats.document;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.bearingwatch.model.Json;

/** A group of fields in a document, with those that fit the schema. */
public record Entry(String path, JsonNode fields) {
    /** The usable entries of one of the document's own lists. */
    public static List<Entry> of(JsonNode document, String list) {
        return new Entry("", document).list(list);
    }

    public List<Entry> list(String field) {
        JsonNode items = fields.path(field);
        return IntStream.range(0, items.size())
                .mapToObj(index -> new Entry(Problems.path(path(field), index), items.path(index)))
                .filter(entry -> entry.fields().isObject())
                .toList();
    }

    /** Without fields if it is absent or unusable. */
    public Entry group(String field) {
        return new Entry(path(field), fields.path(field));
    }

    /** NaN, which fails every comparison, if the field is absent or unusable. */
    public double number(String field) {
        return fields.path(field).asDouble(Double.NaN);
    }

    public String path(String field) {
        return Problems.path(path, field);
    }

    /** Empty if the field is absent or unusable. */
    public String text(String field) {
        return fields.path(field).asText();
    }

    public <T extends Enum<T>> Optional<T> choice(String field, Class<T> type) {
        return Optional.ofNullable(fields.get(field)).map(label -> Json.mapper().convertValue(label, type));
    }
}

package org.bearingwatch.console.api;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.util.LinkedHashMap;
import java.util.Map;
import org.bearingwatch.console.Problem;
import org.bearingwatch.model.Json;

/** The body of a request that acknowledges several alerts. */
final class Acknowledgements {
    private static final int MOST = 1_000;

    private static final int MAX_BYTES = 512 << 10;

    private Acknowledgements() {}

    /** The round that the caller saw, by the alert's id, in the order given. */
    static Map<String, Integer> read(InputStream body) throws IOException {
        byte[] bytes = Bodies.read(body, MAX_BYTES);
        JsonNode items;
        try {
            items = Json.mapper().readTree(bytes).path("items");
        } catch (IOException e) {
            throw Problem.badRequest("The body is not JSON. Send an object with items, each with id and round.");
        }
        if (!items.isArray() || items.isEmpty() || items.size() > MOST) {
            throw Problem.badRequest("items must list 1 to " + MOST + " alerts, each with id and round.");
        }
        Map<String, Integer> rounds = new LinkedHashMap<>();
        for (JsonNode item : items) {
            String name = "items[" + rounds.size() + "]";
            if (!item.path("id").isTextual() || !item.path("round").isInt()) {
                throw Problem.badRequest(name + " needs an id, and the round that you saw as a whole number.");
            }
            if (rounds.put(item.path("id").asText(), item.path("round").asInt()) != null) {
                throw Problem.badRequest(name + " names an alert for the second time.");
            }
        }
        return rounds;
    }
}

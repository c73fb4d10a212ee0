package org.bearingwatch.console.api;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Set;
import org.bearingwatch.console.Problem;
import org.bearingwatch.console.state.Bridges;
import org.bearingwatch.model.Json;
import org.bearingwatch.model.bridge.Bridge;
import org.bearingwatch.model.bridge.Restart;
import org.jspecify.annotations.Nullable;

/** An engineer's request to start a bearing's thermal model anew. */
final class BaselineReset {
    static final int MAX_BYTES = 16 << 10;

    /** As in a bridge file. */
    private static final int LONGEST_REASON = 1000;

    private static final Duration CLOCK_TOLERANCE = Duration.ofMinutes(5);
    private static final Set<String> FIELDS = Set.of("reason", "at");

    private BaselineReset() {}

    /** @param previous the bearing's last reset */
    static Restart parse(byte[] body, @Nullable Restart previous, Instant now) {
        JsonNode request = object(body);
        request.fieldNames().forEachRemaining(name -> {
            if (!FIELDS.contains(name)) {
                throw Problem.badRequest("The body takes reason and at, but not " + name + ".");
            }
        });
        Instant at = request.hasNonNull("at")
                ? requireNonNull(Parameters.instant("at", request.get("at").asText()))
                : now;
        if (at.isAfter(now.plus(CLOCK_TOLERANCE)) || at.isBefore(Instant.EPOCH)) {
            throw Problem.badRequest("at must be when the work was finished: not in the future, nor before 1970.");
        }
        if (previous != null && at.isBefore(previous.at()) && !previous.at().isAfter(now)) {
            throw new Problem(
                    409, "The baseline was reset as of " + previous.at() + ". An earlier reset would have no effect.");
        }
        return new Restart(at.truncatedTo(ChronoUnit.MILLIS), reason(request.path("reason")));
    }

    private static JsonNode object(byte[] body) {
        try {
            JsonNode request = Json.mapper().readTree(body);
            if (request.isObject()) {
                return request;
            }
        } catch (IOException e) {
            throw Problem.badRequest("The body is not JSON. Send {\"reason\": \"what was done\"}.");
        }
        throw Problem.badRequest("The body must be a JSON object with a reason.");
    }

    private static String reason(JsonNode field) {
        String reason = field.isTextual() ? field.asText().strip() : "";
        if (reason.isEmpty()) {
            throw Problem.badRequest("reason is required: say in words what was done.");
        }
        if (reason.codePointCount(0, reason.length()) > LONGEST_REASON
                || reason.codePoints().anyMatch(Character::isISOControl)) {
            throw Problem.badRequest("reason must be one line of at most " + LONGEST_REASON + " characters.");
        }
        return reason;
    }

    /** Works on the JSON form, so that it keeps every other field, those added later included. */
    static Bridge apply(Bridge bridge, String bearing, Restart reset) {
        int index = bridge.bearings().indexOf(Bridges.bearing(bridge, bearing));
        JsonNode tree = Json.mapper().valueToTree(bridge);
        ((ObjectNode) tree.path("bearings").path(index))
                .set("baselineReset", Json.mapper().valueToTree(reset));
        return Json.mapper().convertValue(tree, Bridge.class);
    }
}

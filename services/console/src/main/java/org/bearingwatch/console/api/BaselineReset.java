package org.bearingwatch.console.api;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import org.bearingwatch.console.Problem;
import org.bearingwatch.console.state.Bridges;
import org.bearingwatch.model.Json;
import org.bearingwatch.model.bridge.Bridge;
import org.bearingwatch.model.bridge.Restart;
import org.bearingwatch.model.report.Text;
import org.jspecify.annotations.Nullable;

/** An engineer's request to start a bearing's thermal model anew. */
final class BaselineReset {

    /** As in a bridge file. */
    private static final int LONGEST_REASON = 1000;

    private static final Duration CLOCK_TOLERANCE = Duration.ofMinutes(5);

    private BaselineReset() {}

    /** @param previous the bearing's last reset */
    static Restart parse(InputStream body, @Nullable Restart previous, Instant now) throws IOException {
        TextFields request = TextFields.read(body, "reason", "at");
        Instant at = requireNonNullElse(request.instant("at"), now);
        if (at.isAfter(now.plus(CLOCK_TOLERANCE)) || at.isBefore(Instant.EPOCH)) {
            throw new Problem(
                    400,
                    new Text(
                            "at must be when the work was finished: not in the future, nor before 1970.",
                            "Das Ende der Arbeiten darf weder in der Zukunft noch vor 1970 liegen."));
        }
        if (previous != null && at.isBefore(previous.at()) && !previous.at().isAfter(now)) {
            throw new Problem(
                    409,
                    Text.of(
                            "The baseline was reset as of %s. An earlier reset would have no effect.",
                            "Der Referenzzustand wurde zum %s zurückgesetzt. Ein früherer Zeitpunkt hätte keine Wirkung.",
                            previous.at()));
        }
        String reason = request.line("reason", LONGEST_REASON);
        if (reason == null) {
            throw Problem.badRequest("reason is required: send a JSON object that says in words what was done.");
        }
        return new Restart(at.truncatedTo(ChronoUnit.MILLIS), reason);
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

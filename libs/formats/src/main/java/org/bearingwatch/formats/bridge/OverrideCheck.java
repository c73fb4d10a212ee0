package org.bearingwatch.formats.bridge;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bearingwatch.formats.document.Entry;
import org.bearingwatch.formats.document.Problems;
import org.bearingwatch.model.Json;
import org.bearingwatch.model.bridge.Bridge;
import org.bearingwatch.standards.limits.BridgeLimits;
import org.bearingwatch.standards.limits.OverrideException;

/** Derives the limits from the sound parts of a file, to learn whether its overrides can be applied. */
final class OverrideCheck {
    private OverrideCheck() {}

    static void run(ObjectNode bridge, Problems problems) {
        if (!bridge.has("overrides") || !bridge.has("standard") || !bridge.has("deck")) {
            return;
        }
        List<Entry> bearings = sound(bridge, "bearings", problems).toList();
        Set<String> bearingIds =
                bearings.stream().map(bearing -> bearing.text("id")).collect(Collectors.toSet());
        List<Entry> overrides = sound(bridge, "overrides", problems)
                .filter(override -> !override.fields().has("bearing") || bearingIds.contains(override.text("bearing")))
                .toList();

        ObjectNode trial = Json.mapper().createObjectNode().put("id", "trial");
        bridge.propertyStream()
                .filter(field -> problems.isSound(field.getKey()))
                .forEach(field -> trial.set(field.getKey(), field.getValue()));
        trial.putArray("bearings").addAll(bearings.stream().map(Entry::fields).toList());
        trial.putArray("overrides").addAll(overrides.stream().map(Entry::fields).toList());
        try {
            BridgeLimits.of(Json.mapper().convertValue(trial, Bridge.class));
        } catch (OverrideException e) {
            e.problems()
                    .forEach(problem ->
                            problems.add(overrides.get(problem.index()).path(), problem.message()));
        }
    }

    private static Stream<Entry> sound(JsonNode bridge, String list, Problems problems) {
        return Entry.of(bridge, list).stream().filter(entry -> problems.isSound(entry.path()));
    }
}

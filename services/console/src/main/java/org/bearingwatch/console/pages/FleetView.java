package org.bearingwatch.console.pages;

import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.bearingwatch.console.Links;
import org.bearingwatch.console.state.BridgeState;
import org.bearingwatch.console.state.Condition;
import org.bearingwatch.model.bridge.Bridge;

/** @param counts every condition, the worst first */
public record FleetView(String headline, List<Count> counts, List<Row> rows) {
    public record Count(Badge badge, long bridges) {}

    public record Row(Bridge bridge, String url, Verdict verdict, Elevation elevation) {}

    static FleetView of(List<BridgeState> worstFirst, Instant now) {
        List<Condition> conditions =
                worstFirst.stream().map(state -> state.standing().condition()).toList();
        return new FleetView(
                headline(conditions),
                Stream.of(Condition.values())
                        .map(condition -> new Count(Badge.of(condition), Collections.frequency(conditions, condition)))
                        .toList(),
                worstFirst.stream()
                        .map(state -> new Row(
                                state.bridge(),
                                Links.bridgePage(state.bridge().id()),
                                Verdict.of(state, now),
                                Elevation.of(state)))
                        .toList());
    }

    private static String headline(List<Condition> conditions) {
        int urgent = Collections.frequency(conditions, Condition.CRITICAL)
                + Collections.frequency(conditions, Condition.WARNING);
        int unknown = Collections.frequency(conditions, Condition.UNKNOWN);
        if (urgent > 0) {
            return Words.count(urgent, "bridge") + (urgent == 1 ? " needs" : " need") + " attention";
        }
        if (unknown > 0) {
            return "The state of " + Words.count(unknown, "bridge") + " is unknown";
        }
        return conditions.isEmpty() ? "No bridges yet" : "No open warnings";
    }
}

package org.bearingwatch.console.routing;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.bearingwatch.model.bridge.Bridge;
import org.bearingwatch.model.delivery.Route;
import org.bearingwatch.model.report.Text;

/**
 * A route in words.
 *
 * @param strayTags those that no bridge has, and which may be typos
 */
public record RouteView(Route route, Text scope, List<Text> steps, String strayTags) {
    static RouteView of(Route route, List<Bridge> bridges, UnaryOperator<String> nameOf) {
        List<Text> steps = route.steps().stream()
                .map(step -> Text.of(
                        "%s: %s",
                        "%s: %s",
                        step.after().isZero()
                                ? new Text("At once", "Sofort")
                                : Text.of(
                                        "After %s without acknowledgement",
                                        "Nach %s ohne Quittierung", RoutingWords.inWords(step.after())),
                        step.receivers().stream().map(nameOf).collect(Collectors.joining(", "))))
                .toList();
        String stray = route.tags().stream()
                .filter(tag -> bridges.stream()
                        .flatMap(bridge -> bridge.tags().stream())
                        .noneMatch(tag::equalsIgnoreCase))
                .collect(Collectors.joining(", "));
        return new RouteView(route, scope(route), steps, stray);
    }

    private static Text scope(Route route) {
        List<Text> parts = new ArrayList<>();
        parts.add(
                route.bridges().isEmpty()
                        ? new Text("All bridges", "Alle Brücken")
                        : Text.same(String.join(", ", route.bridges())));
        if (!route.tags().isEmpty()) {
            parts.set(
                    0,
                    Text.of(
                            "%s tagged %s",
                            "%s mit Schlagwort %s",
                            parts.get(0),
                            new Text(String.join(" or ", route.tags()), String.join(" oder ", route.tags()))));
        }
        parts.add(route.kinds().isEmpty() ? new Text("all kinds", "alle Arten") : RoutingWords.titles(route.kinds()));
        parts.add(
                switch (route.minSeverity()) {
                    case ADVISORY -> new Text("every severity", "jede Schwere");
                    case WARNING -> new Text("warning or critical", "Warnung oder kritisch");
                    case CRITICAL -> new Text("critical only", "nur kritisch");
                });
        return Text.join(" · ", parts);
    }
}

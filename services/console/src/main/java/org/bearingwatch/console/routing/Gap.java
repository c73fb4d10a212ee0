package org.bearingwatch.console.routing;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.bearingwatch.console.Links;
import org.bearingwatch.model.alert.AlertKind;
import org.bearingwatch.model.alert.Severity;
import org.bearingwatch.model.bridge.Bridge;
import org.bearingwatch.model.delivery.Routing;
import org.bearingwatch.model.report.Text;

/** The kinds of alert at one bridge that no route would deliver, as warnings and when critical. */
public record Gap(Bridge bridge, List<AlertKind> warnings, List<AlertKind> critical) {
    /** Those that miss the most critical alerts first. */
    static List<Gap> in(Routing routing, List<Bridge> bridges) {
        return bridges.stream()
                .map(bridge -> new Gap(
                        bridge, missed(routing, bridge, Severity.WARNING), missed(routing, bridge, Severity.CRITICAL)))
                .filter(gap -> !gap.warnings().isEmpty())
                .sorted(Comparator.comparingInt(gap -> -gap.critical().size()))
                .toList();
    }

    private static List<AlertKind> missed(Routing routing, Bridge bridge, Severity severity) {
        return Stream.of(AlertKind.values())
                .filter(kind -> routing.routes().values().stream()
                        .noneMatch(route -> route.matches(bridge.id(), bridge.tags(), kind, severity)))
                .toList();
    }

    public String url() {
        return Links.bridgePage(bridge.id());
    }

    /** A route that takes a warning takes its critical alert too, so {@code warnings} holds all of {@code critical}. */
    public Text what() {
        if (warnings.equals(critical)) {
            return Text.of(
                    "Warnings and critical alerts: %s", "Warnungen und kritische Meldungen: %s", kinds(critical));
        }
        Text missed = Text.of("Warnings: %s", "Warnungen: %s", kinds(warnings));
        return critical.isEmpty()
                ? missed
                : Text.of("Critical alerts: %s. %s", "Kritische Meldungen: %s. %s", kinds(critical), missed);
    }

    private static Text kinds(List<AlertKind> kinds) {
        List<AlertKind> others = Stream.of(AlertKind.values())
                .filter(kind -> !kinds.contains(kind))
                .toList();
        if (others.isEmpty()) {
            return new Text("all", "alle");
        }
        return others.size() < kinds.size()
                ? Text.of("all but %s", "alle außer %s", RoutingWords.titles(others))
                : RoutingWords.titles(kinds);
    }
}

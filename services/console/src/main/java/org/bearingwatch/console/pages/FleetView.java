package org.bearingwatch.console.pages;

import static java.util.Objects.requireNonNullElse;

import io.vertx.core.http.HttpServerRequest;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.bearingwatch.console.Links;
import org.bearingwatch.console.state.BridgeState;
import org.bearingwatch.console.state.Condition;
import org.bearingwatch.console.state.FleetEntry;
import org.bearingwatch.console.state.FleetSnapshot;
import org.bearingwatch.console.state.MaintenanceFeed;
import org.bearingwatch.console.state.Search;
import org.bearingwatch.model.alert.Site;
import org.bearingwatch.model.bridge.Bridge;
import org.bearingwatch.model.report.Text;
import org.jspecify.annotations.Nullable;

/**
 * @param totals every condition, the worst first
 * @param hidden present if critical bridges are not among the rows
 */
public record FleetView(
        Text headline,
        boolean empty,
        boolean narrowed,
        List<Total> totals,
        @Nullable Text hidden,
        String search,
        List<Choice> conditions,
        List<Choice> tags,
        List<Row> rows,
        Pager pager,
        String exportUrl) {

    public record Row(
            Bridge bridge, String url, String place, Verdict verdict, Elevation elevation, List<WindowView> windows) {}

    /** Null stands for any. */
    record Query(
            @Nullable String search,
            @Nullable Condition condition,
            @Nullable String tag) {}

    static FleetView of(
            FleetSnapshot fleet, Query query, MaintenanceFeed maintenance, HttpServerRequest request, Instant now) {
        List<FleetEntry> found = fleet.bridges(Search.of(query.search()), query.condition(), query.tag());
        Pager pager = Pager.of(found.size(), request);
        List<FleetEntry> shown = pager.cut(found);
        long hidden = fleet.count(Condition.CRITICAL)
                - shown.stream()
                        .filter(entry -> entry.condition() == Condition.CRITICAL)
                        .count();
        return new FleetView(
                headline(fleet),
                fleet.worstFirst().isEmpty(),
                !query.equals(new Query(null, null, null)),
                Stream.of(Condition.values())
                        .map(each -> new Total(
                                Badge.of(each), fleet.count(each), Links.with("/", "condition", each.label())))
                        .toList(),
                hidden == 0
                        ? null
                        : Words.count(
                                hidden,
                                "%s critical bridge is not on this page.",
                                "%s critical bridges are not on this page.",
                                "%s kritische Brücke steht nicht auf dieser Seite.",
                                "%s kritische Brücken stehen nicht auf dieser Seite."),
                requireNonNullElse(query.search(), ""),
                Choice.of(Condition.values(), each -> Badge.of(each).text(), query.condition()),
                fleet.tags().stream()
                        .map(tag -> new Choice(tag, Text.same(tag), tag.equals(query.tag())))
                        .toList(),
                shown.stream()
                        .map(entry -> row(entry.state(), maintenance, now))
                        .toList(),
                pager,
                Links.export("/bridges.csv", request, "q", "condition", "tag"));
    }

    private static Row row(BridgeState state, MaintenanceFeed maintenance, Instant now) {
        Bridge bridge = state.bridge();
        String place = Words.place(bridge.location());
        return new Row(
                bridge,
                Links.bridgePage(bridge.id()),
                place.isEmpty() ? bridge.id() : place,
                Verdict.of(state, now),
                Elevation.of(state),
                WindowView.of(
                        maintenance.pending(bridge.id(), now).stream().filter(window -> window.includes(now)),
                        Site.of(bridge),
                        now));
    }

    private static Text headline(FleetSnapshot fleet) {
        long urgent = fleet.count(Condition.CRITICAL) + fleet.count(Condition.WARNING);
        long unknown = fleet.count(Condition.UNKNOWN);
        if (urgent > 0) {
            return Words.count(
                    urgent,
                    "%s bridge needs attention",
                    "%s bridges need attention",
                    "%s Brücke braucht Aufmerksamkeit",
                    "%s Brücken brauchen Aufmerksamkeit");
        }
        if (unknown > 0) {
            return Words.count(
                    unknown,
                    "The state of %s bridge is unknown",
                    "The state of %s bridges is unknown",
                    "Der Zustand von %s Brücke ist unbekannt",
                    "Der Zustand von %s Brücken ist unbekannt");
        }
        return fleet.worstFirst().isEmpty()
                ? new Text("No bridges yet", "Noch keine Brücken")
                : new Text("No open warnings", "Keine anstehenden Warnungen");
    }
}

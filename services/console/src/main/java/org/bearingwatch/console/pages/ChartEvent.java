package org.bearingwatch.console.pages;

import java.time.ZoneId;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.bearingwatch.console.Links;
import org.bearingwatch.console.state.BridgeState;
import org.bearingwatch.model.alert.Alert;
import org.bearingwatch.model.alert.Finding;
import org.bearingwatch.model.bridge.Bridge;
import org.bearingwatch.model.bridge.Measures;
import org.bearingwatch.model.bridge.Sensor;
import org.bearingwatch.model.inspection.Inspection;
import org.bearingwatch.model.report.Text;
import org.bearingwatch.model.wording.AlertWords;
import org.bearingwatch.model.wording.Times;

/**
 * An alert or an inspection, marked on the charts.
 *
 * @param state a severity, or {@code inspection}
 * @param sensors whose charts show it, with spaces between; empty for all
 */
public record ChartEvent(long millis, String state, String sensors, Text text, String url) {
    private static final int MOST_ALERTS = 300;

    /** Oldest first. Of very many alerts: the open ones, then the worst, then the latest. */
    static List<ChartEvent> of(BridgeState state, List<String> charted, List<Inspection> inspections) {
        Bridge bridge = state.bridge();
        Stream<Alert> cleared = state.cleared().stream()
                .sorted(Comparator.comparing(alert -> alert.finding().severity(), Comparator.reverseOrder()));
        Stream<ChartEvent> alerts = Stream.concat(state.standing().open().stream(), cleared)
                .map(Alert::finding)
                .filter(finding -> !Collections.disjoint(charted, sensorsOf(finding, bridge)))
                .limit(MOST_ALERTS)
                .map(finding -> new ChartEvent(
                        finding.raisedAt().toEpochMilli(),
                        finding.severity().label(),
                        String.join(" ", sensorsOf(finding, bridge)),
                        Text.formula(
                                "%s: %s, %s",
                                AlertWords.severity(finding.severity()),
                                AlertWords.title(finding.kind()),
                                Times.of(finding.raisedAt(), bridge.zone())),
                        Links.alertPage(finding.id())));
        return Stream.concat(alerts, inspections.stream().map(inspection -> of(inspection, bridge.zone())))
                .sorted(Comparator.comparingLong(ChartEvent::millis))
                .toList();
    }

    private static ChartEvent of(Inspection inspection, ZoneId zone) {
        return new ChartEvent(
                (inspection.comparedFrom(zone).toEpochMilli()
                                + inspection.comparedUntil(zone).toEpochMilli())
                        / 2,
                "inspection",
                "",
                Words.joined(", ", Names.of(inspection.kind()), Words.date(inspection.date())),
                Links.bridgePage(inspection.bridge()) + "#inspection-" + inspection.key());
    }

    /** The sensors that a finding rests on, or else those that measure its bearing's position. */
    static List<String> sensorsOf(Finding finding, Bridge bridge) {
        List<String> named = Stream.concat(
                        finding.excursions().stream()
                                .flatMap(excursion ->
                                        Stream.of(excursion.source().split(" & "))),
                        finding.kind().concernsSensor() ? Stream.of(finding.subject()) : Stream.empty())
                .distinct()
                .filter(id -> bridge.sensor(id).isPresent())
                .toList();
        if (!named.isEmpty() || finding.kind().concernsWholeBridge()) {
            return named;
        }
        return bridge.sensors().stream()
                .filter(sensor -> sensor.measures() == Measures.DISPLACEMENT
                        && finding.subject().equals(sensor.bearing()))
                .map(Sensor::id)
                .toList();
    }
}

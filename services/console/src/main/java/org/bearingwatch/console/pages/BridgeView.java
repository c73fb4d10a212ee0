package org.bearingwatch.console.pages;

import java.time.Instant;
import java.time.ZoneId;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.bearingwatch.console.state.BridgeState;
import org.bearingwatch.console.state.Standing;
import org.bearingwatch.model.alert.Alert;
import org.bearingwatch.model.bridge.Bridge;
import org.bearingwatch.model.inspection.Inspection;
import org.bearingwatch.model.report.Text;
import org.bearingwatch.model.wording.Directions;
import org.bearingwatch.model.wording.Quantities;
import org.bearingwatch.model.wording.Times;
import org.jspecify.annotations.Nullable;

/** Everything on a bridge's page. */
public record BridgeView(
        Bridge bridge,
        Verdict verdict,
        List<Fact> facts,
        @Nullable String mapUrl,
        @Nullable Text rejected,
        Elevation elevation,
        AlertList open,
        AlertList cleared,
        AlertList openSensorAlerts,
        AlertList clearedSensorAlerts,
        List<BearingView.OnAxis> axes,
        List<Dial> temperatures,
        Series series,
        List<SensorView> sensors,
        List<LimitGroup> limits) {
    private static final int CLEARED_UNFOLDED = 3;

    /** A warning that cleared before anyone acknowledged it stays in view. */
    private static final int MISSED_UNFOLDED = 12;

    static BridgeView of(BridgeState state, long rejected, List<Inspection> inspections, Instant now) {
        Bridge bridge = state.bridge();
        ZoneId zone = bridge.zone();
        Standing standing = state.standing();
        Predicate<Alert> ofSensor = alert -> alert.finding().kind().concernsSensor();
        Set<Alert> missed = Set.copyOf(state.missed());
        Stream<Alert> missedFirst = state.cleared().stream()
                .filter(ofSensor.negate())
                .sorted(Comparator.comparing(alert -> !missed.contains(alert)));
        return new BridgeView(
                bridge,
                Verdict.of(state, now),
                facts(state, zone),
                Directions.mapUrl(bridge.location()).orElse(null),
                rejected == 0
                        ? null
                        : Words.count(
                                rejected,
                                "%s rejected reading",
                                "%s rejected readings",
                                "%s abgewiesener Messwert",
                                "%s abgewiesene Messwerte"),
                Elevation.of(state),
                AlertList.whole(standing.structural().stream(), bridge),
                AlertList.folded(
                        missedFirst,
                        Math.max(CLEARED_UNFOLDED, Math.min(state.missed().size(), MISSED_UNFOLDED)),
                        bridge),
                AlertList.whole(standing.open().stream().filter(ofSensor), bridge),
                AlertList.folded(state.cleared().stream().filter(ofSensor), 0, bridge),
                BearingView.byAxis(state, now),
                standing.sensors().stream()
                        .filter(sensor -> sensor.sensor().measures().isTemperature())
                        .map(sensor ->
                                Dial.temperature(sensor, state.registered().limits(), zone, now))
                        .toList(),
                Series.of(standing.sensors(), state, inspections, now),
                standing.sensors().stream()
                        .map(sensor -> SensorView.of(sensor, zone, now))
                        .toList(),
                LimitGroup.of(state.registered()));
    }

    private static List<Fact> facts(BridgeState state, ZoneId zone) {
        Bridge bridge = state.bridge();
        return List.of(
                new Fact(new Text("Deck", "Überbau"), Names.of(bridge.deck())),
                new Fact(new Text("Standard", "Norm"), Names.of(bridge.standard())),
                new Fact(new Text("Set at", "Eingestellt bei"), Quantities.signed(bridge.settingTemperatureC(), "°C")),
                new Fact(
                        new Text("Description", "Beschreibung"),
                        Text.same("Version " + state.registered().description().version())),
                new Fact(new Text("Time zone", "Zeitzone"), Text.same(Words.zone(bridge))),
                new Fact(
                        new Text("Newest reading", "Neuester Messwert"),
                        state.standing()
                                .newestReading()
                                .map(time -> Times.of(time, zone))
                                .orElse(new Text("None yet", "Noch keiner"))));
    }
}

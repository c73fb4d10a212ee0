package org.bearingwatch.console.pages;

import java.time.Instant;
import java.time.ZoneId;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.bearingwatch.console.state.BridgeState;
import org.bearingwatch.console.state.Standing;
import org.bearingwatch.model.alert.Alert;
import org.bearingwatch.model.bridge.Bridge;
import org.bearingwatch.model.bridge.Location;
import org.jspecify.annotations.Nullable;

/** Everything on a bridge's page. */
public record BridgeView(
        Bridge bridge,
        Verdict verdict,
        List<Fact> facts,
        @Nullable String mapUrl,
        String rejected,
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

    static BridgeView of(BridgeState state, long rejected, Instant now) {
        Bridge bridge = state.bridge();
        ZoneId zone = Words.zone(bridge);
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
                mapUrl(bridge.location()),
                rejected == 0 ? "" : Words.count(rejected, "rejected reading"),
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
                Series.of(standing.sensors(), state.registered(), now),
                standing.sensors().stream()
                        .map(sensor -> SensorView.of(sensor, zone, now))
                        .toList(),
                LimitGroup.of(state.registered()));
    }

    private static List<Fact> facts(BridgeState state, ZoneId zone) {
        Bridge bridge = state.bridge();
        return List.of(
                new Fact("Deck", Words.name(bridge.deck())),
                new Fact("Standard", Words.standard(bridge.standard())),
                new Fact("Set at", Words.quantity(bridge.settingTemperatureC(), "°C")),
                new Fact(
                        "Description",
                        "Version " + state.registered().description().version()),
                new Fact("Time zone", zone.getId()),
                new Fact(
                        "Newest reading",
                        state.standing()
                                .newestReading()
                                .map(time -> Words.time(time, zone))
                                .orElse("None yet")));
    }

    private static @Nullable String mapUrl(@Nullable Location location) {
        if (location == null || location.latitude() == null || location.longitude() == null) {
            return null;
        }
        return String.format(
                Locale.ROOT,
                "https://www.openstreetmap.org/?mlat=%.6f&mlon=%.6f&zoom=17",
                location.latitude(),
                location.longitude());
    }
}

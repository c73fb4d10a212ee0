package org.bearingwatch.console.state;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.bearingwatch.model.alert.Alert;
import org.bearingwatch.model.alert.Finding;
import org.bearingwatch.model.bridge.Bearing;
import org.bearingwatch.model.bridge.Bridge;
import org.bearingwatch.model.bridge.Sensor;
import org.bearingwatch.model.status.BridgeStatus;
import org.bearingwatch.model.status.SensorStatus;
import org.jspecify.annotations.Nullable;

/**
 * All that is known of one bridge at one moment.
 *
 * @param cleared the most recently cleared first
 */
public record BridgeState(Registered registered, Standing standing, List<Alert> cleared) {
    public static BridgeState of(
            Registered registered, @Nullable BridgeStatus status, List<Alert> alerts, Instant now) {
        Map<String, SensorStatus> reported = new HashMap<>();
        if (status != null) {
            status.sensors().forEach(sensor -> reported.put(sensor.id(), sensor));
        }
        List<SensorState> sensors = registered.bridge().sensors().stream()
                .map(sensor -> SensorState.of(sensor, reported.get(sensor.id()), now))
                .toList();
        List<Alert> open =
                alerts.stream().filter(alert -> alert.finding().isOpen()).toList();
        List<Alert> cleared = alerts.stream()
                .filter(alert -> !alert.finding().isOpen())
                .sorted(Comparator.comparing(
                                (Alert alert) -> requireNonNull(alert.finding().clearedAt()))
                        .reversed()
                        .thenComparing(alert -> alert.finding().id()))
                .toList();
        return new BridgeState(registered, new Standing(sensors, open), cleared);
    }

    public Bridge bridge() {
        return registered.bridge();
    }

    /** Structural warnings, or worse, that came and went without anyone acknowledging them. */
    public List<Alert> missed() {
        return cleared.stream().filter(AlertState::isMissed).toList();
    }

    public Standing standingOf(Collection<Bearing> bearings) {
        Set<String> ids = bearings.stream().map(Bearing::id).collect(Collectors.toSet());
        return standing.part(
                sensor -> sensor.bearing() != null && ids.contains(sensor.bearing()),
                finding -> !finding.kind().concernsWholeBridge() && ids.contains(finding.subject()));
    }

    /** The cleared alerts of a bearing and of its sensors. */
    public List<Alert> clearedOf(Bearing bearing) {
        return cleared.stream()
                .filter(alert -> bearingOf(bridge(), alert.finding())
                        .filter(bearing::equals)
                        .isPresent())
                .toList();
    }

    /** The bearing that a finding is about, or whose sensor it is about. */
    private static Optional<Bearing> bearingOf(Bridge bridge, Finding finding) {
        // By its kind, because a bearing may have the same id as its bridge.
        if (finding.kind().concernsWholeBridge()) {
            return Optional.empty();
        }
        Optional<String> id = finding.kind().concernsSensor()
                ? bridge.sensor(finding.subject()).map(Sensor::bearing)
                : Optional.of(finding.subject());
        return id.flatMap(bridge::bearing);
    }
}

package org.bearingwatch.console.state;

import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bearingwatch.model.alert.Alert;
import org.bearingwatch.model.alert.AlertKind;
import org.bearingwatch.model.alert.Finding;
import org.bearingwatch.model.alert.Severity;
import org.bearingwatch.model.bridge.Measures;
import org.bearingwatch.model.bridge.Sensor;
import org.bearingwatch.model.reading.Sample;
import org.jspecify.annotations.Nullable;

/**
 * The sensors and open alerts of a bridge, or of a part of it, and the condition that follows from them.
 *
 * @param open structural alerts first, and among them the worst
 */
public record Standing(List<SensorState> sensors, List<Alert> open) {
    /** Structure before sensors, then the worst now, then what nobody has seen, the present before a forecast, the newest. */
    private static final Comparator<Alert> URGENCY = Comparator.comparing(
                    (Alert alert) -> alert.finding().kind().concernsSensor())
            .thenComparing(Standing::weight, Comparator.reverseOrder())
            .thenComparing(alert -> alert.closure() != null)
            .thenComparing(AlertState::isSeen)
            .thenComparing(Imminence::of)
            .thenComparing(alert -> alert.finding().raisedAt(), Comparator.reverseOrder())
            .thenComparing(alert -> alert.finding().id());

    public Standing {
        open = open.stream().sorted(URGENCY).toList();
    }

    /** Once closed it asks nothing of anyone, but it is still beyond its limit, so it stays an advisory. */
    private static Severity weight(Alert alert) {
        return alert.closure() == null ? alert.finding().severityNow() : Severity.ADVISORY;
    }

    public List<Alert> structural() {
        return open.stream()
                .filter(alert -> !alert.finding().kind().concernsSensor())
                .toList();
    }

    /** Whether a fault could go unseen. */
    public boolean isBlind() {
        return sensors.isEmpty()
                || !sensors.stream().allMatch(SensorState::isReliable)
                || open.stream().anyMatch(Standing::blinds);
    }

    /** A stray spike that was set aside leaves the sensor's other readings good. */
    public static boolean blinds(Alert alert) {
        AlertKind kind = alert.finding().kind();
        return kind.concernsSensor()
                && !(kind == AlertKind.SENSOR_IMPLAUSIBLE && alert.finding().severityNow() == Severity.ADVISORY);
    }

    public Condition condition() {
        return open.stream()
                .filter(alert -> !blinds(alert))
                .map(alert -> Condition.of(weight(alert)))
                .reduce(isBlind() ? Condition.UNKNOWN : Condition.OK, Condition::worse);
    }

    /** The part that concerns these sensors, and the structural alerts that {@code alerts} picks. */
    Standing part(Predicate<Sensor> wanted, Predicate<Finding> alerts) {
        List<SensorState> own =
                sensors.stream().filter(state -> wanted.test(state.sensor())).toList();
        Set<String> ids = own.stream().map(state -> state.sensor().id()).collect(Collectors.toSet());
        Predicate<Finding> concerns =
                finding -> finding.kind().concernsSensor() ? ids.contains(finding.subject()) : alerts.test(finding);
        return new Standing(
                own,
                open.stream().filter(alert -> concerns.test(alert.finding())).toList());
    }

    /** The time of the newest reading of any sensor. */
    public Optional<Instant> newestReading() {
        return sensors.stream()
                .flatMap(state -> Stream.ofNullable(state.latest()))
                .map(Sample::time)
                .max(Comparator.naturalOrder());
    }

    /** A sensor that keeps sending wild values is faulty, even while its latest one is believed. */
    SensorState.Health healthOf(SensorState sensor) {
        boolean accused = open.stream()
                .anyMatch(alert -> blinds(alert)
                        && alert.finding().kind() != AlertKind.SENSOR_SILENT
                        && alert.finding().subject().equals(sensor.sensor().id()));
        return accused ? SensorState.Health.FAULTY : sensor.health();
    }

    public long count(SensorState.Freshness freshness) {
        return sensors.stream().filter(state -> state.freshness() == freshness).count();
    }

    public List<SensorState> measuring(Measures measures) {
        return sensors.stream()
                .filter(state -> state.sensor().measures() == measures)
                .toList();
    }

    /** The displacement sensor with this id, or else the first. */
    public Optional<SensorState> displacement(@Nullable String preferred) {
        return measuring(Measures.DISPLACEMENT).stream()
                .min(Comparator.comparing(state -> !state.sensor().id().equals(preferred)));
    }
}

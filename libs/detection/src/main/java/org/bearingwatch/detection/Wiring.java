package org.bearingwatch.detection;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bearingwatch.model.Numbers;
import org.bearingwatch.model.bridge.Bearing;
import org.bearingwatch.model.bridge.BearingType;
import org.bearingwatch.model.bridge.Bridge;
import org.bearingwatch.model.bridge.Measures;
import org.bearingwatch.model.bridge.Sensor;
import org.bearingwatch.model.reading.Mark;
import org.bearingwatch.standards.din1072.Din1072;
import org.bearingwatch.standards.limits.BridgeLimits;

/** What the checks of one description version are built from. */
final class Wiring {
    private final MonitorState state;
    private final Ledger ledger;
    private final BridgeLimits limits;
    private final Map<String, Channel> channels = new LinkedHashMap<>();

    private final Map<Channel, SensorHealth> health = new HashMap<>();

    Wiring(MonitorState state, Ledger ledger, Consumer<Mark> marks) {
        this.state = state;
        this.ledger = ledger;
        this.limits = BridgeLimits.of(bridge());
        for (Sensor sensor : bridge().sensors()) {
            SensorState memory = state.sensors.computeIfAbsent(sensor.id(), id -> newSensorState());
            Channel channel = new Channel(sensor, memory, Plausibility.of(bridge(), limits, sensor));
            channels.put(sensor.id(), channel);
            health.put(channel, new SensorHealth(this, channel, memory.health, marks));
            // First, so that every check knows whether to trust the reading that it is given.
            channel.listen(health(channel));
            channel.listen(ledger.auditor(sensor.id()));
        }
        for (List<Channel> twins : channels.values().stream()
                .collect(Collectors.groupingBy(channel -> twinGroup(channel.sensor())))
                .values()) {
            eachOther(twins, Channel::addTwin);
            eachOther(twins.stream().map(this::health).toList(), SensorHealth::addTwin);
        }
    }

    static <T> void eachOther(List<T> group, BiConsumer<T, T> introduce) {
        group.forEach(one ->
                group.stream().filter(other -> !other.equals(one)).forEach(other -> introduce.accept(one, other)));
    }

    SensorHealth health(Channel channel) {
        return requireNonNull(health.get(channel));
    }

    /** The stored deck temperature, or a new one if it came from other sensors. */
    DeckTemperature.State temperatureState(String basis) {
        if (!state.deckTemperature.basis.equals(basis)) {
            state.deckTemperature = new DeckTemperature.State();
            state.deckTemperature.basis = basis;
        }
        return state.deckTemperature;
    }

    /** α · L in mm/K. */
    double nominalSlope(Bearing bearing) {
        return bearing.type() == BearingType.FIXED
                ? 0
                : Numbers.tidy(Din1072.movementPerKelvin(bridge().deck(), bearing.expansionLengthM()));
    }

    long describedAt() {
        return state.description.registeredAt().toEpochMilli();
    }

    private SensorState newSensorState() {
        SensorState memory = new SensorState();
        memory.since = describedAt();
        return memory;
    }

    /** Twins measure the same thing on one axis, or on one bridge where they have no bearing. */
    private String twinGroup(Sensor sensor) {
        return sensor.measures()
                + (sensor.measures().needsBearing() ? "/" + bearingOf(sensor).axis() : "");
    }

    Bridge bridge() {
        return state.description.bridge();
    }

    BridgeLimits limits() {
        return limits;
    }

    Bearing bearingOf(Sensor sensor) {
        return bridge().bearing(requireNonNull(sensor.bearing())).orElseThrow();
    }

    Map<String, Channel> channels() {
        return channels;
    }

    List<Channel> measuring(Measures measures) {
        return channels.values().stream()
                .filter(channel -> channel.sensor().measures() == measures)
                .toList();
    }

    List<Channel> measuring(Measures measures, Bearing bearing) {
        return measuring(measures).stream()
                .filter(channel -> bearing.id().equals(channel.sensor().bearing()))
                .toList();
    }

    Watch watch(AlertKey key, String source) {
        return ledger.watch(key, source);
    }

    /** Both ends of a limit. Each end has its own alert, whose aspect ends in {@code min} or {@code max}. */
    List<Threshold> thresholds(
            AlertKey key, String source, List<Threshold.Level> levels, double margin, Threshold.Phrasing phrasing) {
        return Stream.of(Threshold.Side.values())
                .map(side -> {
                    AlertKey sided = new AlertKey(key.kind(), key.subject(), key.aspect() + "-" + side.label());
                    return new Threshold(watch(sided, source), side, levels, margin, phrasing);
                })
                .toList();
    }

    static String source(Channel first, Channel second) {
        return first.sensor().id() + " & " + second.sensor().id();
    }

    /** Feeds the thresholds with a value derived from two sensors. */
    void pair(String use, Channel first, Channel second, DoubleBinaryOperator derive, List<Threshold> thresholds) {
        state.pairings
                .computeIfAbsent(use + ": " + source(first, second), name -> new Pairing())
                .connect(first, second, (time, a, b) -> {
                    Point derived = new Point(time, Numbers.tidy(derive.applyAsDouble(a, b)));
                    thresholds.forEach(threshold -> threshold.live(derived));
                });
    }
}

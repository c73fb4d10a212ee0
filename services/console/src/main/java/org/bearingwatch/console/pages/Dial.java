package org.bearingwatch.console.pages;

import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.bearingwatch.console.state.SensorState;
import org.bearingwatch.model.Range;
import org.bearingwatch.model.bridge.Measures;
import org.bearingwatch.model.bridge.Sensor;
import org.bearingwatch.model.report.Text;
import org.bearingwatch.standards.Limit;
import org.bearingwatch.standards.limits.BridgeLimits;
import org.bearingwatch.standards.limits.MovementLimits;
import org.bearingwatch.standards.limits.TemperatureLimits;
import org.jspecify.annotations.Nullable;

/**
 * A gauge with its numbers written out.
 *
 * @param direction {@code along}, {@code across}, {@code temperature}, or the key of a part
 * @param gauge null for a sensor that has no limit of its own
 * @param room how far the newest value is from the nearer end of travel
 * @param shortfall present if the installed bearing is smaller than required
 */
public record Dial(
        String direction,
        @Nullable Gauge gauge,
        List<SensorView> readings,
        @Nullable Text room,
        List<Figure> figures,
        @Nullable Text shortfall) {
    static final List<Figure> UNCHECKED = List.of(new Figure(
            "none",
            new Text("Limits", "Grenzwerte"),
            new Text("not given, so not checked", "nicht angegeben, daher nicht geprüft")));

    public record Figure(String key, Text name, Text value) {}

    static Dial movement(String direction, MovementLimits limits, List<SensorState> sensors, ZoneId zone, Instant now) {
        Limit installed = limits.installed();
        List<Figure> figures = new ArrayList<>();
        if (limits.design() != null) {
            figures.add(
                    new Figure("design", new Text("Design movement", "Bemessungsweg"), Words.range(limits.design())));
        }
        if (limits.capacityWarning() != null) {
            figures.add(new Figure(
                    "reserve", new Text("Reserve begins", "Reserve ab"), Words.range(limits.capacityWarning())));
        }
        figures.add(new Figure(
                "outer",
                new Text("Capacity", "Kapazität"),
                installed == null
                        ? new Text("not given, so not checked", "nicht angegeben, daher nicht geprüft")
                        : Words.range(installed)));
        if (installed == null || limits.undersized()) {
            figures.add(new Figure("required", new Text("Required", "Erforderlich"), Words.range(limits.required())));
        }
        List<Gauge.Value> values = values(sensors);
        return new Dial(
                direction,
                Gauge.of(limits, values),
                sensors.stream().map(sensor -> SensorView.of(sensor, zone, now)).toList(),
                installed == null ? null : room(installed.range(), values),
                figures,
                limits.undersized() ? new Text("Smaller than required", "Kleiner als erforderlich") : null);
    }

    /** Only a bearing's and the deck's mean temperature are held against a range; the others count by their differences. */
    static Dial temperature(SensorState sensor, BridgeLimits all, ZoneId zone, Instant now) {
        if (sensor.sensor().measures() == Measures.BEARING_TEMPERATURE) {
            return material(
                    sensor,
                    all.bearing(Objects.requireNonNull(sensor.sensor().bearing()))
                            .parts()
                            .materialTemperature(),
                    zone,
                    now);
        }
        TemperatureLimits limits = all.temperature();
        List<SensorView> readings = List.of(SensorView.of(sensor, zone, now));
        if (sensor.sensor().measures() != Measures.DECK_TEMPERATURE) {
            return new Dial("temperature", null, readings, null, differenceLimit(sensor.sensor(), limits), null);
        }
        return new Dial(
                "temperature",
                Gauge.of(limits.sizing().range(), limits.service().range(), null, null, values(List.of(sensor))),
                readings,
                null,
                List.of(
                        new Figure(
                                "reserve",
                                new Text("Service range ends", "Gebrauchsbereich"),
                                Words.range(limits.service())),
                        new Figure(
                                "outer",
                                new Text("Bearings sized for", "Lager bemessen für"),
                                Words.range(limits.sizing()))),
                null);
    }

    static Dial material(SensorState sensor, @Nullable Limit limit, ZoneId zone, Instant now) {
        return new Dial(
                "temperature",
                limit == null ? null : Gauge.of(limit.range(), null, null, null, values(List.of(sensor))),
                List.of(SensorView.of(sensor, zone, now)),
                null,
                limit == null
                        ? UNCHECKED
                        : List.of(new Figure(
                                "outer",
                                new Text("Materials made for", "Werkstoffe geeignet für"),
                                Words.range(limit))),
                null);
    }

    private static List<Figure> differenceLimit(Sensor sensor, TemperatureLimits limits) {
        return switch (sensor.measures()) {
            case TOP_TEMPERATURE, BOTTOM_TEMPERATURE ->
                List.of(new Figure(
                        "none", new Text("Top minus bottom", "Oben minus unten"), Words.range(limits.gradient())));
            case MEMBER_TEMPERATURE ->
                List.of(new Figure(
                        "none",
                        new Text("Between members", "Zwischen Bauteilen"),
                        Words.range(
                                sensor.exposedSteel() ? limits.steelMemberDifference() : limits.memberDifference())));
            default -> List.of();
        };
    }

    private static List<Gauge.Value> values(List<SensorState> sensors) {
        return sensors.stream()
                .flatMap(state -> Stream.ofNullable(state.latest())
                        .map(sample -> new Gauge.Value(sample.value(), !state.isReliable())))
                .toList();
    }

    /** From fresh values only: an old position says nothing of the room that is left now. */
    private static @Nullable Text room(Range travel, List<Gauge.Value> values) {
        return values.stream()
                .filter(value -> !value.stale())
                .map(value -> Math.min(value.value() - travel.min(), travel.max() - value.value()))
                .min(Comparator.naturalOrder())
                .map(mm -> mm < 0
                        ? Text.of("%s mm beyond its travel", "%s mm über dem Verschiebeweg", -mm)
                        : Text.of("%s mm of travel left", "noch %s mm Verschiebeweg", mm))
                .orElse(null);
    }
}

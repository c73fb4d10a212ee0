package org.bearingwatch.console.pages;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.bearingwatch.console.Links;
import org.bearingwatch.console.state.Registered;
import org.bearingwatch.console.state.SensorState;
import org.bearingwatch.model.Range;
import org.bearingwatch.model.bridge.Bearing;
import org.bearingwatch.model.bridge.Measures;
import org.bearingwatch.model.bridge.Sensor;
import org.bearingwatch.model.report.Text;
import org.bearingwatch.standards.Limit;
import org.bearingwatch.standards.limits.BridgeLimits;
import org.bearingwatch.standards.limits.MovementLimits;
import org.bearingwatch.standards.limits.PartLimits;
import org.jspecify.annotations.Nullable;

/**
 * What the browser needs to draw one sensor's series.
 *
 * @param url the sensor's address in the API
 * @param intervalMillis 0 if the description gives none
 * @param latestMillis 0 without data
 */
public record Chart(
        String sensor,
        Text title,
        String unit,
        String url,
        String exportUrl,
        long intervalMillis,
        long latestMillis,
        List<Line> lines) {
    /** @param key chooses the line's dashes and colour */
    public record Line(String key, Text name, double min, double max, Text range) {}

    static Chart of(SensorState state, Registered registered) {
        Sensor sensor = state.sensor();
        List<Line> lines = new ArrayList<>();
        MovementLimits movement = movementLimits(sensor, registered.limits());
        if (movement != null) {
            add(lines, "design", new Text("Design", "Bemessung"), movement.designAlert());
            add(lines, "reserve", new Text("Reserve", "Reserve"), movement.capacityWarning());
            add(lines, "outer", new Text("Capacity", "Kapazität"), movement.installed());
        } else if (sensor.measures() == Measures.DECK_TEMPERATURE) {
            add(
                    lines,
                    "reserve",
                    new Text("Service", "Gebrauch"),
                    registered.limits().temperature().service());
            add(
                    lines,
                    "outer",
                    new Text("Sized for", "Bemessen für"),
                    registered.limits().temperature().sizing());
        }
        if (sensor.bearing() != null) {
            addParts(
                    lines,
                    sensor.measures(),
                    registered.bridge().bearing(sensor.bearing()).orElseThrow(),
                    registered.limits().bearing(sensor.bearing()).parts());
        }
        Text measures = Names.of(sensor.measures());
        return new Chart(
                sensor.id(),
                sensor.bearing() == null ? measures : Words.joined(" · ", Text.same(sensor.bearing()), measures),
                sensor.measures().unit(),
                Links.API + Links.sensor(registered.bridge().id(), sensor.id()),
                Links.API + "/exports" + Links.sensor(registered.bridge().id(), sensor.id()) + "/readings.csv",
                sensor.interval() == null ? 0 : sensor.interval().toMillis(),
                state.latest() == null ? 0 : state.latest().time().toEpochMilli(),
                lines);
    }

    private static @Nullable MovementLimits movementLimits(Sensor sensor, BridgeLimits limits) {
        return switch (sensor.measures()) {
            case DISPLACEMENT ->
                limits.bearing(requireNonNull(sensor.bearing())).along();
            case TRANSVERSE_DISPLACEMENT ->
                limits.bearing(requireNonNull(sensor.bearing())).across();
            default -> null;
        };
    }

    private static void addParts(List<Line> lines, Measures measures, Bearing bearing, PartLimits parts) {
        switch (measures) {
            case DISPLACEMENT, TRANSVERSE_DISPLACEMENT -> {
                addShear(lines, "shear", parts.shearWarning(), bearing.elastomerThicknessMm());
                addShear(lines, "shear-outer", parts.shearCapacity(), bearing.elastomerThicknessMm());
            }
            case ROTATION -> {
                add(lines, "reserve", new Text("Reserve", "Reserve"), parts.rotationWarning());
                add(lines, "outer", new Text("Capacity", "Kapazität"), parts.rotationCapacity());
            }
            case SLIDING_GAP -> {
                add(lines, "design", new Text("Advisory below", "Hinweis unter"), parts.gapAdvisory());
                add(lines, "reserve", new Text("Warning below", "Warnung unter"), parts.gapWarning());
                add(lines, "outer", new Text("Critical below", "Kritisch unter"), parts.gapCritical());
            }
            case BEARING_TEMPERATURE ->
                add(lines, "reserve", new Text("Materials", "Werkstoffe"), parts.materialTemperature());
            default -> {}
        }
    }

    /** Where this direction alone would reach the strain. */
    private static void addShear(List<Line> lines, String key, @Nullable Limit strain, @Nullable Double thicknessMm) {
        if (strain != null && thicknessMm != null) {
            Range range = Range.plusMinus(strain.range().max() * thicknessMm);
            lines.add(new Line(
                    key,
                    Text.of(
                            "Shear strain %s at",
                            "Schubverzerrung %s bei", strain.range().max()),
                    range.min(),
                    range.max(),
                    Words.range(range, "mm")));
        }
    }

    private static void add(List<Line> lines, String key, Text name, @Nullable Limit limit) {
        if (limit != null) {
            Range range = limit.range();
            lines.add(new Line(
                    key,
                    name,
                    range.min(),
                    range.max(),
                    range.span() == 0 ? Text.number(range.max(), 2) : Words.range(range, limit.unit())));
        }
    }
}

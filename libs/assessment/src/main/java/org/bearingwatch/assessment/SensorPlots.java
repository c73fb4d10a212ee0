package org.bearingwatch.assessment;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.bearingwatch.model.bridge.Measures;
import org.bearingwatch.model.bridge.Sensor;
import org.bearingwatch.model.history.Envelope;
import org.bearingwatch.model.report.Plot;
import org.bearingwatch.model.report.Text;
import org.bearingwatch.standards.Limit;
import org.bearingwatch.standards.limits.BearingLimits;
import org.bearingwatch.standards.limits.BridgeLimits;
import org.bearingwatch.standards.limits.MovementLimits;
import org.jspecify.annotations.Nullable;

/** A sensor's readings with the limits that apply to them. */
public final class SensorPlots {
    private static final Text DESIGN = new Text("design movement", "Bemessungsbewegung");
    private static final Text RESERVE = new Text("reserve begins", "Beginn der Reserve");
    private static final Text CAPACITY = new Text("capacity", "Kapazität");
    private static final Text LIMIT = new Text("limit", "Grenzwert");

    private SensorPlots() {}

    static List<Plot> of(Facts facts) {
        return facts.bridge().sensors().stream()
                .flatMap(sensor ->
                        facts.history(sensor).stream().map(history -> of(sensor, facts.limits(), history.series())))
                .toList();
    }

    public static Plot of(Sensor sensor, BridgeLimits limits, Envelope series) {
        return new Plot(sensor.id(), title(sensor), sensor.measures().unit(), series, lines(limits, sensor));
    }

    private static Text title(Sensor sensor) {
        Text what =
                switch (sensor.measures()) {
                    case DISPLACEMENT -> new Text("Displacement", "Längsverschiebung");
                    case TRANSVERSE_DISPLACEMENT -> new Text("Displacement across", "Querverschiebung");
                    case ROTATION -> new Text("Rotation", "Verdrehung");
                    case SLIDING_GAP -> new Text("Sliding gap", "Gleitspalt");
                    case DECK_TEMPERATURE -> new Text("Deck temperature", "Bauwerkstemperatur");
                    case TOP_TEMPERATURE -> new Text("Temperature, top", "Temperatur, oben");
                    case BOTTOM_TEMPERATURE -> new Text("Temperature, bottom", "Temperatur, unten");
                    case MEMBER_TEMPERATURE -> new Text("Member temperature", "Bauteiltemperatur");
                    case BEARING_TEMPERATURE -> new Text("Bearing temperature", "Lagertemperatur");
                    case AIR_TEMPERATURE -> new Text("Air temperature", "Lufttemperatur");
                };
        return sensor.bearing() == null ? what : Text.formula("%s, %s", what, sensor.bearing());
    }

    private static List<Plot.Line> lines(BridgeLimits all, Sensor sensor) {
        List<Plot.Line> lines = new ArrayList<>();
        if (sensor.measures() == Measures.DECK_TEMPERATURE) {
            add(
                    lines,
                    new Text("service range", "Temperaturschwankung"),
                    all.temperature().service());
            add(
                    lines,
                    new Text("bearings sized for", "Bemessung der Lager"),
                    all.temperature().sizing());
        }
        if (sensor.bearing() == null) {
            return lines;
        }
        BearingLimits limits = all.bearing(sensor.bearing());
        MovementLimits movement =
                switch (sensor.measures()) {
                    case DISPLACEMENT -> limits.along();
                    case TRANSVERSE_DISPLACEMENT -> limits.across();
                    default -> null;
                };
        if (movement != null) {
            add(lines, DESIGN, movement.design());
            add(lines, RESERVE, movement.capacityWarning());
            add(lines, CAPACITY, movement.installed());
        }
        add(
                lines,
                LIMIT,
                switch (sensor.measures()) {
                    case ROTATION -> limits.parts().rotationCapacity();
                    case SLIDING_GAP -> limits.parts().gapWarning();
                    case BEARING_TEMPERATURE -> limits.parts().materialTemperature();
                    default -> null;
                });
        return lines;
    }

    private static void add(List<Plot.Line> lines, Text label, @Nullable Limit limit) {
        if (limit != null) {
            DoubleStream.of(limit.range().min(), limit.range().max())
                    .distinct()
                    .forEach(value -> lines.add(new Plot.Line(label, value)));
        }
    }
}

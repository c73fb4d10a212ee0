package org.bearingwatch.assessment;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.bearingwatch.model.alert.AlertKind;
import org.bearingwatch.model.bridge.Measures;
import org.bearingwatch.model.bridge.Sensor;
import org.bearingwatch.model.report.Plot;
import org.bearingwatch.model.report.Table;
import org.bearingwatch.model.report.Text;
import org.bearingwatch.standards.Limit;
import org.bearingwatch.standards.limits.BearingLimits;
import org.bearingwatch.standards.limits.MovementLimits;
import org.jspecify.annotations.Nullable;

/** The plots of a report, and its table of what the monitor has found. */
final class Measurements {
    private static final Text DESIGN = new Text("design movement", "Bemessungsbewegung");
    private static final Text RESERVE = new Text("reserve begins", "Beginn der Reserve");
    private static final Text CAPACITY = new Text("capacity", "Kapazität");
    private static final Text LIMIT = new Text("limit", "Grenzwert");

    private Measurements() {}

    static List<Plot> plots(Facts facts) {
        return facts.bridge().sensors().stream()
                .flatMap(sensor -> facts.history(sensor).stream()
                        .map(history -> new Plot(
                                sensor.id(),
                                title(sensor),
                                sensor.measures().unit(),
                                history.series(),
                                lines(facts, sensor))))
                .toList();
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

    private static List<Plot.Line> lines(Facts facts, Sensor sensor) {
        List<Plot.Line> lines = new ArrayList<>();
        if (sensor.measures() == Measures.DECK_TEMPERATURE) {
            add(
                    lines,
                    new Text("service range", "Temperaturschwankung"),
                    facts.limits().temperature().service());
            add(
                    lines,
                    new Text("bearings sized for", "Bemessung der Lager"),
                    facts.limits().temperature().sizing());
        }
        if (sensor.bearing() == null) {
            return lines;
        }
        BearingLimits limits = facts.limits().bearing(sensor.bearing());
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

    /** Silence follows the wall clock, so a report that listed it could not be made again. */
    static Optional<Table> openFindings(Facts facts) {
        Set<AlertKind> leftOut = Set.of(AlertKind.SENSOR_SILENT, AlertKind.ASSESSMENT_FAILED, AlertKind.INSPECTION_DUE);
        List<List<Text>> rows = facts.findings().stream()
                .filter(finding -> finding.isOpen() && !leftOut.contains(finding.kind()))
                .map(finding -> List.of(
                        Text.formula("%s", finding.kind().label()),
                        Text.formula("%s", finding.subject()),
                        switch (finding.severity()) {
                            case ADVISORY -> new Text("advisory", "Hinweis");
                            case WARNING -> new Text("warning", "Warnung");
                            case CRITICAL -> new Text("critical", "kritisch");
                        },
                        Text.formula("%s", facts.date(finding.raisedAt())),
                        Text.formula(
                                "%s / %s %s",
                                Text.number(finding.value(), 4), Text.number(finding.limit(), 4), finding.unit())))
                .toList();
        return Optional.of(new Table(
                        new Text("Open findings of the monitoring", "Offene Befunde der Überwachung"),
                        "Bearingwatch",
                        List.of(
                                new Text("Kind", "Art"),
                                new Text("Subject", "Betrifft"),
                                new Text("Severity", "Stufe"),
                                new Text("Since", "Seit"),
                                new Text("Value / limit", "Wert / Grenze")),
                        rows,
                        List.of()))
                .filter(table -> !rows.isEmpty());
    }
}

package org.bearingwatch.cli.check;

import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bearingwatch.cli.InputNotes;
import org.bearingwatch.cli.Terminal;
import org.bearingwatch.cli.Unchecked;
import org.bearingwatch.cli.check.CheckReport.SensorEntry;
import org.bearingwatch.formats.table.DataFiles;
import org.bearingwatch.model.Numbers;
import org.bearingwatch.model.alert.AlertKind;
import org.bearingwatch.model.alert.Finding;
import org.bearingwatch.model.alert.Severity;
import org.bearingwatch.model.bridge.Bridge;
import org.bearingwatch.model.bridge.Measures;
import org.bearingwatch.model.diagnosis.Diagnosis;
import org.bearingwatch.reports.DiagnosisWords;

/** The result of a check for people. The verdict comes last, where a terminal leaves it in view. */
final class CheckText {
    private final Bridge bridge;
    private final Terminal out;
    private final DateTimeFormatter times;

    CheckText(Bridge bridge, Terminal out) {
        this.bridge = bridge;
        this.out = out;
        this.times =
                DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm XXX", Locale.ROOT).withZone(bridge.zone());
    }

    void print(CheckReport report, DataFiles data) {
        long readings = report.sensors().stream().mapToLong(SensorEntry::count).sum();
        out.line("%s (%s): %s".formatted(bridge.name(), bridge.id(), Terminal.count(readings, "reading")));
        out.heading("Sensors");
        out.table(Stream.concat(
                        Stream.of(List.of("sensor", "readings", "missing", "min / max", "first", "last", "suspect")),
                        report.sensors().stream().map(this::row))
                .toList());
        InputNotes.print(data, out);
        bearings(report);
        report.alerts().forEach(alert -> alert(alert.finding()));
        Unchecked.print(report.unchecked(), out);
        verdict(report);
    }

    private List<String> row(SensorEntry sensor) {
        String count = Long.toString(sensor.count());
        String missing = Long.toString(sensor.missing());
        if (sensor.min() == null || sensor.max() == null || sensor.first() == null || sensor.last() == null) {
            return List.of(sensor.id(), count, missing, "NO DATA");
        }
        String range = number(sensor.min(), sensor.unit()) + " / " + quantity(sensor.max(), sensor.unit());
        return List.of(
                sensor.id(),
                count,
                missing,
                range,
                times.format(sensor.first()),
                times.format(sensor.last()),
                suspicion(sensor));
    }

    private static String suspicion(SensorEntry sensor) {
        List<String> notes = new ArrayList<>();
        if (sensor.fault() != null) {
            notes.add(sensor.fault().name());
        }
        if (sensor.dismissedJumps() > 0) {
            notes.add(Terminal.count(sensor.dismissedJumps(), "jump") + " dismissed");
        }
        return String.join(", ", notes);
    }

    private void bearings(CheckReport report) {
        List<Diagnosis> measured = diagnoses(report)
                .filter(each -> each.slide() != null || each.seal() != null)
                .toList();
        if (measured.isEmpty()) {
            return;
        }
        out.heading("Bearings, at the end of the data");
        for (Diagnosis diagnosis : measured) {
            out.line("  " + diagnosis.bearing() + ": "
                    + DiagnosisWords.state(diagnosis).en());
            out.table(DiagnosisWords.rows(diagnosis).stream()
                    .map(row -> List.of("  " + row.label().en(), row.words().en()))
                    .toList());
        }
        out.line("  " + DiagnosisWords.PATHS_ARE_LOWER_BOUNDS.en());
    }

    private static Stream<Diagnosis> diagnoses(CheckReport report) {
        return report.bearings().stream().map(CheckReport.BearingEntry::diagnosis);
    }

    /** A limit that is crossed has a worst value; an estimate is only ever replaced by a newer one. */
    private static String valueLabel(AlertKind kind) {
        return switch (kind) {
            case MOVEMENT_PROJECTED, BEARING_SHIFT, BEARING_DRIFT, WEAR_TRAVEL -> "latest";
            case BEARING_SEIZED, SENSOR_STUCK, SENSOR_IMPLAUSIBLE -> "seen";
            default -> "worst";
        };
    }

    private void alert(Finding finding) {
        Instant cleared = finding.clearedAt();
        out.heading(
                "%s  %s  %s".formatted(finding.severity().name(), finding.kind().label(), finding.subject()));
        out.line("  " + finding.summary());
        out.table(List.of(
                List.of("raised", times.format(finding.raisedAt())),
                List.of(
                        valueLabel(finding.kind()),
                        quantity(finding.value(), finding.unit()) + " at " + times.format(finding.valueAt())),
                List.of("limit", quantity(finding.limit(), finding.unit()) + ", " + finding.clause()),
                List.of("crossed", Terminal.count(finding.excursionCount(), "time")),
                List.of("cleared", cleared == null ? "no, still open at the end of the data" : times.format(cleared)),
                List.of("on site", finding.advice())));
    }

    private void verdict(CheckReport report) {
        Map<Severity, Long> counts = report.alerts().stream()
                .collect(Collectors.groupingBy(
                        alert -> alert.finding().severity(),
                        () -> new TreeMap<>(Comparator.<Severity>reverseOrder()),
                        Collectors.counting()));
        out.heading(
                counts.isEmpty()
                        ? "No alert in the readings that were checked."
                        : counts.entrySet().stream()
                                .map(count ->
                                        count.getValue() + " " + count.getKey().label())
                                .collect(Collectors.joining(
                                        ", ", Terminal.count(report.alerts().size(), "alert") + ": ", ".")));
        report.unknowns().forEach(unknown -> out.line(unknown.en()));
    }

    private static String quantity(double value, String unit) {
        return unit.equals("readings") ? Terminal.count((long) value, "reading") : number(value, unit) + " " + unit;
    }

    private static String number(double value, String unit) {
        return Numbers.plain(value, unit.equals(Measures.ROTATION.unit()) ? 6 : 2);
    }
}

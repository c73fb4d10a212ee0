package org.bearingwatch.cli.check;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bearingwatch.assessment.Evidence;
import org.bearingwatch.assessment.SensorHistory;
import org.bearingwatch.assessment.SensorPlots;
import org.bearingwatch.cli.InputNotes;
import org.bearingwatch.cli.Unchecked;
import org.bearingwatch.cli.Version;
import org.bearingwatch.cli.evidence.FileEvidence;
import org.bearingwatch.formats.table.DataFiles;
import org.bearingwatch.formats.table.ReadReport;
import org.bearingwatch.model.bridge.Bearing;
import org.bearingwatch.model.bridge.Bridge;
import org.bearingwatch.model.history.Envelope;
import org.bearingwatch.model.report.Table;
import org.bearingwatch.model.report.Text;
import org.bearingwatch.model.wording.Clauses;
import org.bearingwatch.reports.DataCheck;
import org.bearingwatch.standards.Limit;
import org.bearingwatch.standards.limits.BridgeLimits;
import org.bearingwatch.standards.limits.MovementLimits;
import org.jspecify.annotations.Nullable;

/** Gathers what the page of {@code check --out} shows. */
final class CheckPage {
    private CheckPage() {}

    static DataCheck of(
            Bridge bridge, List<Path> files, DataFiles data, CheckReport report, FileEvidence read, Evidence evidence)
            throws IOException {
        BridgeLimits limits = BridgeLimits.of(bridge);
        Map<String, Envelope> sound =
                evidence.sensors().stream().collect(Collectors.toMap(SensorHistory::sensor, SensorHistory::series));
        List<DataCheck.Readings> sensors = bridge.sensors().stream()
                .map(sensor -> new DataCheck.Readings(
                        sensor,
                        data.report().missing().getOrDefault(sensor.id(), 0L),
                        SensorPlots.of(sensor, limits, sound.getOrDefault(sensor.id(), new Envelope(1, List.of()))),
                        read.all(sensor.id()).orElse(null),
                        read.days(sensor.id())))
                .toList();
        return new DataCheck(
                bridge,
                Version.ofThisBuild(),
                // The page is passed on, and the folders are nobody's business.
                files.stream().map(file -> String.valueOf(file.getFileName())).toList(),
                sensors,
                evidence.diagnoses(),
                evidence.findings(),
                bridge.bearings().stream()
                        .collect(Collectors.toMap(
                                Bearing::id,
                                bearing -> table(limits.bearing(bearing.id()).along()))),
                Stream.concat(
                                report.unknowns().stream(),
                                report.unchecked().stream().map(Unchecked::sentence))
                        .toList(),
                InputNotes.of(data, ReadReport.MAX_LISTED).stream()
                        .map(note -> withoutFolders(note, files))
                        .toList());
    }

    private static String withoutFolders(String note, List<Path> files) {
        return files.stream()
                .filter(file -> note.strip().startsWith(file + ":"))
                .findFirst()
                .map(file -> file.getFileName()
                        + note.strip().substring(file.toString().length()))
                .orElse(note.strip());
    }

    private static Table table(MovementLimits limits) {
        List<List<Text>> rows = new ArrayList<>();
        row(rows, new Text("Design movement", "Bemessungsweg"), limits.design());
        row(rows, new Text("Required capacity", "Erforderlicher Verschiebeweg"), limits.required());
        row(rows, new Text("Installed capacity", "Vorhandener Verschiebeweg"), limits.installed());
        row(rows, new Text("The reserve begins", "Beginn der Reserve"), limits.capacityWarning());
        return new Table(
                new Text("Limits along the bridge", "Grenzwerte in Längsrichtung"),
                "",
                List.of(new Text("Limit", "Grenzwert"), Text.same("mm"), new Text("Source", "Quelle")),
                rows,
                limits.undersized()
                        ? List.of(new Text(
                                "The installed capacity is smaller than required.",
                                "Der vorhandene Verschiebeweg ist kleiner als erforderlich."))
                        : List.of());
    }

    private static void row(List<List<Text>> rows, Text name, @Nullable Limit limit) {
        if (limit != null) {
            rows.add(List.of(
                    name,
                    Text.formula(
                            "%s / %s",
                            Text.signed(limit.range().min()),
                            Text.signed(limit.range().max())),
                    Clauses.of(limit.citation())));
        }
    }
}

package org.bearingwatch.cli.check;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.bearingwatch.cli.InputNotes;
import org.bearingwatch.cli.MonitorRun;
import org.bearingwatch.cli.Unchecked;
import org.bearingwatch.detection.BridgeMonitor;
import org.bearingwatch.formats.table.DataFiles;
import org.bearingwatch.formats.table.DataFormat;
import org.bearingwatch.formats.table.ReadReport;
import org.bearingwatch.model.Range;
import org.bearingwatch.model.alert.Alert;
import org.bearingwatch.model.alert.Severity;
import org.bearingwatch.model.bridge.Bridge;
import org.bearingwatch.model.diagnosis.Diagnosis;
import org.bearingwatch.model.diagnosis.ModelState;
import org.bearingwatch.model.diagnosis.Projection;
import org.bearingwatch.model.diagnosis.ThermalFit;
import org.bearingwatch.model.diagnosis.Wear;
import org.bearingwatch.model.reading.SensorFault;
import org.bearingwatch.model.report.Text;
import org.bearingwatch.model.wording.Quantities;
import org.jspecify.annotations.Nullable;

/** The output of {@code check --json}. */
record CheckReport(
        String bridge,
        List<FileEntry> files,
        List<SensorEntry> sensors,
        List<BearingEntry> bearings,
        List<ReadReport.RejectedLine> rejected,
        long rejectedCount,
        long contradictions,
        List<ReadReport.Unmapped> unmapped,
        List<Unchecked> unchecked,
        List<Alert> alerts) {

    /**
     * Covers every calibrated number that was read, suspect or not.
     *
     * @param fault the one that it has at the end of the data
     */
    record SensorEntry(
            String id,
            long count,
            long missing,
            @Nullable Double min,
            @Nullable Double max,
            String unit,
            @Nullable Instant first,
            @Nullable Instant last,
            long dismissedJumps,
            @Nullable SensorFault fault) {}

    record FileEntry(String file, DataFormat format, long readings, List<String> notes) {}

    /** A figure that is not known is null. */
    record BearingEntry(
            String id,
            @Nullable Double slopeMmPerK,
            @Nullable Double travelM,
            @Nullable Range projectedMm,
            Diagnosis diagnosis) {
        static BearingEntry of(Diagnosis diagnosis) {
            ThermalFit fit = diagnosis.fit();
            Wear slide = diagnosis.slide();
            Projection ends = diagnosis.projection();
            // A bearing that hardly moves can have a slope just below zero, which turns the ends round.
            Range projected = ends == null
                    ? null
                    : new Range(
                            Math.min(ends.cold().positionMm(), ends.hot().positionMm()),
                            Math.max(ends.cold().positionMm(), ends.hot().positionMm()));
            return new BearingEntry(
                    diagnosis.bearing(),
                    fit == null ? null : fit.slopeMmPerK(),
                    slide == null ? null : slide.pathM(),
                    projected,
                    diagnosis);
        }
    }

    static CheckReport of(Bridge bridge, DataFiles data, Map<String, SensorTally> tallies, MonitorRun run) {
        BridgeMonitor monitor = run.monitor();
        ReadReport input = data.report();
        return new CheckReport(
                bridge.id(),
                input.files().stream()
                        .map(file -> new FileEntry(file.file(), file.format(), file.readings(), file.notes()))
                        .toList(),
                monitor.status().sensors().stream()
                        .map(status -> requireNonNull(tallies.get(status.id())).summary(input, status))
                        .toList(),
                monitor.diagnosis().bearings().stream().map(BearingEntry::of).toList(),
                input.rejected(),
                input.rejectedCount(),
                data.contradictions(),
                input.unmapped(),
                Unchecked.of(bridge),
                run.findings().stream().map(Alert::unacknowledged).toList());
    }

    /** What "no alert" says nothing about. */
    List<Text> unknowns() {
        List<Text> unknowns = new ArrayList<>();
        add(
                unknowns,
                new Text("No data, so nothing is known of: ", "Keine Messwerte, also keine Aussage zu: "),
                sensors.stream().filter(sensor -> sensor.count() == 0).map(SensorEntry::id));
        Set<ModelState> judged = Set.of(ModelState.NOT_MODELLED, ModelState.READY, ModelState.SEIZED);
        add(
                unknowns,
                new Text(
                        "Not judged for seizure, shift, drift or projected movement: ",
                        "Nicht auf Blockade, Sprung, Drift und Prognose beurteilt: "),
                bearings.stream()
                        .filter(bearing -> !judged.contains(bearing.diagnosis().state()))
                        .map(BearingEntry::id));
        if (rejectedCount > 0) {
            unknowns.add(Text.of(
                    "%s could not be checked in full: see Input.",
                    "Nicht vollständig geprüft: %s, siehe Eingangsdaten.",
                    Quantities.count(rejectedCount, new Text("line", "Zeile"), new Text("lines", "Zeilen"))));
        }
        return unknowns;
    }

    private static void add(List<Text> unknowns, Text lead, Stream<String> ids) {
        List<String> listed = ids.toList();
        if (!listed.isEmpty()) {
            unknowns.add(lead.then(Text.same(InputNotes.listed(listed))));
        }
    }

    /** Cleared or not: the engineer has to hear of it. */
    boolean needsAction() {
        return alerts.stream().anyMatch(alert -> alert.finding().severity().isWorseThan(Severity.ADVISORY));
    }
}

package org.bearingwatch.cli.check;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.bearingwatch.cli.MonitorRun;
import org.bearingwatch.cli.Unchecked;
import org.bearingwatch.detection.BridgeMonitor;
import org.bearingwatch.formats.table.DataFiles;
import org.bearingwatch.formats.table.ReadReport;
import org.bearingwatch.model.Range;
import org.bearingwatch.model.alert.Alert;
import org.bearingwatch.model.alert.Severity;
import org.bearingwatch.model.bridge.Bridge;
import org.bearingwatch.model.diagnosis.Diagnosis;
import org.bearingwatch.model.diagnosis.Projection;
import org.bearingwatch.model.diagnosis.ThermalFit;
import org.bearingwatch.model.diagnosis.Wear;
import org.bearingwatch.model.reading.SensorFault;
import org.jspecify.annotations.Nullable;

/** The output of {@code check --json}. */
record CheckReport(
        String bridge,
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

    static CheckReport of(Bridge bridge, DataFiles data) {
        Map<String, SensorTally> tallies = new LinkedHashMap<>();
        bridge.sensors().forEach(sensor -> tallies.put(sensor.id(), new SensorTally(sensor)));
        // Only history keeps marks; the status has what they add up to.
        MonitorRun run = MonitorRun.over(
                bridge,
                data,
                reading -> requireNonNull(tallies.get(reading.sensor())).add(reading),
                mark -> {});
        BridgeMonitor monitor = run.monitor();
        ReadReport input = data.report();
        return new CheckReport(
                bridge.id(),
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

    /** Cleared or not: the engineer has to hear of it. */
    boolean needsAction() {
        return alerts.stream().anyMatch(alert -> alert.finding().severity().isWorseThan(Severity.ADVISORY));
    }
}

package org.bearingwatch.loadtests.detection;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.bearingwatch.detection.BridgeMonitor;
import org.bearingwatch.model.alert.AlertKind;
import org.bearingwatch.model.alert.Finding;
import org.bearingwatch.model.alert.Severity;
import org.bearingwatch.model.bridge.Description;
import org.bearingwatch.model.diagnosis.ThermalFit;
import org.jspecify.annotations.Nullable;

/**
 * One run of a site through the monitor and the baseline.
 *
 * @param delayDays until the monitor named the fault; infinite if it never did
 * @param otherFindings warnings and worse that name something else
 * @param slope as last learned; NaN without a fit
 */
record Trial(
        Site site,
        Fault fault,
        boolean inScope,
        double delayDays,
        double baselineDelayDays,
        List<Finding> otherFindings,
        int baselineAlarms,
        double slope,
        double slopeUncertainty) {

    static final int LEARNING_DAYS = 21;

    private static final double DAY_MS = 24.0 * Weather.HOUR_MS;

    static Trial run(
            Site site,
            Simulation simulation,
            Weather weather,
            boolean inScope,
            Fault fault,
            double fromDay,
            double toDay) {
        BridgeMonitor monitor = new BridgeMonitor(Description.unregistered(site.bridge()));
        FixedThreshold baseline = new FixedThreshold(weather.start() + (long) ((fromDay + LEARNING_DAYS) * DAY_MS));
        long onset = (long) (weather.start() + fault.day() * DAY_MS);
        Map<String, Finding> findings = new LinkedHashMap<>();
        // When the reading came that revealed it, which is later than the time that the finding names.
        List<Long> found = new ArrayList<>();
        simulation.play(fault, fromDay, toDay, (sensor, time, value) -> {
            monitor.accept(sensor, time, value);
            if (sensor.equals("B1")) {
                baseline.accept(time, value);
            }
            for (Finding finding : monitor.drainFindings()) {
                boolean names = finding.kind() == expected(fault) && time >= onset;
                if (names && finding.isOpen() && finding.subject().equals("B1")) {
                    found.add(time);
                } else if (!names && finding.severity() != Severity.ADVISORY) {
                    findings.put(finding.id(), finding);
                }
            }
        });
        ThermalFit fit = monitor.diagnosis().bearings().get(0).fit();
        boolean stops = fault.kind() == Fault.Kind.SEIZURE || fault.kind() == Fault.Kind.DEAD_SENSOR;
        return new Trial(
                site,
                fault,
                inScope,
                delay(found, onset),
                delay(stops ? baseline.stillAlarms : baseline.rangeAlarms, onset),
                List.copyOf(findings.values()),
                baseline.rangeAlarms.size() + baseline.stillAlarms.size(),
                fit == null ? Double.NaN : fit.slopeMmPerK(),
                fit == null ? Double.NaN : fit.slopeUncertaintyMmPerK());
    }

    private static @Nullable AlertKind expected(Fault fault) {
        return switch (fault.kind()) {
            case NONE -> null;
            case SEIZURE -> AlertKind.BEARING_SEIZED;
            case STEP -> AlertKind.BEARING_SHIFT;
            case DRIFT -> AlertKind.BEARING_DRIFT;
            case DEAD_SENSOR -> AlertKind.SENSOR_STUCK;
        };
    }

    private static double delay(List<Long> alarms, long onset) {
        return alarms.stream()
                .filter(time -> time >= onset)
                .mapToDouble(time -> (double) (time - onset) / DAY_MS)
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** Findings about the bearing's movement. A deck that really passes its service temperature is no false alarm. */
    List<Finding> structural() {
        return otherFindings.stream()
                .filter(finding -> !finding.kind().concernsSensor() && finding.kind() != AlertKind.TEMPERATURE_RANGE)
                .toList();
    }
}

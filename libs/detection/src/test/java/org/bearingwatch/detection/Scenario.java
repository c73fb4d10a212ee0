package org.bearingwatch.detection;

import java.time.Instant;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.bearingwatch.model.alert.AlertKind;
import org.bearingwatch.model.alert.Finding;
import org.bearingwatch.model.diagnosis.Diagnosis;

/** A simulated steel deck of 100 m, so 1.2 mm/K, with two bearings on one axis. Times are in days. */
final class Scenario {
    static final String BRIDGE = """
            id: b
            standard: din1072-1985
            deck: steel
            bearings:
              - {id: B1, axis: A, type: sliding, expansionLengthM: 100, capacityMm: {min: -120, max: 120}}
              - {id: B2, axis: A, type: sliding, expansionLengthM: 100}
            sensors:
              - {id: d1, measures: displacement, bearing: B1, interval: PT30M}
              - {id: d2, measures: displacement, bearing: B2, interval: PT30M}
              - {id: t, measures: deck-temperature, interval: PT30M}
              - {id: t2, measures: deck-temperature, interval: PT30M}
            """;

    final Timeline timeline;
    private final Map<String, DoubleUnaryOperator> sensors = new LinkedHashMap<>();
    private final Random random = new Random(1);

    Scenario() {
        this(BRIDGE);
    }

    Scenario(String yaml) {
        timeline = new Timeline(yaml);
        noisy("d1", Scenario::free).noisy("d2", Scenario::free).noisy("t", Scenario::temperature);
    }

    static double temperature(double day) {
        return 10
                + 4 * Math.sin(2 * Math.PI * day)
                + 4 * Math.sin(2 * Math.PI * day / 6.3)
                + 3 * Math.sin(2 * Math.PI * day / 17)
                + 9 * Math.sin(2 * Math.PI * day / 365);
    }

    /** Three hours behind the temperature, and centred at 10 °C. */
    static double free(double day) {
        return 1.2 * (temperature(day - 0.125) - 10);
    }

    static DoubleUnaryOperator stoppedAt(double stop) {
        return day -> free(Math.min(day, stop));
    }

    static Instant day(double day) {
        return Timeline.minute(Math.round(day * 1440));
    }

    /** With noise of 0.1. */
    Scenario noisy(String sensor, DoubleUnaryOperator value) {
        return exact(sensor, day -> value.applyAsDouble(day) + 0.1 * random.nextGaussian());
    }

    /** NaN is no reading. */
    Scenario exact(String sensor, DoubleUnaryOperator value) {
        sensors.put(sensor, value);
        return this;
    }

    Scenario both(DoubleUnaryOperator position) {
        return noisy("d1", position).noisy("d2", position);
    }

    Scenario without(String sensor) {
        sensors.remove(sensor);
        return this;
    }

    Scenario run(int fromDay, int toDay, String... only) {
        for (long minute = fromDay * 1440L; minute < toDay * 1440L; minute += 30) {
            for (String sensor : only.length == 0 ? sensors.keySet() : List.of(only)) {
                double value = sensors.get(sensor).applyAsDouble(minute / 1440.0);
                if (!Double.isNaN(value)) {
                    timeline.send(sensor, minute, value);
                }
            }
        }
        return this;
    }

    Diagnosis diagnosis() {
        return timeline.monitor.diagnosis().bearings().get(0);
    }

    /** For example {@code bearing.seized B1}. */
    List<String> alerts() {
        return timeline.findings.values().stream()
                .map(finding -> finding.kind().label() + " " + finding.subject())
                .sorted()
                .toList();
    }

    Finding finding(AlertKind kind) {
        return timeline.of(kind).stream()
                .min(Comparator.comparing(Finding::subject))
                .orElseThrow();
    }
}

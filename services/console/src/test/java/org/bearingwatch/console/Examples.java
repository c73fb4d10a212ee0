package org.bearingwatch.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.bearingwatch.formats.bridge.BridgeFile;
import org.bearingwatch.formats.document.DocumentException;
import org.bearingwatch.model.alert.Alert;
import org.bearingwatch.model.alert.AlertKind;
import org.bearingwatch.model.alert.Excursion;
import org.bearingwatch.model.alert.Finding;
import org.bearingwatch.model.alert.Severity;
import org.bearingwatch.model.bridge.Bridge;
import org.bearingwatch.model.diagnosis.Diagnosis;
import org.bearingwatch.model.diagnosis.Drift;
import org.bearingwatch.model.diagnosis.LagResponse;
import org.bearingwatch.model.diagnosis.ModelState;
import org.bearingwatch.model.diagnosis.Projection;
import org.bearingwatch.model.diagnosis.TemperatureSource;
import org.bearingwatch.model.diagnosis.ThermalFit;
import org.bearingwatch.model.diagnosis.Wear;
import org.bearingwatch.model.history.Envelope;
import org.bearingwatch.model.reading.Rejection;
import org.bearingwatch.model.reading.RejectionCause;
import org.bearingwatch.model.reading.Sample;
import org.bearingwatch.model.status.BridgeStatus;
import org.bearingwatch.model.status.SensorStatus;
import org.jspecify.annotations.Nullable;

/** Made-up bridges and records. */
public final class Examples {
    public static final Instant RAISED = Instant.parse("2023-01-15T02:50:00Z");

    private Examples() {}

    /** Steel, 100 m: 1.2 mm/K, so a design movement of −72 / +78 mm and a required capacity of −92 / +98 mm. */
    public static String file(String id) {
        return """
                id: %s
                standard: din1072-1985
                deck: steel
                timeZone: Europe/Berlin
                location: {description: Over the mill stream}
                bearings:
                  - {id: A1, axis: A, type: fixed}
                  - {id: B1, axis: B, type: sliding, position: upstream, expansionLengthM: 100, capacityMm: {min: -80, max: 120}}
                sensors:
                  - {id: w1, measures: displacement, bearing: B1, interval: PT1H}
                """.formatted(id);
    }

    public static Bridge parse(String file) {
        try {
            return BridgeFile.parse("example", file.getBytes(UTF_8));
        } catch (DocumentException e) {
            throw new IllegalArgumentException(e);
        }
    }

    public static BridgeStatus status(String bridge, Instant measuredAt, double value, Instant staleAt) {
        return new BridgeStatus(
                bridge, 1, List.of(new SensorStatus("w1", new Sample(measuredAt, value), null, staleAt, 0, null)));
    }

    public static BridgeStatus fresh(String bridge) {
        return status(bridge, Instant.now(), 12.5, Instant.now().plus(Duration.ofHours(3)));
    }

    /** 10 mm at 20 °C and 2 mm/K, with 15 mm of creep to come: −85 mm at −20 °C, and the plate's −80 mm at −17.5 °C. */
    public static Diagnosis diagnosis() {
        LagResponse twoHoursLate = new LagResponse(List.of(new LagResponse.Term(LagResponse.Filter.DELAY, 2, 1)), 0.5);
        return new Diagnosis(
                "B1",
                ModelState.READY,
                "w1",
                TemperatureSource.AIR,
                List.of("air"),
                1.2,
                new ThermalFit(2, 0.1, 10, 20, RAISED, 3, 40, twoHoursLate),
                new Projection(new Projection.End(-20, -85, 10, -17.5), new Projection.End(60, 90, 10, 75.0), 15),
                0,
                new Drift(-12, 0.0, 0.5),
                new Wear(5121, 100.0, 10_242.0, 51.21),
                null);
    }

    /** A bucket for each hour whose value is a number. */
    public static Envelope hourly(Instant from, int hours, IntToDoubleFunction value) {
        return new Envelope(
                3_600_000,
                IntStream.range(0, hours)
                        .filter(hour -> !Double.isNaN(value.applyAsDouble(hour)))
                        .mapToObj(hour -> {
                            double mean = value.applyAsDouble(hour);
                            return new Envelope.Bucket(from.plus(Duration.ofHours(hour)), mean - 1, mean + 2, mean, 3);
                        })
                        .toList());
    }

    /** @param now null for an alert that has cleared */
    public static Alert alert(String bridge, AlertKind kind, Severity highest, @Nullable Severity now) {
        return alert(bridge, kind, highest, now, "B1 stood at −65 mm.");
    }

    public static Alert alert(String bridge, AlertKind kind, Severity highest, @Nullable Severity now, String summary) {
        return alert(
                bridge + "-" + kind.label(), bridge, kind, kind.concernsSensor() ? "w1" : "B1", highest, now, summary);
    }

    public static Alert silent(String bridge, String sensor) {
        return alert(
                bridge + "-" + sensor,
                bridge,
                AlertKind.SENSOR_SILENT,
                sensor,
                Severity.WARNING,
                Severity.WARNING,
                "Silent.");
    }

    public static Alert historic(Alert alert) {
        return new Alert(alert.finding(), null, null, null, null, 1, true);
    }

    private static Alert alert(
            String id,
            String bridge,
            AlertKind kind,
            String subject,
            Severity highest,
            @Nullable Severity now,
            String summary) {
        Instant cleared = now == null ? RAISED.plusSeconds(7200) : null;
        return Alert.unacknowledged(new Finding(
                id,
                bridge,
                kind,
                subject,
                "along-min",
                highest,
                now,
                RAISED,
                cleared,
                "EN 1337-1 §5.4",
                -65,
                RAISED,
                -60,
                "mm",
                1,
                summary,
                "Measure the travel that is left.",
                new Finding.Translation(summary, "Restlichen Verschiebeweg messen."),
                1,
                List.of(new Excursion("w1", RAISED, cleared, highest, -65, RAISED))));
    }

    public static Alert warning(String bridge) {
        return alert(bridge, AlertKind.MOVEMENT_CAPACITY, Severity.WARNING, Severity.WARNING);
    }

    public static Rejection rejection(@Nullable String bridge, RejectionCause cause, Rejection.Payload payload) {
        return new Rejection("0:" + UUID.randomUUID(), RAISED, cause, "cannot be used", bridge, "w1", payload);
    }

    public static Rejection rejection(@Nullable String bridge, RejectionCause cause, String payload) {
        return rejection(bridge, cause, Rejection.Payload.of(payload.getBytes(UTF_8)));
    }
}

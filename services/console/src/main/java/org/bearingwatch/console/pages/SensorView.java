package org.bearingwatch.console.pages;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.time.ZoneId;
import org.bearingwatch.console.state.SensorState;
import org.bearingwatch.model.bridge.Measures;
import org.bearingwatch.model.bridge.Sensor;
import org.bearingwatch.model.reading.Sample;
import org.jspecify.annotations.Nullable;

/**
 * @param fresh whether the value is recent, and from a sound sensor
 * @param jump a newer value that the checks do not believe yet
 */
public record SensorView(
        String id,
        String measures,
        String place,
        Badge badge,
        boolean fresh,
        boolean faulty,
        @Nullable String value,
        String time,
        String age,
        @Nullable String jump,
        long dismissedJumps) {
    static SensorView of(SensorState state, ZoneId zone, Instant now) {
        Sensor sensor = state.sensor();
        String unit = sensor.measures().unit();
        Sample latest = state.latest();
        Sample jump = state.unconfirmed();
        return new SensorView(
                sensor.id(),
                Words.name(sensor.measures()),
                requireNonNullElse(sensor.bearing(), requireNonNullElse(sensor.section(), "")),
                Badge.of(state),
                state.isReliable(),
                state.fault() != null,
                latest == null
                        ? null
                        : (sensor.measures() == Measures.SLIDING_GAP
                                ? Words.size(latest.value(), unit)
                                : Words.quantity(latest.value(), unit)),
                latest == null ? "" : Words.time(latest.time(), zone),
                latest == null ? "" : Words.age(latest.time(), now),
                jump == null ? null : Words.quantity(jump.value(), unit) + " at " + Words.time(jump.time(), zone),
                state.dismissedJumps());
    }
}

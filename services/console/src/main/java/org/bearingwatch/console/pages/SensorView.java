package org.bearingwatch.console.pages;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.time.ZoneId;
import org.bearingwatch.console.state.SensorState;
import org.bearingwatch.model.bridge.Measures;
import org.bearingwatch.model.bridge.Sensor;
import org.bearingwatch.model.reading.Sample;
import org.bearingwatch.model.report.Text;
import org.bearingwatch.model.wording.Quantities;
import org.bearingwatch.model.wording.Times;
import org.jspecify.annotations.Nullable;

/**
 * @param fresh whether the value is recent, and from a sound sensor
 * @param jump a newer value that the checks do not believe yet
 */
public record SensorView(
        String id,
        Text measures,
        String place,
        Badge badge,
        boolean fresh,
        boolean faulty,
        @Nullable Text value,
        Text time,
        Text age,
        @Nullable Text jump,
        long dismissedJumps) {
    static SensorView of(SensorState state, ZoneId zone, Instant now) {
        Sensor sensor = state.sensor();
        String unit = sensor.measures().unit();
        Sample latest = state.latest();
        Sample jump = state.unconfirmed();
        return new SensorView(
                sensor.id(),
                Names.of(sensor.measures()),
                requireNonNullElse(sensor.bearing(), requireNonNullElse(sensor.section(), "")),
                Badge.of(state),
                state.isReliable(),
                state.fault() != null,
                latest == null
                        ? null
                        : (sensor.measures() == Measures.SLIDING_GAP
                                ? Quantities.size(latest.value(), unit)
                                : Quantities.signed(latest.value(), unit)),
                latest == null ? Text.NONE : Times.of(latest.time(), zone),
                latest == null ? Text.NONE : Words.age(latest.time(), now),
                jump == null
                        ? null
                        : Text.of(
                                "%s at %s",
                                "%s am %s", Quantities.signed(jump.value(), unit), Times.of(jump.time(), zone)),
                state.dismissedJumps());
    }
}

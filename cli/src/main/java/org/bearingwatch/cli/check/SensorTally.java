package org.bearingwatch.cli.check;

import java.time.Instant;
import org.bearingwatch.formats.table.ReadReport;
import org.bearingwatch.model.bridge.Sensor;
import org.bearingwatch.model.reading.Reading;
import org.bearingwatch.model.status.SensorStatus;
import org.jspecify.annotations.Nullable;

/** Counts one sensor's readings, which come oldest first. */
final class SensorTally {
    private final Sensor sensor;
    private long count;
    private double min = Double.POSITIVE_INFINITY;
    private double max = Double.NEGATIVE_INFINITY;
    private @Nullable Instant first;
    private @Nullable Instant last;

    SensorTally(Sensor sensor) {
        this.sensor = sensor;
    }

    void add(Reading reading) {
        double value = sensor.calibrate(reading.time().toEpochMilli(), reading.value());
        min = Math.min(min, value);
        max = Math.max(max, value);
        last = reading.time();
        if (count++ == 0) {
            first = last;
        }
    }

    CheckReport.SensorEntry summary(ReadReport input, SensorStatus status) {
        return new CheckReport.SensorEntry(
                sensor.id(),
                count,
                input.missing().getOrDefault(sensor.id(), 0L),
                count == 0 ? null : min,
                count == 0 ? null : max,
                sensor.measures().unit(),
                first,
                last,
                status.dismissedJumps(),
                status.fault());
    }
}

package org.bearingwatch.assessment;

import java.time.Instant;
import java.util.List;
import org.bearingwatch.model.Range;
import org.bearingwatch.model.bridge.Sensor;
import org.bearingwatch.model.history.Envelope;
import org.bearingwatch.model.history.Summary;
import org.bearingwatch.model.reading.Sample;

/**
 * What one sensor has measured in all its history. Readings that the monitor has marked are left out, and values are
 * calibrated as the description now says.
 *
 * @param series for the plot: at most 500 buckets
 * @param duringInspections for each inspection with readings between its {@code comparedFrom} and {@code comparedUntil}
 */
public record SensorHistory(
        String sensor,
        long count,
        Instant first,
        Instant last,
        Sample min,
        Sample max,
        Envelope series,
        List<DuringInspection> duringInspections) {

    /** @param inspection its {@code key()} */
    public record DuringInspection(String inspection, Range range) {
        /** @param raw the summary of the inspection's span */
        public static DuringInspection of(Sensor sensor, String inspection, Summary raw) {
            return new DuringInspection(
                    inspection, calibrated(sensor, raw.min().value(), raw.max().value()));
        }
    }

    /** Calibrates {@code whole}; {@code duringInspections} are calibrated already. */
    public static SensorHistory of(Sensor sensor, Summary whole, List<DuringInspection> duringInspections) {
        boolean reversed = sensor.scale() < 0;
        List<Envelope.Bucket> buckets = whole.series().items().stream()
                .map(bucket -> calibrated(sensor, bucket))
                .toList();
        return new SensorHistory(
                sensor.id(),
                whole.count(),
                whole.first(),
                whole.last(),
                calibrated(sensor, reversed ? whole.max() : whole.min()),
                calibrated(sensor, reversed ? whole.min() : whole.max()),
                new Envelope(whole.series().bucketMillis(), buckets),
                List.copyOf(duringInspections));
    }

    private static Sample calibrated(Sensor sensor, Sample raw) {
        return new Sample(raw.time(), sensor.calibrate(raw.value()));
    }

    private static Envelope.Bucket calibrated(Sensor sensor, Envelope.Bucket raw) {
        Range range = calibrated(sensor, raw.min(), raw.max());
        return new Envelope.Bucket(raw.time(), range.min(), range.max(), sensor.calibrate(raw.mean()), raw.count());
    }

    private static Range calibrated(Sensor sensor, double rawMin, double rawMax) {
        double one = sensor.calibrate(rawMin);
        double other = sensor.calibrate(rawMax);
        return new Range(Math.min(one, other), Math.max(one, other));
    }
}

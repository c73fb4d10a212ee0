package org.bearingwatch.assessment;

import java.time.Instant;
import java.util.List;
import org.bearingwatch.model.Range;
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
        public static DuringInspection of(String inspection, Summary span) {
            return new DuringInspection(
                    inspection, new Range(span.min().value(), span.max().value()));
        }
    }

    public static SensorHistory of(String sensor, Summary whole, List<DuringInspection> duringInspections) {
        return new SensorHistory(
                sensor,
                whole.count(),
                whole.first(),
                whole.last(),
                whole.min(),
                whole.max(),
                whole.series(),
                List.copyOf(duringInspections));
    }
}

package org.bearingwatch.model.history;

import java.time.Instant;
import org.bearingwatch.model.reading.Sample;

/**
 * A sensor's readings that are not marked.
 *
 * @param min the earliest of equal ones; likewise {@code max}
 */
public record Summary(long count, Instant first, Instant last, Sample min, Sample max, Envelope series) {
    /** As many as a report's plot shows. */
    public static final int DEFAULT_BUCKETS = 500;
}

package org.bearingwatch.model.history;

import java.time.Instant;
import java.util.List;

/** A series reduced for drawing, with every peak kept. Buckets without readings are left out. */
public record Envelope(long bucketMillis, List<Bucket> items) {
    /**
     * Covers every reading, suspect or not.
     *
     * @param time the start of the bucket
     */
    public record Bucket(Instant time, double min, double max, double mean, long count) {}
}

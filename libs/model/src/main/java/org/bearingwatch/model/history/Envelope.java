package org.bearingwatch.model.history;

import java.time.Instant;
import java.util.List;

/** A series reduced for drawing, with every peak kept. Buckets without readings are left out. */
public record Envelope(long bucketMillis, List<Bucket> items) {
    /**
     * Covers every reading, suspect or not, unless it is part of a {@link Summary}.
     *
     * @param time the start of the bucket
     */
    public record Bucket(Instant time, double min, double max, double mean, long count) {
        /** With the readings of another part of the same bucket. */
        public Bucket plus(Bucket other) {
            long all = count + other.count;
            return new Bucket(
                    time,
                    Math.min(min, other.min),
                    Math.max(max, other.max),
                    mean + (other.mean - mean) * (double) other.count / (double) all,
                    all);
        }
    }
}

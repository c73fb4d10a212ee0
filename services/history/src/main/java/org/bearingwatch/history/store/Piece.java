package org.bearingwatch.history.store;

import java.time.Instant;
import org.bearingwatch.model.history.Envelope;

/** The part of a bucket that lies in one span, and what the readings there add up to. */
public record Piece(Span span, Envelope.Bucket bucket) {
    static Piece of(Span span, Envelope.Bucket bucket, long bucketMillis) {
        long start = bucket.time().toEpochMilli();
        return new Piece(new Span(Math.max(span.from(), start), Math.min(span.to(), start + bucketMillis)), bucket);
    }

    /** A bucket that holds only a part of a rolled-up hour must not have its mean outside its own extremes. */
    static Envelope.Bucket bucketOfSum(Instant time, double min, double max, double sum, long count) {
        return new Envelope.Bucket(time, min, max, Math.max(min, Math.min(max, sum / (double) count)), count);
    }
}

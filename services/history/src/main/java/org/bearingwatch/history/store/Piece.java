package org.bearingwatch.history.store;

import org.bearingwatch.model.history.Envelope;

/** The part of a bucket that lies in one span, and what the readings there add up to. */
public record Piece(Span span, Envelope.Bucket bucket) {
    static Piece of(Span span, Envelope.Bucket bucket, long bucketMillis) {
        long start = bucket.time().toEpochMilli();
        return new Piece(new Span(Math.max(span.from(), start), Math.min(span.to(), start + bucketMillis)), bucket);
    }
}

package org.bearingwatch.cli.evidence;

import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.bearingwatch.model.history.Envelope;
import org.bearingwatch.model.history.Envelope.Bucket;
import org.bearingwatch.model.history.Summary;
import org.bearingwatch.model.reading.Sample;

/** Adds up readings that come oldest first. */
final class Tally {
    private final long bucketMillis;
    private final Map<Long, Bucket> buckets = new LinkedHashMap<>();
    private Instant first = Instant.MAX;
    private Instant last = Instant.MIN;
    private Sample min = new Sample(Instant.EPOCH, Double.POSITIVE_INFINITY);
    private Sample max = new Sample(Instant.EPOCH, Double.NEGATIVE_INFINITY);

    Tally(long bucketMillis) {
        this.bucketMillis = bucketMillis;
    }

    void add(Sample reading) {
        double value = reading.value();
        first = buckets.isEmpty() ? reading.time() : first;
        last = reading.time();
        min = value < min.value() ? reading : min;
        max = value > max.value() ? reading : max;
        long start = last.toEpochMilli() / bucketMillis * bucketMillis;
        buckets.merge(start, new Bucket(Instant.ofEpochMilli(start), value, value, value, 1), Bucket::plus);
    }

    Optional<Summary> summary() {
        long count = buckets.values().stream().mapToLong(Bucket::count).sum();
        return count == 0
                ? Optional.empty()
                : Optional.of(new Summary(
                        count, first, last, min, max, new Envelope(bucketMillis, List.copyOf(buckets.values()))));
    }
}

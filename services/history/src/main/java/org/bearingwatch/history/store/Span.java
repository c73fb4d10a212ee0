package org.bearingwatch.history.store;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import org.bearingwatch.model.reading.Mark;

/** Epoch milliseconds, {@code from} inclusive and {@code to} exclusive, within the times that can be stored. */
public record Span(long from, long to) {
    static final int TIME_BITS = 43;
    /** In 2248. InfluxDB's times end in 2262. */
    static final long END_OF_TIME = 1L << TIME_BITS;

    public static final Span ALWAYS = new Span(0, END_OF_TIME);

    public static Span of(Instant from, Instant to) {
        return new Span(roundedUp(from), roundedUp(to));
    }

    boolean isEmpty() {
        return from >= to;
    }

    /** The stretches that no mark covers. The marks are oldest first. */
    List<Span> without(List<Mark> marks) {
        List<Span> rest = new ArrayList<>();
        long next = from;
        for (Mark mark : marks) {
            rest.add(new Span(next, Math.min(to, mark.from().toEpochMilli())));
            next = Math.max(next, mark.until() == null ? to : mark.until().toEpochMilli() + 1);
        }
        rest.add(new Span(next, to));
        rest.removeIf(Span::isEmpty);
        return rest;
    }

    /** At most so many spans, in order, that make up this one. */
    List<Span> split(int parts) {
        long length = dividedBy(parts);
        return LongStream.iterate(from, start -> start < to, start -> start + length)
                .mapToObj(start -> new Span(start, Math.min(to, start + length)))
                .toList();
    }

    private static long roundedUp(Instant time) {
        if (time.isBefore(Instant.EPOCH)) {
            return 0;
        }
        return time.isBefore(Instant.ofEpochMilli(END_OF_TIME))
                ? time.plusNanos(999_999).toEpochMilli()
                : END_OF_TIME;
    }

    /** A width at which no more than {@code buckets}, aligned to the epoch, cover the span. */
    public long bucketMillis(int buckets) {
        long width = dividedBy(buckets);
        if ((to - 1) / width - from / width < buckets) {
            return width;
        }
        return buckets == 1 ? to : dividedBy(buckets - 1);
    }

    private long dividedBy(int parts) {
        return Math.max(1, (to - from + parts - 1) / parts);
    }
}

package org.bearingwatch.history.store;

import java.util.List;
import java.util.Optional;
import org.bearingwatch.model.history.Envelope;
import org.bearingwatch.model.reading.Mark;
import org.bearingwatch.model.reading.Sample;

/** Where the series are kept. One thread writes at a time, while any number query. */
public interface SeriesStore extends AutoCloseable {
    /** Of what both stores hold. Each records it, and refuses to work on a newer one. */
    int FORMAT_VERSION = 1;

    /** A point that the store will not take, however often it is asked. */
    record Refusal(Point point, String reason) {}

    /**
     * Sets the store up if it is new, and checks that it can be used.
     *
     * @return a name that the store got when it was set up, and that an emptied or different store does not have
     */
    String open() throws StoreDownException;

    /** Once it returns, every point that is not refused survives a crash. A later point replaces one at its time. */
    List<Refusal> write(List<Point> points) throws StoreDownException;

    /** As durable as {@link #write}. A later mark replaces one with its sensor, fault and start. */
    void mark(List<Mark> marks) throws StoreDownException;

    /** Every series that has readings, rollups or marks. */
    List<Series> series() throws StoreDownException;

    /** The oldest {@code limit} that overlap the span. */
    List<Mark> marks(Series series, Span span, int limit) throws StoreDownException;

    /** The oldest {@code limit} of the span that are not rolled up. */
    List<Point> points(Series series, Span span, int limit) throws StoreDownException;

    /** The oldest {@code limit} of the span. */
    List<Rollup> rollups(Series series, Span span, int limit) throws StoreDownException;

    /** As durable as {@link #write}, but a refusal is a failure. A later one replaces one at its time. */
    void writeRollups(List<Rollup> rollups) throws StoreDownException;

    /** Of some sensors of one bridge. Rollups and marks stay. */
    void dropReadings(List<Series> sensors, Span span) throws StoreDownException;

    /** Oldest first, aligned to the epoch, and without the empty ones. */
    List<Envelope.Bucket> buckets(Tier tier, Series series, Span span, long bucketMillis) throws StoreDownException;

    /** As {@link #buckets}, of the raw values, for each span in turn. */
    List<Piece> rawPieces(Tier tier, Series series, List<Span> spans, long bucketMillis) throws StoreDownException;

    /** With its raw value, marked or not. */
    Optional<Sample> pick(Tier tier, Series series, Span span, Pick pick) throws StoreDownException;

    @Override
    void close();
}

package org.bearingwatch.history.store;

import java.util.List;
import org.bearingwatch.model.history.Envelope;
import org.bearingwatch.model.history.StoredReading;

/** Where the series are kept. One thread writes, while any number query. */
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

    /** The oldest {@code limit} of the span. */
    List<StoredReading> readings(Series series, Span span, int limit) throws StoreDownException;

    /** Oldest first, aligned to the epoch, and without the empty ones. */
    List<Envelope.Bucket> buckets(Series series, Span span, long bucketMillis) throws StoreDownException;

    @Override
    void close();
}

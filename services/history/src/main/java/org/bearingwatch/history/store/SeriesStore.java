package org.bearingwatch.history.store;

import java.util.List;
import java.util.Optional;
import org.bearingwatch.model.bridge.Calibration;
import org.bearingwatch.model.history.Envelope;
import org.bearingwatch.model.history.StoredReading;
import org.bearingwatch.model.history.Summary;
import org.bearingwatch.model.reading.Mark;
import org.bearingwatch.model.reading.Sample;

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

    /** As durable as {@link #write}. A later mark replaces one with its sensor, fault and start. */
    void mark(List<Mark> marks) throws StoreDownException;

    /** Every series that has readings or marks. */
    List<Series> series() throws StoreDownException;

    /** The oldest {@code limit} that overlap the span. */
    List<Mark> marks(Series series, Span span, int limit) throws StoreDownException;

    /** The oldest {@code limit} of the span, each with the fault of a mark that covers it. */
    default List<StoredReading> readings(Series series, Span span, int limit) throws StoreDownException {
        List<StoredReading> readings = unmarkedReadings(series, span, limit);
        if (readings.isEmpty()) {
            return readings;
        }
        Span covered = Span.of(
                readings.get(0).time(), readings.get(readings.size() - 1).time().plusMillis(1));
        return Suspects.marked(readings, marks(series, covered, Integer.MAX_VALUE));
    }

    List<StoredReading> unmarkedReadings(Series series, Span span, int limit) throws StoreDownException;

    /** Oldest first, aligned to the epoch, and without the empty ones. */
    List<Envelope.Bucket> buckets(Series series, Span span, long bucketMillis) throws StoreDownException;

    /** Of the readings that no mark covers, calibrated anew, in at most {@code buckets}; empty if there are none. */
    default Optional<Summary> summary(Series series, Span span, int buckets, Calibration calibration)
            throws StoreDownException {
        return new Summaries(this, series, calibration).of(span, buckets);
    }

    /** As {@link #buckets}, of the raw values, for each span in turn. */
    List<Piece> rawPieces(Series series, List<Span> spans, long bucketMillis) throws StoreDownException;

    /** With its raw value, marked or not. */
    Optional<Sample> pick(Series series, Span span, Pick pick) throws StoreDownException;

    @Override
    void close();
}

package org.bearingwatch.history.store;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.bearingwatch.model.bridge.Calibration;
import org.bearingwatch.model.history.Envelope;
import org.bearingwatch.model.history.StoredReading;
import org.bearingwatch.model.history.Summary;
import org.bearingwatch.model.reading.Mark;
import org.bearingwatch.model.reading.Sample;
import org.jspecify.annotations.Nullable;

/** Answers about one series, from both tiers of a store and with its marks laid over them. */
public final class SeriesQueries {
    private final SeriesStore store;
    private final Series series;
    private volatile long rolledUpTo = Long.MAX_VALUE;

    public SeriesQueries(SeriesStore store, Series series) {
        this.store = store;
        this.series = series;
    }

    /** The oldest {@code limit} of the span, each with the fault of a mark that covers it. */
    public List<StoredReading> readings(Span span, int limit) throws StoreDownException {
        // In this order, a rollup that happens in between loses nothing. So it is in every query here.
        List<Point> points = store.points(series, span, limit);
        Map<Long, StoredReading> byTime = new TreeMap<>();
        for (Rollup rollup : store.rollups(series, span, limit)) {
            byTime.put(rollup.kept().epochMillis(), reading(rollup.kept(), rollup.count()));
        }
        points.forEach(point -> byTime.put(point.epochMillis(), reading(point, null)));
        List<StoredReading> readings = byTime.values().stream().limit(limit).toList();
        if (readings.isEmpty()) {
            return readings;
        }
        Span covered = Span.of(
                readings.get(0).time(), readings.get(readings.size() - 1).time().plusMillis(1));
        return Suspects.marked(readings, marks(covered));
    }

    private static StoredReading reading(Point point, @Nullable Long standsFor) {
        return new StoredReading(
                Instant.ofEpochMilli(point.epochMillis()),
                point.value(),
                point.raw(),
                point.descriptionVersion(),
                null,
                standsFor);
    }

    /** Oldest first, aligned to the epoch, and without the empty ones. */
    public List<Envelope.Bucket> buckets(Span span, long bucketMillis) throws StoreDownException {
        Map<Instant, Envelope.Bucket> joined = new TreeMap<>();
        for (Tier tier : Tier.values()) {
            store.buckets(tier, series, span, bucketMillis)
                    .forEach(bucket -> joined.merge(bucket.time(), bucket, Envelope.Bucket::plus));
        }
        return List.copyOf(joined.values());
    }

    /** Of the readings that no mark covers, calibrated anew, in at most {@code buckets}; empty if there are none. */
    public Optional<Summary> summary(Span span, int buckets, Calibration calibration) throws StoreDownException {
        // It takes a dozen queries, and most series have no rollups to ask for. A new rollup starts it again.
        while (true) {
            long before = lastRollupMillis();
            rolledUpTo = before;
            Optional<Summary> summary = new Summaries(this, calibration).of(span, buckets);
            if (before == lastRollupMillis()) {
                return summary;
            }
        }
    }

    private long lastRollupMillis() throws StoreDownException {
        return store.pick(Tier.ROLLUPS, series, Span.ALWAYS, Pick.LAST)
                .map(last -> last.time().toEpochMilli())
                .orElse(-1L);
    }

    List<Mark> marks(Span span) throws StoreDownException {
        return store.marks(series, span, Integer.MAX_VALUE);
    }

    /** Oldest first, as the spans must be. */
    List<Piece> rawPieces(List<Span> spans, long bucketMillis) throws StoreDownException {
        List<Piece> pieces = new ArrayList<>(store.rawPieces(Tier.READINGS, series, spans, bucketMillis));

        List<Span> old =
                spans.stream().filter(span -> span.from() <= rolledUpTo).toList();
        pieces.addAll(store.rawPieces(Tier.ROLLUPS, series, old, bucketMillis));
        pieces.sort(Comparator.comparingLong(piece -> piece.span().from()));
        return pieces;
    }

    Optional<Sample> pick(Span span, Pick pick) throws StoreDownException {
        List<Sample> found = new ArrayList<>();
        store.pick(Tier.READINGS, series, span, pick).ifPresent(found::add);
        if (span.from() <= rolledUpTo) {
            store.pick(Tier.ROLLUPS, series, span, pick).ifPresent(found::add);
        }
        Comparator<Sample> byTime = Comparator.comparing(Sample::time);
        return found.stream()
                .min(
                        switch (pick) {
                            case FIRST -> byTime;
                            case LAST -> byTime.reversed();
                            case LEAST ->
                                Comparator.comparingDouble(Sample::value).thenComparing(byTime);
                            case GREATEST ->
                                Comparator.comparingDouble(Sample::value)
                                        .reversed()
                                        .thenComparing(byTime);
                        });
    }
}

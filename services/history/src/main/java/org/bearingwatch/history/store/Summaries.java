package org.bearingwatch.history.store;

import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.bearingwatch.model.history.Envelope;
import org.bearingwatch.model.history.Envelope.Bucket;
import org.bearingwatch.model.history.Summary;
import org.bearingwatch.model.reading.Mark;
import org.bearingwatch.model.reading.Sample;

/** Has the store aggregate each stretch between marks, so that no readings are fetched, and joins the results. */
final class Summaries {
    private final SeriesStore store;
    private final Series series;

    Summaries(SeriesStore store, Series series) {
        this.store = store;
        this.series = series;
    }

    Optional<Summary> of(Span span, int buckets) throws StoreDownException {
        List<Mark> marks = store.marks(series, span, Integer.MAX_VALUE);
        List<Span> unmarked = span.without(marks);
        if (unmarked.isEmpty()) {
            return Optional.empty();
        }
        Span outer = new Span(
                unmarked.get(0).from(), unmarked.get(unmarked.size() - 1).to());
        Sample first = store.pick(series, outer, Pick.FIRST).orElse(null);
        if (first == null) {
            return Optional.empty();
        }
        Span covered = Span.of(first.time(), pick(outer, Pick.LAST).time().plusMillis(1));
        long width = covered.bucketMillis(buckets);
        List<Piece> pieces = store.rawPieces(series, covered.without(marks), width);
        if (pieces.isEmpty()) {
            return Optional.empty();
        }

        Piece least = pieces.get(0);
        Piece greatest = least;
        Map<Instant, Bucket> joined = new LinkedHashMap<>();
        for (Piece piece : pieces) {
            least = piece.bucket().min() < least.bucket().min() ? piece : least;
            greatest = piece.bucket().max() > greatest.bucket().max() ? piece : greatest;
            joined.merge(piece.bucket().time(), piece.bucket(), Bucket::plus);
        }
        return Optional.of(new Summary(
                joined.values().stream().mapToLong(Bucket::count).sum(),
                pick(pieces.get(0).span(), Pick.FIRST).time(),
                pick(pieces.get(pieces.size() - 1).span(), Pick.LAST).time(),
                pick(least.span(), Pick.LEAST),
                pick(greatest.span(), Pick.GREATEST),
                new Envelope(width, List.copyOf(joined.values()))));
    }

    private Sample pick(Span span, Pick pick) throws StoreDownException {
        return store.pick(series, span, pick)
                .orElseThrow(() -> new StoreDownException("Readings were dropped during a query"));
    }
}

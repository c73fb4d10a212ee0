package org.bearingwatch.history.store;

import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.bearingwatch.model.bridge.Calibration;
import org.bearingwatch.model.history.Envelope;
import org.bearingwatch.model.history.Envelope.Bucket;
import org.bearingwatch.model.history.Summary;
import org.bearingwatch.model.reading.Mark;
import org.bearingwatch.model.reading.Sample;

/** Has the store aggregate each stretch between marks and calibrations, so that no readings are fetched, and joins the results. */
final class Summaries {
    /** Both stores give a query of one series about one core. */
    private static final int QUERIES_AT_ONCE = 4;

    private final SeriesStore store;
    private final Series series;
    private final Calibration calibration;

    Summaries(SeriesStore store, Series series, Calibration calibration) {
        this.store = store;
        this.series = series;
        this.calibration = calibration;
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
        List<Piece> pieces = pieces(covered.split(Math.min(buckets, QUERIES_AT_ONCE)), marks, width);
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
                extreme(least, Pick.LEAST, Pick.GREATEST),
                extreme(greatest, Pick.GREATEST, Pick.LEAST),
                new Envelope(width, List.copyOf(joined.values()))));
    }

    private List<Piece> pieces(List<Span> parts, List<Mark> marks, long width) throws StoreDownException {
        ExecutorService threads = Executors.newCachedThreadPool();
        try {
            List<Future<List<Piece>>> queries = parts.stream()
                    .map(part -> threads.submit(() -> store.rawPieces(series, stretches(part, marks), width)))
                    .toList();
            List<Piece> pieces = new ArrayList<>();
            for (Future<List<Piece>> query : queries) {
                query.get().stream().map(this::calibrated).forEach(pieces::add);
            }
            return pieces;
        } catch (ExecutionException e) {
            if (e.getCause() instanceof StoreDownException down) {
                throw down;
            }
            throw new IllegalStateException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new StoreDownException("Interrupted while waiting for the store", e);
        } finally {
            // Not shutdownNow: H2 closes its file when a reader is interrupted.
            threads.shutdown();
        }
    }

    private List<Span> stretches(Span part, List<Mark> marks) {
        return calibration.periods().stream()
                .map(period -> new Span(Math.max(part.from(), period.from()), Math.min(part.to(), period.until())))
                .filter(span -> !span.isEmpty())
                .flatMap(span -> span.without(marks).stream())
                .toList();
    }

    private Piece calibrated(Piece piece) {
        Calibration.Period period = calibration.at(piece.span().from());
        Bucket raw = piece.bucket();
        double one = period.apply(raw.min());
        double other = period.apply(raw.max());
        return new Piece(
                piece.span(),
                new Bucket(
                        raw.time(), Math.min(one, other), Math.max(one, other), period.apply(raw.mean()), raw.count()));
    }

    private Sample extreme(Piece piece, Pick wanted, Pick ifReversed) throws StoreDownException {
        Calibration.Period period = calibration.at(piece.span().from());
        Sample raw = pick(piece.span(), period.scale() < 0 ? ifReversed : wanted);
        return new Sample(raw.time(), period.apply(raw.value()));
    }

    private Sample pick(Span span, Pick pick) throws StoreDownException {
        return store.pick(series, span, pick)
                .orElseThrow(() -> new StoreDownException("Readings were dropped during a query"));
    }
}

package org.bearingwatch.history.store;

import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.bearingwatch.model.bridge.Calibration;
import org.bearingwatch.model.history.Envelope;
import org.bearingwatch.model.history.Envelope.Bucket;
import org.bearingwatch.model.history.Summary;
import org.bearingwatch.model.reading.Mark;
import org.bearingwatch.model.reading.Sample;

/** Has the store aggregate each stretch between marks and calibrations, so that no readings are fetched, and joins the results. */
final class Summaries {
    private static final int QUERIES_AT_ONCE = 4;

    private final SeriesQueries series;
    private final Calibration calibration;

    Summaries(SeriesQueries series, Calibration calibration) {
        this.series = series;
        this.calibration = calibration;
    }

    Optional<Summary> of(Span span, int buckets) throws StoreDownException {
        List<Mark> marks = series.marks(span);
        List<Span> unmarked = span.without(marks);
        if (unmarked.isEmpty()) {
            return Optional.empty();
        }
        Span outer = new Span(
                unmarked.get(0).from(), unmarked.get(unmarked.size() - 1).to());
        Sample first = series.pick(outer, Pick.FIRST).orElse(null);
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
        return Parallel.each(parts, QUERIES_AT_ONCE, part -> series.rawPieces(stretches(part, marks), width)).stream()
                .flatMap(List::stream)
                .map(this::calibrated)
                .toList();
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
        return series.pick(span, pick)
                .orElseThrow(() -> new StoreDownException("Readings were dropped during a query"));
    }
}

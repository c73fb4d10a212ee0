package org.bearingwatch.history;

import static java.util.Objects.requireNonNullElse;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.time.DateTimeException;
import java.time.Instant;
import java.util.List;
import org.bearingwatch.history.store.Series;
import org.bearingwatch.history.store.SeriesQueries;
import org.bearingwatch.history.store.SeriesStore;
import org.bearingwatch.history.store.Span;
import org.bearingwatch.history.store.StoreDownException;
import org.bearingwatch.model.bridge.Calibration;
import org.bearingwatch.model.bridge.Ids;
import org.bearingwatch.model.history.Envelope;
import org.bearingwatch.model.history.MarkList;
import org.bearingwatch.model.history.ReadingPage;
import org.bearingwatch.model.history.StoredReading;
import org.bearingwatch.model.history.Summary;
import org.bearingwatch.model.reading.Mark;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** The internal API. Parameters come as text, because JAX-RS answers 404 to one that it cannot convert. */
@Path("/internal/v1/bridges/{bridge}/sensors/{sensor}")
public final class SeriesResource {
    private static final int DEFAULT_LIMIT = 10_000;
    private static final int MAX_LIMIT = 100_000;
    private static final int DEFAULT_BUCKETS = 1_000;
    private static final int MAX_BUCKETS = 5_000;
    private static final int MAX_MARKS = 10_000;

    private final SeriesStore store;
    private final Calibrations calibrations;

    SeriesResource(SeriesStore store, Calibrations calibrations) {
        this.calibrations = calibrations;
        this.store = store;
    }

    @GET
    @Path("readings")
    public ReadingPage readings(
            @RestPath String bridge,
            @RestPath String sensor,
            @RestQuery @Nullable String from,
            @RestQuery @Nullable String to,
            @RestQuery @Nullable String limit)
            throws StoreDownException {
        int size = count("limit", limit, DEFAULT_LIMIT, MAX_LIMIT);
        Span span = openSpan(from, to);
        Series series = series(bridge, sensor);
        // A correction shows at once, although rewriting the store may take a while.
        List<StoredReading> items = new SeriesQueries(store, series)
                .readings(span, size + 1).stream()
                        .map(reading -> calibrations.applyTo(series, reading))
                        .toList();
        return items.size() > size
                ? new ReadingPage(items.subList(0, size), items.get(size).time())
                : new ReadingPage(items, null);
    }

    @GET
    @Path("envelope")
    public Envelope envelope(
            @RestPath String bridge,
            @RestPath String sensor,
            @RestQuery @Nullable String from,
            @RestQuery @Nullable String to,
            @RestQuery @Nullable String buckets)
            throws StoreDownException {
        Span span = span(time("from", from), time("to", to));
        long bucketMillis = span.bucketMillis(count("buckets", buckets, DEFAULT_BUCKETS, MAX_BUCKETS));
        return new Envelope(bucketMillis, new SeriesQueries(store, series(bridge, sensor)).buckets(span, bucketMillis));
    }

    /** Null, and so 204, if no reading is left. */
    @GET
    @Path("summary")
    public @Nullable Summary summary(
            @RestPath String bridge,
            @RestPath String sensor,
            @RestQuery @Nullable String from,
            @RestQuery @Nullable String to,
            @RestQuery @Nullable String buckets,
            @RestQuery @Nullable String version)
            throws StoreDownException {
        int most = count("buckets", buckets, Summary.DEFAULT_BUCKETS, MAX_BUCKETS);
        Series series = series(bridge, sensor);
        int described = count("version", version, 0, Integer.MAX_VALUE);
        if (described > 0 && !calibrations.knows(bridge, described)) {
            throw Problems.unavailable("Version " + described + " of the description has not been read yet.");
        }
        return new SeriesQueries(store, series)
                .summary(
                        openSpan(from, to),
                        most,
                        calibrations.asOf(series, described).orElse(Calibration.NONE))
                .orElse(null);
    }

    @GET
    @Path("marks")
    public MarkList marks(
            @RestPath String bridge,
            @RestPath String sensor,
            @RestQuery @Nullable String from,
            @RestQuery @Nullable String to)
            throws StoreDownException {
        List<Mark> items = store.marks(series(bridge, sensor), openSpan(from, to), MAX_MARKS + 1);
        return new MarkList(items.subList(0, Math.min(items.size(), MAX_MARKS)), items.size() > MAX_MARKS);
    }

    private static Span openSpan(@Nullable String from, @Nullable String to) {
        return span(from == null ? Instant.MIN : time("from", from), to == null ? Instant.MAX : time("to", to));
    }

    private static Series series(String bridge, String sensor) {
        Series series = new Series(bridge, sensor);
        if (!series.isValid()) {
            throw Problems.badRequest("An id must be " + Ids.RULE + ".");
        }
        return series;
    }

    private static Span span(Instant from, Instant to) {
        if (from.isAfter(to)) {
            throw Problems.badRequest("from must not be after to.");
        }
        return Span.of(from, to);
    }

    private static Instant time(String name, @Nullable String text) {
        try {
            return Instant.parse(requireNonNullElse(text, ""));
        } catch (DateTimeException e) {
            throw Problems.badRequest(name + " must be a time like 2025-12-31T23:50:00Z.");
        }
    }

    private static int count(String name, @Nullable String text, int ifAbsent, int most) {
        if (text == null) {
            return ifAbsent;
        }
        int count = text.matches("\\d{1,9}") ? Integer.parseInt(text) : 0;
        if (count < 1 || count > most) {
            throw Problems.badRequest(name + " must be a whole number from 1 to " + most + ".");
        }
        return count;
    }
}

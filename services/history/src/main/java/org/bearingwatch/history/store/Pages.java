package org.bearingwatch.history.store;

import java.util.List;
import java.util.function.ToLongFunction;

/** Goes through a span that may not fit in memory. No page is empty. */
public final class Pages {
    private static final int SIZE = 10_000;

    private Pages() {}

    public interface Handler<T, E extends Exception> {
        void take(List<T> page) throws StoreDownException, E;
    }

    private interface Source<T> {
        List<T> oldest(Span span) throws StoreDownException;
    }

    public static <E extends Exception> void ofPoints(
            SeriesStore store, Series series, Span span, Handler<Point, E> handler) throws StoreDownException, E {
        walk(span, rest -> store.points(series, rest, SIZE), Point::epochMillis, handler);
    }

    public static <E extends Exception> void ofRollups(
            SeriesStore store, Series series, Span span, Handler<Rollup, E> handler) throws StoreDownException, E {
        walk(
                span,
                rest -> store.rollups(series, rest, SIZE),
                rollup -> rollup.kept().epochMillis(),
                handler);
    }

    private static <T, E extends Exception> void walk(
            Span span, Source<T> source, ToLongFunction<T> time, Handler<T, E> handler) throws StoreDownException, E {
        List<T> page = source.oldest(span);
        while (!page.isEmpty()) {
            handler.take(page);
            long next = time.applyAsLong(page.get(page.size() - 1)) + 1;
            page = page.size() < SIZE ? List.of() : source.oldest(new Span(next, span.to()));
        }
    }
}

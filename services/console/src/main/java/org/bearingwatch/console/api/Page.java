package org.bearingwatch.console.api;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.bearingwatch.console.Links;
import org.jspecify.annotations.Nullable;

/** @param next the relative URL of the following page; null on the last */
public record Page<T>(List<T> items, @Nullable String next) {
    /** The first items of {@code rest}, as many as {@code limit} says. {@code cursor} gives an item's {@code after}. */
    public static <T> Page<T> of(Stream<T> rest, @Nullable String limit, String url, Function<T, String> cursor) {
        int size = Parameters.number("limit", limit, 1_000, 10_000);
        List<T> items = rest.limit(size + 1L).toList();
        if (items.size() <= size) {
            return new Page<>(items, null);
        }
        String next = Links.with(Links.with(url, "limit", limit), "after", cursor.apply(items.get(size - 1)));
        return new Page<>(items.subList(0, size), next);
    }
}

package org.bearingwatch.console.pages;

import io.vertx.core.http.HttpServerRequest;
import java.util.List;
import org.bearingwatch.console.Links;
import org.bearingwatch.console.api.Parameters;
import org.bearingwatch.model.report.Text;
import org.bearingwatch.model.wording.Quantities;
import org.jspecify.annotations.Nullable;

/** Which part of a long list a page shows: from the place {@code start} up to, but without, {@code end}. */
public record Pager(
        int start,
        int end,
        int total,
        @Nullable String previousUrl,
        @Nullable String nextUrl) {
    private static final int SIZE = 50;
    private static final String PARAMETER = "page";

    /** A page past the end becomes the last, because a live list may shrink. */
    static Pager of(int total, HttpServerRequest request) {
        int last = Math.max(1, (total + SIZE - 1) / SIZE);
        int page = Math.min(last, Parameters.number(PARAMETER, request.getParam(PARAMETER), 1, Integer.MAX_VALUE));
        return new Pager(
                (page - 1) * SIZE,
                Math.min(total, page * SIZE),
                total,
                page == 1 ? null : Links.changed(request, PARAMETER, page - 1),
                page == last ? null : Links.changed(request, PARAMETER, page + 1));
    }

    <T> List<T> cut(List<T> all) {
        return all.subList(start, end);
    }

    public Text range() {
        return Text.of(
                "%s to %s of %s",
                "%s bis %s von %s", Quantities.whole(start + 1L), Quantities.whole(end), Quantities.whole(total));
    }
}

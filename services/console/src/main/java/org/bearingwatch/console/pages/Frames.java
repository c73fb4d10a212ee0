package org.bearingwatch.console.pages;

import io.vertx.core.http.HttpServerRequest;
import jakarta.inject.Singleton;
import org.bearingwatch.console.Links;
import org.bearingwatch.console.access.Sessions;
import org.bearingwatch.console.state.RejectionFeed;
import org.jspecify.annotations.Nullable;

@Singleton
final class Frames {
    private final RejectionFeed rejections;
    private final LiveResource live;
    private final Sessions sessions;

    Frames(RejectionFeed rejections, LiveResource live, Sessions sessions) {
        this.rejections = rejections;
        this.live = live;
        this.sessions = sessions;
    }

    /** Taken before the content, so that a change in between makes the page ask again. */
    Frame of(HttpServerRequest request, @Nullable String bridge) {
        return new Frame(
                sessions.csrfToken(request),
                Links.with("/events", "bridge", bridge),
                live.pulse(bridge),
                rejectedCount());
    }

    /** Alerts must not wait for a long rejected topic to be counted. */
    private String rejectedCount() {
        if (!rejections.isReady()) {
            return "counting";
        }
        long total = rejections.current().total();
        return total == 0 ? "" : Words.number(total);
    }
}

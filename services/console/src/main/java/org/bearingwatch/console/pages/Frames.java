package org.bearingwatch.console.pages;

import io.vertx.core.http.HttpServerRequest;
import jakarta.inject.Singleton;
import org.bearingwatch.console.Links;
import org.bearingwatch.console.access.Sessions;
import org.bearingwatch.console.language.PageLanguage;
import org.bearingwatch.console.state.Fleet;
import org.bearingwatch.console.state.PipelineWatch;
import org.bearingwatch.console.state.RejectionFeed;
import org.bearingwatch.model.Language;
import org.bearingwatch.model.report.Text;
import org.bearingwatch.model.wording.Quantities;
import org.jspecify.annotations.Nullable;

@Singleton
public final class Frames {
    private final RejectionFeed rejections;
    private final LiveResource live;
    private final Fleet fleet;
    private final PipelineWatch pipeline;
    private final Sessions sessions;

    Frames(RejectionFeed rejections, LiveResource live, Fleet fleet, PipelineWatch pipeline, Sessions sessions) {
        this.rejections = rejections;
        this.live = live;
        this.fleet = fleet;
        this.pipeline = pipeline;
        this.sessions = sessions;
    }

    /** Taken before the content, so that a change in between makes the page ask again. */
    public Frame of(HttpServerRequest request, @Nullable String bridge) {
        Pulse pulse = live.pulse(bridge);
        long waiting = fleet.isLoaded() ? fleet.recent().waitingAlerts() : 0;
        return new Frame(
                sessions.csrfToken(request),
                Links.with("/events", "bridge", bridge),
                pulse,
                rejectedCount(),
                request.path().replaceFirst("^/([^/]*).*", "$1"),
                Links.changed(request, PageLanguage.PARAMETER, PageLanguage.of(request) == Language.DE ? "en" : "de"),
                waiting == 0 ? null : Quantities.whole(waiting),
                PipelineBanner.of(pipeline));
    }

    /** Alerts must not wait for a long rejected topic to be counted. */
    private @Nullable Text rejectedCount() {
        if (!rejections.isReady()) {
            return Text.same("…");
        }
        long total = rejections.current().total();
        return total == 0 ? null : Quantities.whole(total);
    }
}

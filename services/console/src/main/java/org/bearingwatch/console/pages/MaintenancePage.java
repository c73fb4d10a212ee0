package org.bearingwatch.console.pages;

import static java.util.Objects.requireNonNullElse;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.List;
import org.bearingwatch.console.access.Needs;
import org.bearingwatch.console.access.Role;
import org.bearingwatch.console.state.BridgeFeed;
import org.bearingwatch.console.state.Fleet;
import org.bearingwatch.console.state.FleetEntry;
import org.bearingwatch.console.state.MaintenanceFeed;
import org.bearingwatch.console.state.MaintenanceFeed.Phase;
import org.bearingwatch.console.state.Search;
import org.bearingwatch.model.alert.Maintenance;
import org.bearingwatch.model.alert.Site;
import org.bearingwatch.model.bridge.Bridge;
import org.bearingwatch.model.wording.Directions;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/maintenance")
@Produces(Pages.HTML)
@Needs(Role.VIEWER)
public final class MaintenancePage {
    private static final Duration USUAL_LENGTH = Duration.ofHours(4);
    private static final int BRIDGES_OFFERED = 12;

    private final Frames frames;
    private final Fleet fleet;
    private final BridgeFeed bridges;
    private final MaintenanceFeed windows;
    private final Clock clock;

    /** @param candidates the bridges that a new window might be for, until one is chosen */
    public record View(
            @Nullable Form form,
            String search,
            List<Bridge> candidates,
            boolean moreCandidates,
            List<WindowView> windows,
            Pager pager) {}

    /** @param until a suggestion, in the bridge's zone */
    public record Form(Bridge bridge, String zone, List<Choice> bearings, LocalDateTime until) {}

    @CheckedTemplate(basePath = "")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance maintenance(Frame frame, View view);
    }

    MaintenancePage(Frames frames, Fleet fleet, BridgeFeed bridges, MaintenanceFeed windows, Clock clock) {
        this.frames = frames;
        this.fleet = fleet;
        this.bridges = bridges;
        this.windows = windows;
        this.clock = clock;
    }

    @GET
    public String show(
            @RestQuery @Nullable String bridge,
            @RestQuery @Nullable String bearing,
            @RestQuery @Nullable String q,
            HttpServerRequest request) {
        Frame frame = frames.of(request, bridge);
        Instant now = clock.instant();
        List<Maintenance> found = windows.of(bridge).stream()
                .sorted(Comparator.comparing(window -> Phase.of(window, now)))
                .toList();
        Pager pager = Pager.of(found.size(), request);
        List<FleetEntry> candidates = fleet.recent().bridges(Search.of(q), null, null);
        View view = new View(
                bridge == null ? null : form(bridges.current().newest(bridge).bridge(), bearing, now),
                requireNonNullElse(q, ""),
                candidates.stream()
                        .limit(BRIDGES_OFFERED)
                        .map(FleetEntry::bridge)
                        .toList(),
                candidates.size() > BRIDGES_OFFERED,
                pager.cut(found).stream()
                        .map(window -> WindowView.of(window, bridges.current().site(window.bridge()), now))
                        .toList(),
                pager);
        return Templates.maintenance(frame, view).render();
    }

    private static Form form(Bridge bridge, @Nullable String bearing, Instant now) {
        return new Form(
                bridge,
                Words.zone(bridge),
                Site.of(bridge).bearings().stream()
                        .map(spot -> new Choice(
                                spot.id(), Directions.to(spot), spot.id().equals(bearing)))
                        .toList(),
                LocalDateTime.ofInstant(now.plus(USUAL_LENGTH), bridge.zone()).truncatedTo(ChronoUnit.HOURS));
    }
}

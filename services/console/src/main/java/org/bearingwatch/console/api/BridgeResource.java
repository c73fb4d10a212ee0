package org.bearingwatch.console.api;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.bearingwatch.console.Links;
import org.bearingwatch.console.access.Needs;
import org.bearingwatch.console.access.Role;
import org.bearingwatch.console.state.BridgeFeed;
import org.bearingwatch.console.state.BridgeState;
import org.bearingwatch.console.state.Condition;
import org.bearingwatch.console.state.Diagnosed;
import org.bearingwatch.console.state.DiagnosisFeed;
import org.bearingwatch.console.state.Fleet;
import org.bearingwatch.console.state.Registered;
import org.bearingwatch.console.state.SensorState;
import org.bearingwatch.model.bridge.Description;
import org.bearingwatch.model.reading.Sample;
import org.bearingwatch.model.reading.SensorFault;
import org.bearingwatch.standards.limits.BridgeLimits;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path(Links.API + "/bridges")
@Needs(Role.VIEWER)
public final class BridgeResource {
    private final BridgeFeed bridges;
    private final Fleet fleet;
    private final DiagnosisFeed diagnoses;

    public record Summary(
            String id,
            String name,
            int version,
            boolean simulated,
            Condition condition,
            int openAlerts,
            @Nullable Instant newestReadingAt) {
        static Summary of(BridgeState state) {
            return new Summary(
                    state.bridge().id(),
                    state.bridge().name(),
                    state.registered().description().version(),
                    state.bridge().simulated(),
                    state.standing().condition(),
                    state.standing().open().size(),
                    state.standing().newestReading().orElse(null));
        }
    }

    public record Status(@JsonUnwrapped Summary summary, List<SensorLine> sensors) {}

    public record SensorLine(
            String id,
            SensorState.Freshness freshness,
            String unit,
            @Nullable Sample latest,
            @Nullable Sample unconfirmed,
            @Nullable Instant staleAt,
            long dismissedJumps,
            @Nullable SensorFault fault) {
        static SensorLine of(SensorState state) {
            return new SensorLine(
                    state.sensor().id(),
                    state.freshness(),
                    state.sensor().measures().unit(),
                    state.latest(),
                    state.unconfirmed(),
                    state.staleAt(),
                    state.dismissedJumps(),
                    state.fault());
        }
    }

    BridgeResource(BridgeFeed bridges, Fleet fleet, DiagnosisFeed diagnoses) {
        this.bridges = bridges;
        this.fleet = fleet;
        this.diagnoses = diagnoses;
    }

    @GET
    public Page<Summary> list(@RestQuery @Nullable String after, @RestQuery @Nullable String limit) {
        Stream<Summary> rest = bridges.current().all().stream()
                .map(registered -> registered.bridge().id())
                .filter(id -> after == null || id.compareTo(after) > 0)
                .map(id -> Summary.of(fleet.bridge(id)));
        return Page.of(rest, limit, Links.API + "/bridges", Summary::id);
    }

    @GET
    @Path("{id}")
    public Description description(@RestPath String id, @RestQuery @Nullable String version) {
        return find(id, version).description();
    }

    @GET
    @Path("{id}/limits")
    public BridgeLimits limits(@RestPath String id, @RestQuery @Nullable String version) {
        return find(id, version).limits();
    }

    @GET
    @Path("{id}/status")
    public Status status(@RestPath String id) {
        BridgeState state = fleet.bridge(id);
        return new Status(
                Summary.of(state),
                state.standing().sensors().stream().map(SensorLine::of).toList());
    }

    /** A bridge has few bearings, so there is never a next page. */
    @GET
    @Path("{id}/diagnoses")
    public Page<Diagnosed> diagnoses(@RestPath String id) {
        return new Page<>(
                bridges.current().newest(id).bridge().bearings().stream()
                        .flatMap(bearing -> diagnoses.find(id, bearing.id()).stream())
                        .toList(),
                null);
    }

    private Registered find(String id, @Nullable String version) {
        return version == null
                ? bridges.current().newest(id)
                : bridges.current().version(id, Parameters.number("version", version, 1, Integer.MAX_VALUE));
    }
}

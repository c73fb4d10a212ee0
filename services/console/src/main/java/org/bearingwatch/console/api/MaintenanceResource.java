package org.bearingwatch.console.api;

import static java.util.Objects.requireNonNullElse;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.io.IOException;
import java.io.InputStream;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.bearingwatch.console.Links;
import org.bearingwatch.console.Problem;
import org.bearingwatch.console.access.Caller;
import org.bearingwatch.console.access.Needs;
import org.bearingwatch.console.access.Role;
import org.bearingwatch.console.state.BridgeFeed;
import org.bearingwatch.console.state.Bridges;
import org.bearingwatch.console.state.MaintenanceFeed;
import org.bearingwatch.console.state.MaintenanceFeed.Phase;
import org.bearingwatch.messaging.Topics;
import org.bearingwatch.model.alert.Maintenance;
import org.bearingwatch.model.bridge.Bridge;
import org.bearingwatch.model.report.Text;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

@Path(Links.API + "/maintenance")
@Needs(Role.VIEWER)
public final class MaintenanceResource {
    private static final int LONGEST_TEXT = 1_000;
    private static final Duration FURTHEST_AHEAD = Duration.ofDays(366);

    private final MaintenanceFeed windows;
    private final BridgeFeed bridges;
    private final Outbox outbox;
    private final Caller caller;
    private final Clock clock;

    MaintenanceResource(MaintenanceFeed windows, BridgeFeed bridges, Outbox outbox, Caller caller, Clock clock) {
        this.windows = windows;
        this.bridges = bridges;
        this.outbox = outbox;
        this.caller = caller;
        this.clock = clock;
    }

    @GET
    public Page<Maintenance> list(
            @RestQuery @Nullable String bridge,
            @RestQuery @Nullable String state,
            @RestQuery @Nullable String after,
            @RestQuery @Nullable String limit) {
        Phase wanted = Parameters.choice("state", state, Phase.values());
        Maintenance start = after == null
                ? null
                : windows.find(after)
                        .orElseThrow(() -> Problem.badRequest("after must be taken from the next link of a page."));
        Instant now = now();
        Stream<Maintenance> rest = windows.of(bridge).stream()
                .filter(window -> wanted == null || Phase.of(window, now) == wanted)
                .filter(window -> start == null || MaintenanceFeed.NEWEST_FIRST.compare(window, start) > 0);
        return Page.of(
                rest,
                limit,
                Links.with(Links.with(Links.API + "/maintenance", "bridge", bridge), "state", state),
                Maintenance::id);
    }

    /** What has been sent cannot be silenced afterwards, so a start in the past becomes now. */
    @POST
    @Needs(Role.CREW)
    public RestResponse<Maintenance> create(InputStream body) throws IOException, InterruptedException {
        TextFields fields = TextFields.read(body, "bridge", "bearing", "from", "until", "reason");
        String id = fields.line("bridge", LONGEST_TEXT);
        String bearing = fields.line("bearing", LONGEST_TEXT);
        String reason = fields.line("reason", LONGEST_TEXT);
        Instant until = fields.instant("until");
        if (id == null || until == null || reason == null) {
            throw new Problem(
                    400, new Text("bridge, until and reason are required.", "Brücke, Ende und Grund sind anzugeben."));
        }
        Bridge bridge = bridges.current().newest(id).bridge();
        if (bearing != null) {
            Bridges.bearing(bridge, bearing);
        }
        Instant now = now();
        Instant from = Collections.max(List.of(now, requireNonNullElse(fields.instant("from"), now)));
        requireSensible(from, until, now);
        Maintenance window = new Maintenance(
                UUID.randomUUID().toString(), id, bearing, from, until, reason, now, caller.account(), null);
        return RestResponse.status(RestResponse.Status.CREATED, write(window));
    }

    @POST
    @Path("{id}/end")
    @Needs(Role.CREW)
    public Maintenance end(@RestPath String id) throws InterruptedException {
        Maintenance window = windows.find(id)
                .orElseThrow(() -> Problem.notFound(
                        Text.of("There is no maintenance window %s.", "Es gibt kein Wartungsfenster %s.", id)));
        Instant now = now();
        if (Phase.of(window, now) == Phase.OVER) {
            return window;
        }
        Instant until = Collections.max(List.of(now, window.from()));
        return write(new Maintenance(
                id,
                window.bridge(),
                window.bearing(),
                window.from(),
                until,
                window.reason(),
                window.createdAt(),
                window.createdBy(),
                caller.account()));
    }

    private static void requireSensible(Instant from, Instant until, Instant now) {
        if (!until.isAfter(from)) {
            throw new Problem(
                    400,
                    new Text(
                            "until must lie in the future, and after from.",
                            "Das Ende muss in der Zukunft und nach dem Beginn liegen."));
        }
        if (from.isAfter(now.plus(FURTHEST_AHEAD))) {
            throw new Problem(
                    400, new Text("from must lie within a year.", "Der Beginn darf höchstens ein Jahr entfernt sein."));
        }
        if (until.isAfter(from.plus(Maintenance.LONGEST))) {
            throw new Problem(
                    400,
                    Text.of(
                            "until must lie within %s days of from.",
                            "Ein Wartungsfenster darf höchstens %s Tage dauern.", Maintenance.LONGEST.toDays()));
        }
    }

    private Maintenance write(Maintenance window) throws InterruptedException {
        windows.requireLoaded();
        outbox.write(Topics.MAINTENANCE.record(window));
        windows.waitFor(known -> windows.find(window.id()).equals(Optional.of(window)), Outbox.ECHO_PATIENCE);
        return window;
    }

    private Instant now() {
        return clock.instant().truncatedTo(ChronoUnit.MILLIS);
    }
}

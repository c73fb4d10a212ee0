package org.bearingwatch.console.api;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.bearingwatch.console.Links;
import org.bearingwatch.console.Problem;
import org.bearingwatch.console.access.Caller;
import org.bearingwatch.console.access.Needs;
import org.bearingwatch.console.access.Role;
import org.bearingwatch.console.state.AlertFeed;
import org.bearingwatch.messaging.Topics;
import org.bearingwatch.model.Labelled;
import org.bearingwatch.model.alert.Alert;
import org.bearingwatch.model.alert.AlertCommand;
import org.bearingwatch.model.alert.Severity;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

@Path(Links.API + "/alerts")
@Needs(Role.VIEWER)
public final class AlertResource {
    private final Caller caller;
    private final AlertFeed alerts;
    private final Outbox outbox;
    private final Clock clock;

    private enum State implements Labelled {
        OPEN,
        CLEARED
    }

    /** A place in the list, newest first. It stays valid while alerts come and go. */
    private record Place(Instant raisedAt, String id) {
        static final Comparator<Place> ORDER =
                Comparator.comparing(Place::raisedAt).reversed().thenComparing(Place::id);

        static Place of(Alert alert) {
            return new Place(alert.finding().raisedAt(), alert.finding().id());
        }

        static Place parse(String cursor) {
            String[] parts = cursor.split("_", 2);
            if (parts.length < 2) {
                throw Problem.badRequest("after must be taken from the next link of a page.");
            }
            return new Place(requireNonNull(Parameters.instant("after", parts[0])), parts[1]);
        }

        String cursor() {
            return raisedAt + "_" + id;
        }
    }

    AlertResource(AlertFeed alerts, Outbox outbox, Clock clock, Caller caller) {
        this.caller = caller;
        this.alerts = alerts;
        this.outbox = outbox;
        this.clock = clock;
    }

    @GET
    public Page<Alert> list(
            @RestQuery @Nullable String bridge,
            @RestQuery @Nullable String state,
            @RestQuery @Nullable String after,
            @RestQuery @Nullable String limit) {
        State wanted = Parameters.choice("state", state, State.values());
        Place start = after == null ? null : Place.parse(after);
        List<Alert> known =
                bridge == null ? alerts.current().all() : alerts.current().of(bridge);
        Stream<Alert> rest = known.stream()
                .filter(alert -> wanted == null || alert.finding().isOpen() == (wanted == State.OPEN))
                .filter(alert -> start == null || Place.ORDER.compare(Place.of(alert), start) > 0)
                .sorted(Comparator.comparing(Place::of, Place.ORDER));
        String url = Links.with(Links.with(Links.API + "/alerts", "bridge", bridge), "state", state);
        return Page.of(rest, limit, url, alert -> Place.of(alert).cursor());
    }

    @GET
    @Path("{id}")
    public Alert get(@RestPath String id) {
        return alerts.current().get(id);
    }

    /** @param severity the alert's severity as the caller saw it; by default, as it is now */
    @POST
    @Path("{id}/acknowledge")
    @Needs(Role.CREW)
    public RestResponse<Alert> acknowledge(@RestPath String id, @RestQuery @Nullable String severity)
            throws InterruptedException {
        Alert alert = get(id);
        Severity actual = alert.finding().severity();
        Severity seen = requireNonNullElse(Parameters.choice("severity", severity, Severity.values()), actual);
        if (actual.isWorseThan(seen)) {
            throw new Problem(
                    409, "The alert has become " + actual.label() + ". Look at it again before you acknowledge it.");
        }
        if (alert.acknowledgedAt() != null) {
            return RestResponse.ok(alert);
        }
        outbox.write(Topics.ALERT_COMMANDS.record(new AlertCommand(
                UUID.randomUUID().toString(),
                AlertCommand.Action.ACKNOWLEDGE,
                alert.finding().bridge(),
                id,
                alert.round(),
                clock.instant().truncatedTo(ChronoUnit.MILLIS),
                caller.account(),
                null,
                null,
                null)));
        boolean done = alerts.waitFor(known -> known.get(id).acknowledgedAt() != null, Outbox.ECHO_PATIENCE);
        return done ? RestResponse.ok(get(id)) : RestResponse.accepted(get(id));
    }
}

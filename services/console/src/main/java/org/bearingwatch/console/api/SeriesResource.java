package org.bearingwatch.console.api;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.time.Instant;
import org.bearingwatch.console.Links;
import org.bearingwatch.console.Problem;
import org.bearingwatch.console.access.Needs;
import org.bearingwatch.console.access.Role;
import org.bearingwatch.console.state.BridgeFeed;
import org.bearingwatch.console.state.Bridges;
import org.bearingwatch.model.history.Envelope;
import org.bearingwatch.model.history.MarkList;
import org.bearingwatch.model.history.ReadingPage;
import org.bearingwatch.model.history.StoredReading;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** Series, from the history service. A sensor that a later version dropped still has its past. */
@Path(Links.API + "/bridges/{id}/sensors/{sensor}")
@Needs(Role.VIEWER)
public final class SeriesResource {
    private final BridgeFeed bridges;
    private final HistoryClient history;

    SeriesResource(BridgeFeed bridges, HistoryClient history) {
        this.bridges = bridges;
        this.history = history;
    }

    @GET
    @Path("readings")
    public Page<StoredReading> readings(
            @RestPath String id,
            @RestPath String sensor,
            @RestQuery @Nullable String from,
            @RestQuery @Nullable String to,
            @RestQuery @Nullable String limit)
            throws InterruptedException {
        String path = Links.with(
                pathOf(bridges.current(), id, sensor) + "/readings",
                "limit",
                Parameters.number("limit", limit, 10_000, 100_000));
        Instant end = Parameters.instant("to", to);
        ReadingPage page = history.get(between(path, Parameters.instant("from", from), end), ReadingPage.class);
        return new Page<>(page.items(), page.next() == null ? null : Links.API + between(path, page.next(), end));
    }

    @GET
    @Path("envelope")
    public Envelope envelope(
            @RestPath String id,
            @RestPath String sensor,
            @RestQuery @Nullable String from,
            @RestQuery @Nullable String to,
            @RestQuery @Nullable String buckets)
            throws InterruptedException {
        String path = Links.with(
                pathOf(bridges.current(), id, sensor) + "/envelope",
                "buckets",
                Parameters.number("buckets", buckets, 1_000, 5_000));
        return history.get(within(path, from, to), Envelope.class);
    }

    @GET
    @Path("marks")
    public MarkList marks(
            @RestPath String id,
            @RestPath String sensor,
            @RestQuery @Nullable String from,
            @RestQuery @Nullable String to)
            throws InterruptedException {
        return history.get(
                between(
                        pathOf(bridges.current(), id, sensor) + "/marks",
                        Parameters.instant("from", from),
                        Parameters.instant("to", to)),
                MarkList.class);
    }

    private static String within(String path, @Nullable String from, @Nullable String to) {
        if (from == null || to == null) {
            throw Problem.badRequest("from and to are required.");
        }
        return between(path, Parameters.instant("from", from), Parameters.instant("to", to));
    }

    static String pathOf(Bridges bridges, String id, String sensor) {
        if (!bridges.everHadSensor(id, sensor)) {
            throw Problem.notFound("Bridge " + id + " has no sensor " + sensor + ".");
        }
        return Links.sensor(id, sensor);
    }

    static String between(String path, @Nullable Instant from, @Nullable Instant to) {
        if (from != null && to != null && from.isAfter(to)) {
            throw Problem.badRequest("from must not be after to.");
        }
        return Links.with(Links.with(path, "from", from), "to", to);
    }
}

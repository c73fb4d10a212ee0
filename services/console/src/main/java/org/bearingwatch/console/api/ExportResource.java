package org.bearingwatch.console.api;

import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpVersion;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import java.io.IOException;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.bearingwatch.console.Languages;
import org.bearingwatch.console.Links;
import org.bearingwatch.console.Problem;
import org.bearingwatch.console.access.Needs;
import org.bearingwatch.console.access.Role;
import org.bearingwatch.console.state.AlertFeed;
import org.bearingwatch.console.state.AlertState;
import org.bearingwatch.console.state.AuditFeed;
import org.bearingwatch.console.state.BridgeFeed;
import org.bearingwatch.console.state.Condition;
import org.bearingwatch.console.state.Fleet;
import org.bearingwatch.console.state.FleetEntry;
import org.bearingwatch.console.state.FleetSnapshot;
import org.bearingwatch.console.state.Search;
import org.bearingwatch.console.state.SensorState;
import org.bearingwatch.console.state.Standing;
import org.bearingwatch.model.Language;
import org.bearingwatch.model.alert.Alert;
import org.bearingwatch.model.alert.AlertEvent;
import org.bearingwatch.model.alert.Closure;
import org.bearingwatch.model.alert.Finding;
import org.bearingwatch.model.bridge.Bridge;
import org.bearingwatch.model.bridge.Sensor;
import org.bearingwatch.model.history.ReadingPage;
import org.bearingwatch.model.history.StoredReading;
import org.bearingwatch.model.reading.Sample;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** Lists as CSV. {@code lang} picks the separators, and the language of an alert's summary. */
@Path(Links.API + "/exports")
@Needs(Role.VIEWER)
public final class ExportResource {
    private static final int HTTP2_INTERNAL_ERROR = 2;
    private static final int READINGS_AT_A_TIME = 20_000;

    private final Fleet fleet;
    private final BridgeFeed bridges;
    private final AlertFeed alerts;
    private final AuditFeed audit;
    private final HistoryClient history;

    private interface Rows {
        void write(Csv csv) throws IOException;
    }

    ExportResource(Fleet fleet, BridgeFeed bridges, AlertFeed alerts, AuditFeed audit, HistoryClient history) {
        this.fleet = fleet;
        this.bridges = bridges;
        this.alerts = alerts;
        this.audit = audit;
        this.history = history;
    }

    @GET
    @Path("alerts.csv")
    public Response alerts(@BeanParam AlertQuery query, @RestQuery @Nullable String lang) {
        Language language = Languages.of(lang);
        List<Alert> found = alerts.current()
                .matching(query.filter(AlertState.ALL))
                .sorted(Comparator.comparing(AlertResource.Place::of, AlertResource.Place.ORDER))
                .toList();
        String header =
                "alert bridge kind subject severity currentSeverity state raisedAtUtc clearedAtUtc value limit unit clause"
                        + " acknowledgedAtUtc acknowledgedBy assignee closedAtUtc closedBy cause comment summary";
        return file("alerts", language, header, csv -> {
            for (Alert alert : found) {
                Finding finding = alert.finding();
                Optional<Closure> closure = Optional.ofNullable(alert.closure());
                csv.row(
                        finding.id(),
                        finding.bridge(),
                        finding.kind(),
                        finding.subject(),
                        finding.severity(),
                        finding.currentSeverity(),
                        AlertState.handlingOf(alert),
                        finding.raisedAt(),
                        finding.clearedAt(),
                        finding.value(),
                        finding.limit(),
                        finding.unit(),
                        finding.clause(),
                        alert.acknowledgedAt(),
                        alert.acknowledgedBy(),
                        alert.assignee(),
                        closure.map(Closure::at).orElse(null),
                        closure.map(Closure::by).orElse(null),
                        closure.map(Closure::cause).orElse(null),
                        closure.map(Closure::comment).orElse(null),
                        finding.summaryText().in(language));
            }
        });
    }

    @GET
    @Path("alerts/{id}/events.csv")
    public Response events(@RestPath String id, @RestQuery @Nullable String lang) {
        List<AlertEvent> trail = audit.of(alerts.current().get(id).finding().id());
        return file("events-" + id, Languages.of(lang), "alert atUtc type severity by target cause text", csv -> {
            for (AlertEvent event : trail) {
                csv.row(
                        id,
                        event.at(),
                        event.type(),
                        event.severity(),
                        event.by(),
                        event.target(),
                        event.cause(),
                        event.text());
            }
        });
    }

    @GET
    @Path("bridges.csv")
    public Response bridges(
            @RestQuery @Nullable String q,
            @RestQuery @Nullable String condition,
            @RestQuery @Nullable String tag,
            @RestQuery @Nullable String lang) {
        List<FleetEntry> found = fleet.recent()
                .bridges(Search.of(q), Parameters.choice("condition", condition, Condition.values()), tag);
        return file(
                "bridges",
                Languages.of(lang),
                "bridge name place tags simulated condition openAlerts newAlerts sensors newestReadingAtUtc",
                csv -> {
                    for (FleetEntry entry : found) {
                        Bridge bridge = entry.bridge();
                        Standing standing = entry.state().standing();
                        csv.row(
                                bridge.id(),
                                bridge.name(),
                                bridge.location() == null
                                        ? null
                                        : bridge.location().description(),
                                String.join(" ", bridge.tags()),
                                bridge.simulated(),
                                entry.condition(),
                                standing.open().size(),
                                entry.waitingAlerts(),
                                standing.sensors().size(),
                                standing.newestReading().orElse(null));
                    }
                });
    }

    @GET
    @Path("sensors.csv")
    public Response sensors(
            @RestQuery @Nullable String q, @RestQuery @Nullable String health, @RestQuery @Nullable String lang) {
        List<FleetSnapshot.PlacedSensor> found =
                fleet.recent().sensors(Search.of(q), Parameters.choice("health", health, SensorState.Health.values()));
        return file(
                "sensors",
                Languages.of(lang),
                "bridge sensor measures bearing health fault value unit measuredAtUtc staleAtUtc dismissedJumps",
                csv -> {
                    for (FleetSnapshot.PlacedSensor placed : found) {
                        SensorState state = placed.state();
                        Sensor sensor = state.sensor();
                        Sample latest = state.latest();
                        csv.row(
                                placed.bridge().id(),
                                sensor.id(),
                                sensor.measures(),
                                sensor.bearing(),
                                placed.health(),
                                state.fault(),
                                latest == null ? null : latest.value(),
                                sensor.measures().unit(),
                                latest == null ? null : latest.time(),
                                state.staleAt(),
                                state.dismissedJumps());
                    }
                });
    }

    /** The first part is fetched before the answer begins, so that a failure then is still a problem document. */
    @GET
    @Path("bridges/{id}/sensors/{sensor}/readings.csv")
    public Response readings(
            @RestPath String id,
            @RestPath String sensor,
            @RestQuery @Nullable String from,
            @RestQuery @Nullable String to,
            @RestQuery @Nullable String lang,
            HttpServerRequest request)
            throws InterruptedException {
        Language language = Languages.of(lang);
        String path = Links.with(
                SeriesResource.pathOf(bridges.current(), id, sensor) + "/readings", "limit", READINGS_AT_A_TIME);
        Instant end = Parameters.instant("to", to);
        ReadingPage first =
                history.get(SeriesResource.between(path, Parameters.instant("from", from), end), ReadingPage.class);
        return file(id + "-" + sensor, language, "timeUtc value raw descriptionVersion suspect standsFor", csv -> {
            ReadingPage page = first;
            while (true) {
                for (StoredReading reading : page.items()) {
                    csv.row(
                            reading.time(),
                            reading.value(),
                            reading.raw(),
                            reading.descriptionVersion(),
                            reading.suspect(),
                            reading.standsFor());
                }
                if (page.next() == null) {
                    return;
                }
                page = following(SeriesResource.between(path, page.next(), end), request);
            }
        });
    }

    /** Waits for the break, or the framework might end the answer properly before it. */
    private static void breakOff(HttpServerRequest request) {
        request.response().reset(HTTP2_INTERNAL_ERROR);
        if (request.version() != HttpVersion.HTTP_2) {
            request.connection()
                    .close()
                    .toCompletionStage()
                    .toCompletableFuture()
                    .exceptionally(alreadyGone -> null)
                    .completeOnTimeout(null, 5, TimeUnit.SECONDS)
                    .join();
        }
    }

    /** A failure now breaks the connection, so that half a file is never taken for a whole one. */
    private ReadingPage following(String path, HttpServerRequest request) throws IOException {
        try {
            return history.get(path, ReadingPage.class);
        } catch (Problem | InterruptedException e) {
            breakOff(request);
            throw new IOException("the export broke off", e);
        }
    }

    private static Response file(String name, Language language, String header, Rows rows) {
        StreamingOutput body = stream -> {
            Csv csv = new Csv(stream, language, List.of(header.split(" ")));
            rows.write(csv);
            csv.flush();
        };
        return Response.ok(body, "text/csv;charset=UTF-8")
                .header("Content-Disposition", "attachment; filename=\"" + name.replaceAll("[^\\w.-]", "_") + ".csv\"")
                .build();
    }
}

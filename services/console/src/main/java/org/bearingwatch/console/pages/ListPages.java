package org.bearingwatch.console.pages;

import static java.util.Objects.requireNonNullElse;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import java.time.Clock;
import java.time.Instant;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.bearingwatch.console.Links;
import org.bearingwatch.console.access.Needs;
import org.bearingwatch.console.access.Role;
import org.bearingwatch.console.api.Parameters;
import org.bearingwatch.console.state.Fleet;
import org.bearingwatch.console.state.FleetSnapshot;
import org.bearingwatch.console.state.JobFeed;
import org.bearingwatch.console.state.ReportFeed;
import org.bearingwatch.console.state.ReportSummary;
import org.bearingwatch.console.state.Search;
import org.bearingwatch.console.state.SensorState.Health;
import org.bearingwatch.model.bridge.Bridge;
import org.bearingwatch.model.job.Reassessment;
import org.bearingwatch.model.report.ReportVerdict;
import org.bearingwatch.model.report.Text;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** Sensors and reports across the fleet. */
@Path("/")
@Produces(Pages.HTML)
@Needs(Role.VIEWER)
public final class ListPages {
    private final Frames frames;
    private final Fleet fleet;
    private final JobFeed jobs;
    private final ReportFeed reports;
    private final ReassessmentViews views;
    private final Clock clock;

    public record SensorList(
            Text headline,
            List<Total> totals,
            String search,
            List<Choice> healths,
            List<SensorRow> rows,
            Pager pager,
            String exportUrl) {}

    public record SensorRow(Bridge bridge, String url, Badge badge, SensorView sensor) {}

    public record ReportList(
            String search, List<Choice> verdicts, boolean earlier, List<ReportRow> rows, Pager pager) {}

    public record ReportRow(Bridge bridge, ReportView report, boolean superseded) {}

    private record Found(Bridge bridge, ReportSummary report, boolean superseded, Instant written) {}

    @CheckedTemplate(basePath = "")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance sensorList(Frame frame, SensorList view);

        static native TemplateInstance reportList(Frame frame, ReportList view);
    }

    ListPages(Frames frames, Fleet fleet, JobFeed jobs, ReportFeed reports, ReassessmentViews views, Clock clock) {
        this.frames = frames;
        this.fleet = fleet;
        this.jobs = jobs;
        this.reports = reports;
        this.views = views;
        this.clock = clock;
    }

    @GET
    @Path("sensors")
    public String sensors(
            @RestQuery @Nullable String q, @RestQuery @Nullable String health, HttpServerRequest request) {
        Frame frame = frames.of(request, null);
        FleetSnapshot snapshot = fleet.recent();
        Health wanted = Parameters.choice("health", health, Health.values());
        List<FleetSnapshot.PlacedSensor> found = snapshot.sensors(Search.of(q), wanted);
        Pager pager = Pager.of(found.size(), request);
        Map<Health, Long> counts = snapshot.sensorCounts();
        SensorList view = new SensorList(
                headline(counts),
                Stream.of(Health.values())
                        .map(each -> new Total(
                                Badge.of(each),
                                counts.getOrDefault(each, 0L),
                                Links.with("/sensors", "health", each.label())))
                        .toList(),
                requireNonNullElse(q, ""),
                Choice.of(Health.values(), Names::of, wanted),
                pager.cut(found).stream()
                        .map(placed -> new SensorRow(
                                placed.bridge(),
                                Links.bridgePage(placed.bridge().id()),
                                placed.state().fault() == null ? Badge.of(placed.health()) : Badge.of(placed.state()),
                                SensorView.of(placed.state(), placed.bridge().zone(), clock.instant())))
                        .toList(),
                pager,
                Links.export("/sensors.csv", request, "q", "health"));
        return Templates.sensorList(frame, view).render();
    }

    /** @param earlier present to include reports that a later one has replaced */
    @GET
    @Path("reports")
    public String reports(
            @RestQuery @Nullable String q,
            @RestQuery @Nullable String verdict,
            @RestQuery @Nullable String earlier,
            HttpServerRequest request) {
        Frame frame = frames.of(request, null);
        ReportVerdict wanted = Parameters.choice("verdict", verdict, ReportVerdict.values());
        List<Found> found = fleet.recent().bridges(Search.of(q), null, null).stream()
                .flatMap(entry -> reportsOf(entry.bridge()))
                .filter(each -> (earlier != null || !each.superseded())
                        && (wanted == null || each.report().verdict() == wanted))
                .sorted(Comparator.comparing(Found::written).reversed())
                .toList();
        Pager pager = Pager.of(found.size(), request);
        ReportList view = new ReportList(
                requireNonNullElse(q, ""),
                Choice.of(ReportVerdict.values(), each -> Badge.of(each).text(), wanted),
                earlier != null,
                pager.cut(found).stream()
                        .map(each -> new ReportRow(each.bridge(), views.report(each.report()), each.superseded()))
                        .toList(),
                pager);
        return Templates.reportList(frame, view).render();
    }

    /** A report has no time of its own. One whose job has not been read yet was written just now. */
    private Stream<Found> reportsOf(Bridge bridge) {
        Map<String, Instant> written = new HashMap<>();
        for (Reassessment job : jobs.of(bridge.id())) {
            if (job.report() != null && job.finishedAt() != null) {
                written.put(job.report(), job.finishedAt());
            }
        }
        List<ReportSummary> all = reports.of(bridge.id());
        long latest = all.stream().mapToLong(ReportSummary::offset).max().orElse(0);
        return all.stream()
                .map(report -> new Found(
                        bridge, report, report.offset() != latest, written.getOrDefault(report.id(), Instant.MAX)));
    }

    private static Text headline(Map<Health, Long> counts) {
        long unwell = counts.values().stream().mapToLong(Long::longValue).sum() - counts.getOrDefault(Health.FRESH, 0L);
        if (unwell > 0) {
            return Words.count(
                    unwell,
                    "%s sensor needs attention",
                    "%s sensors need attention",
                    "%s Sensor braucht Aufmerksamkeit",
                    "%s Sensoren brauchen Aufmerksamkeit");
        }
        return counts.isEmpty()
                ? new Text("No sensors yet", "Noch keine Sensoren")
                : new Text("Every sensor is reporting", "Alle Sensoren senden");
    }
}

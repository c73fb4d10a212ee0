package org.bearingwatch.console.pages;

import static java.util.Objects.requireNonNullElse;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Response;
import java.time.Clock;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.stream.Stream;
import org.bearingwatch.console.Links;
import org.bearingwatch.console.Problem;
import org.bearingwatch.console.access.Needs;
import org.bearingwatch.console.access.Role;
import org.bearingwatch.console.language.PageLanguage;
import org.bearingwatch.console.state.AlertFeed;
import org.bearingwatch.console.state.BridgeFeed;
import org.bearingwatch.console.state.JobFeed;
import org.bearingwatch.console.state.ReportFeed;
import org.bearingwatch.console.state.ReportSummary;
import org.bearingwatch.model.alert.Finding;
import org.bearingwatch.model.bridge.Bearing;
import org.bearingwatch.model.bridge.Bridge;
import org.bearingwatch.model.job.Reassessment;
import org.bearingwatch.model.member.Member;
import org.bearingwatch.model.report.Text;
import org.bearingwatch.model.wording.Directions;
import org.bearingwatch.model.wording.MemberWords;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

@Path("/")
@Produces(Pages.HTML)
@Needs(Role.VIEWER)
public final class ReassessmentPages {
    private final Frames frames;
    private final ReassessmentViews views;
    private final BridgeFeed bridges;
    private final AlertFeed alerts;
    private final JobFeed jobs;
    private final ReportFeed reports;
    private final Clock clock;

    /** @param newerUrl the bridge's latest report, unless this is it */
    public record ReportPage(
            Bridge bridge,
            String bridgeUrl,
            ReportView report,
            String lang,
            String apiUrl,
            @Nullable String newerUrl) {}

    public record InspectionPage(
            Bridge bridge,
            String bridgeUrl,
            String apiUrl,
            LocalDate today,
            String zone,
            List<Card> cards,
            List<MemberCard> members) {}

    public record MemberCard(String id, String position, List<Question> questions) {
        /** @param name a field of the inspection file, or {@code plate:} and a plate's id */
        public record Question(String name, Text label, Text hint, boolean yesOrNo) {}

        static MemberCard of(Member member) {
            Stream<Question> plates = member.thicknessesMm().entrySet().stream()
                    .map(plate -> new Question(
                            "plate:" + plate.getKey(),
                            Text.of("Thickness of %s", "Dicke von %s", plate.getKey()),
                            Text.of("mm, built as %s", "mm, Soll %s", plate.getValue()),
                            false));
            Stream<Question> others = member.measurables().stream()
                    .map(what -> new Question(
                            what.label(),
                            MemberWords.name(what),
                            Text.same(MemberWords.unit(what)),
                            MemberWords.isYesOrNo(what)));
            return new MemberCard(
                    member.id(),
                    requireNonNullElse(member.position(), ""),
                    Stream.concat(plates, others).toList());
        }
    }

    public record Card(String id, Text place) {
        static Card of(Bearing bearing) {
            return new Card(
                    bearing.id(),
                    Text.of(
                            "Axis %s · %s%s",
                            "Achse %s · %s%s",
                            bearing.axis(),
                            Directions.type(bearing.type()),
                            bearing.position() == null ? "" : " · " + bearing.position()));
        }
    }

    @CheckedTemplate(basePath = "")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance report(Frame frame, ReportPage view);

        static native TemplateInstance inspection(Frame frame, InspectionPage view);
    }

    ReassessmentPages(
            Frames frames,
            ReassessmentViews views,
            BridgeFeed bridges,
            AlertFeed alerts,
            JobFeed jobs,
            ReportFeed reports,
            Clock clock) {
        this.frames = frames;
        this.views = views;
        this.bridges = bridges;
        this.alerts = alerts;
        this.jobs = jobs;
        this.reports = reports;
        this.clock = clock;
    }

    @GET
    @Path("reports/{id}")
    public String report(@RestPath String id, HttpServerRequest request) throws InterruptedException {
        ReportSummary report = reports.summary(id);
        Frame frame = frames.of(request, report.bridge());
        ReportPage page = new ReportPage(
                bridges.current().newest(report.bridge()).bridge(),
                Links.bridgePage(report.bridge()),
                views.report(report),
                PageLanguage.of(request).label(),
                Links.API + Links.reportPage(id),
                reports.latest(report.bridge())
                        .map(ReportSummary::id)
                        .filter(latest -> !latest.equals(id))
                        .map(Links::reportPage)
                        .orElse(null));
        return Templates.report(frame, page).render();
    }

    /** An {@code assessment.failed} takes its numbers, and their time, from the last report that failed. */
    @GET
    @Path("alerts/{id}/report")
    public Response reportOfAlert(@RestPath String id) {
        Finding finding = alerts.current().get(id).finding();
        String report = jobs.of(finding.bridge()).stream()
                .filter(job -> finding.valueAt().equals(job.finishedAt()))
                .findFirst()
                .map(Reassessment::report)
                .orElseThrow(() -> Problem.notFound(
                        Text.of("No report belongs to alert %s.", "Zur Meldung %s gehört kein Bericht.", id)));
        return Response.status(Response.Status.SEE_OTHER)
                .header("Location", Links.reportPage(report))
                .build();
    }

    @GET
    @Path("bridges/{id}/inspection")
    public String inspection(@RestPath String id, HttpServerRequest request) {
        Frame frame = frames.of(request, id);
        Bridge bridge = bridges.current().newest(id).bridge();
        ZoneId zone = bridge.zone();
        InspectionPage page = new InspectionPage(
                bridge,
                Links.bridgePage(id),
                Links.inspections(id),
                LocalDate.ofInstant(clock.instant(), zone),
                Words.zone(bridge),
                bridge.bearings().stream().map(Card::of).toList(),
                bridge.members().stream().map(MemberCard::of).toList());
        return Templates.inspection(frame, page).render();
    }
}

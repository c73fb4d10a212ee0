package org.bearingwatch.console.pages;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Response;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.function.Predicate;
import org.bearingwatch.console.ProblemDocument;
import org.bearingwatch.console.access.Needs;
import org.bearingwatch.console.access.Role;
import org.bearingwatch.console.api.Parameters;
import org.bearingwatch.console.state.BridgeFeed;
import org.bearingwatch.console.state.BridgeState;
import org.bearingwatch.console.state.Bridges;
import org.bearingwatch.console.state.Condition;
import org.bearingwatch.console.state.DiagnosisFeed;
import org.bearingwatch.console.state.Fleet;
import org.bearingwatch.console.state.MaintenanceFeed;
import org.bearingwatch.console.state.RejectionFeed;
import org.bearingwatch.model.alert.Maintenance;
import org.bearingwatch.model.alert.Site;
import org.bearingwatch.model.bridge.Bridge;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/")
@Produces(Pages.HTML)
@Needs(Role.VIEWER)
public final class Pages {
    public static final String HTML = "text/html;charset=UTF-8";

    private final Fleet fleet;
    private final BridgeFeed bridges;
    private final DiagnosisFeed diagnoses;
    private final RejectionFeed rejections;
    private final ReassessmentViews reassessments;
    private final MaintenanceFeed maintenance;
    private final Frames frames;
    private final Easel easel;
    private final Clock clock;

    @CheckedTemplate(basePath = "")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance fleet(Frame frame, FleetView view);

        static native TemplateInstance bridge(
                Frame frame, BridgeView view, @Nullable ReassessmentView reassessment, List<WindowView> windows);

        static native TemplateInstance bearing(Frame frame, BearingPage view, List<WindowView> windows);

        static native TemplateInstance rejected(Frame frame, List<RejectionView> groups);

        static native TemplateInstance problem(ProblemDocument problem);
    }

    Pages(
            Fleet fleet,
            BridgeFeed bridges,
            DiagnosisFeed diagnoses,
            RejectionFeed rejections,
            ReassessmentViews reassessments,
            MaintenanceFeed maintenance,
            Frames frames,
            Easel easel,
            Clock clock) {
        this.fleet = fleet;
        this.bridges = bridges;
        this.diagnoses = diagnoses;
        this.rejections = rejections;
        this.reassessments = reassessments;
        this.maintenance = maintenance;
        this.frames = frames;
        this.easel = easel;
        this.clock = clock;
    }

    @GET
    public String fleet(
            @RestQuery @Nullable String q,
            @RestQuery @Nullable String condition,
            @RestQuery @Nullable String tag,
            HttpServerRequest request) {
        Frame frame = frames.of(request, null);
        FleetView.Query query =
                new FleetView.Query(q, Parameters.choice("condition", condition, Condition.values()), tag);
        return easel.draw(
                Templates.fleet(frame, FleetView.of(fleet.recent(), query, maintenance, request, clock.instant())));
    }

    @GET
    @Path("bridges/{id}")
    public String bridge(@RestPath String id, HttpServerRequest request) {
        Frame frame = frames.of(request, id);
        long rejected = rejections.isReady() ? rejections.current().total(id) : 0;
        BridgeView view = BridgeView.of(fleet.bridge(id), rejected, reassessments.visits(id), clock.instant());
        return easel.draw(Templates.bridge(
                frame,
                view,
                reassessments.section(view.bridge(), clock.instant()),
                windows(view.bridge(), window -> true)));
    }

    @GET
    @Path("bridges/{id}/bearings/{bearing}")
    public String bearing(@RestPath String id, @RestPath String bearing, HttpServerRequest request) {
        Frame frame = frames.of(request, id);
        BridgeState state = fleet.bridge(id);
        BearingPage page = BearingPage.of(
                state,
                Bridges.bearing(state.bridge(), bearing),
                diagnoses.find(id, bearing).orElse(null),
                bridges.current().lastBaselineReset(id, bearing).orElse(null),
                reassessments.visits(id),
                clock.instant());
        return easel.draw(Templates.bearing(
                frame,
                page,
                windows(state.bridge(), window -> window.bearing() == null || bearing.equals(window.bearing()))));
    }

    @GET
    @Path("rejected")
    public String rejected(HttpServerRequest request) {
        Frame frame = frames.of(request, null);
        return Templates.rejected(
                        frame,
                        rejections.current().groups().stream()
                                .map(RejectionView::of)
                                .toList())
                .render();
    }

    private List<WindowView> windows(Bridge bridge, Predicate<Maintenance> wanted) {
        Instant now = clock.instant();
        return WindowView.of(maintenance.pending(bridge.id(), now).stream().filter(wanted), Site.of(bridge), now);
    }

    public static Response problem(ProblemDocument problem) {
        return Response.fromResponse(problem.toResponse())
                .type(HTML)
                .entity(Templates.problem(problem).render())
                .build();
    }
}

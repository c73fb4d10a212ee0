package org.bearingwatch.console.pages;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bearingwatch.console.Links;
import org.bearingwatch.console.access.Accounts;
import org.bearingwatch.console.access.Caller;
import org.bearingwatch.console.access.Needs;
import org.bearingwatch.console.access.Role;
import org.bearingwatch.console.api.AlertQuery;
import org.bearingwatch.console.api.AlertResource;
import org.bearingwatch.console.language.PageLanguage;
import org.bearingwatch.console.state.AlertFeed;
import org.bearingwatch.console.state.AlertFilter;
import org.bearingwatch.console.state.AlertState;
import org.bearingwatch.console.state.AuditFeed;
import org.bearingwatch.console.state.BridgeFeed;
import org.bearingwatch.console.state.BridgeState;
import org.bearingwatch.console.state.Bridges;
import org.bearingwatch.console.state.Fleet;
import org.bearingwatch.console.state.Inbox;
import org.bearingwatch.console.state.MaintenanceFeed;
import org.bearingwatch.model.alert.Alert;
import org.bearingwatch.model.alert.AlertEvent;
import org.bearingwatch.model.alert.AlertKind;
import org.bearingwatch.model.alert.Closure;
import org.bearingwatch.model.alert.Finding;
import org.bearingwatch.model.alert.Severity;
import org.bearingwatch.model.alert.Site;
import org.bearingwatch.model.bridge.Bridge;
import org.bearingwatch.model.report.Text;
import org.bearingwatch.model.wording.AlertWords;
import org.bearingwatch.model.wording.Directions;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

@Path("/")
@Produces(Pages.HTML)
@Needs(Role.VIEWER)
public final class AlertPages {
    private final Frames frames;
    private final Fleet fleet;
    private final BridgeFeed bridges;
    private final AlertFeed alerts;
    private final AuditFeed audit;
    private final MaintenanceFeed maintenance;
    private final ReassessmentViews reassessments;
    private final Accounts accounts;
    private final Caller caller;
    private final Clock clock;

    /** @param totals the unacknowledged alerts of the whole fleet */
    public record InboxView(
            Text headline, List<Total> totals, Filters filters, List<InboxRow> rows, Pager pager, String exportUrl) {
        public boolean anyWaiting() {
            return rows.stream().anyMatch(row -> row.seen() != null);
        }
    }

    /** @param bridges the chosen one and those that have such alerts */
    public record Filters(
            List<Choice> bridges,
            List<Choice> states,
            List<Choice> severities,
            List<Choice> kinds,
            List<Choice> assignees,
            boolean narrowed) {}

    /** @param trail newest first; null while the console is still reading it */
    public record AlertPage(
            AlertView alert,
            int round,
            Bridge bridge,
            String bridgeUrl,
            String place,
            @Nullable Text spot,
            @Nullable String mapUrl,
            String apiUrl,
            String maintenanceUrl,
            List<WindowView> windows,
            @Nullable Closure closure,
            List<Choice> assignees,
            boolean mayClose,
            List<Choice> causes,
            @Nullable List<TrailLine> trail,
            boolean untold,
            Series series) {}

    @CheckedTemplate(basePath = "")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance inbox(Frame frame, InboxView view);

        static native TemplateInstance alertPage(Frame frame, AlertPage view);
    }

    AlertPages(
            Frames frames,
            Fleet fleet,
            BridgeFeed bridges,
            AlertFeed alerts,
            AuditFeed audit,
            MaintenanceFeed maintenance,
            ReassessmentViews reassessments,
            Accounts accounts,
            Caller caller,
            Clock clock) {
        this.frames = frames;
        this.fleet = fleet;
        this.bridges = bridges;
        this.alerts = alerts;
        this.audit = audit;
        this.maintenance = maintenance;
        this.reassessments = reassessments;
        this.accounts = accounts;
        this.caller = caller;
        this.clock = clock;
    }

    @GET
    @Path("alerts")
    public String inbox(@BeanParam AlertQuery query, HttpServerRequest request) {
        Frame frame = frames.of(request, null);
        Instant now = clock.instant();
        AlertFilter filter = query.filter(AlertState.INBOX);
        List<List<Alert>> rows = Inbox.rows(alerts.current().matching(filter), filter.state());
        Pager pager = Pager.of(rows.size(), request);
        Map<Severity, Long> waiting = alerts.current()
                .matching(new AlertFilter(null, AlertState.NEW, null, null, null))
                .collect(Collectors.groupingBy(alert -> alert.finding().severityNow(), Collectors.counting()));
        long all = waiting.values().stream().mapToLong(Long::longValue).sum();
        InboxView view = new InboxView(
                all == 0
                        ? new Text("Nothing waits to be acknowledged", "Nichts zu quittieren")
                        : Words.count(
                                all,
                                "%s alert waits for someone",
                                "%s alerts wait for someone",
                                "%s Meldung ist nicht quittiert",
                                "%s Meldungen sind nicht quittiert"),
                Stream.of(Severity.CRITICAL, Severity.WARNING, Severity.ADVISORY)
                        .map(severity -> new Total(
                                Badge.of(severity),
                                waiting.getOrDefault(severity, 0L),
                                "/alerts?state=new&severity=" + severity.label()))
                        .toList(),
                filters(filter),
                pager.cut(rows).stream()
                        .map(row -> {
                            String bridge = row.get(0).finding().bridge();
                            return InboxRow.of(
                                    row, bridges.current().site(bridge), maintenance.pending(bridge, now), now);
                        })
                        .toList(),
                pager,
                Links.with(
                        query.url(Links.API + "/exports/alerts.csv", filter.state()),
                        "lang",
                        PageLanguage.of(request).label()));
        return Templates.inbox(frame, view).render();
    }

    @GET
    @Path("alerts/{id}")
    public String alert(@RestPath String id, HttpServerRequest request) {
        Frame frame = frames.of(request, alerts.current().get(id).finding().bridge());
        Instant now = clock.instant();
        Alert alert = alerts.current().get(id);
        Finding finding = alert.finding();
        BridgeState state = fleet.bridge(finding.bridge());
        Bridge bridge = state.bridge();
        Site site = Site.of(bridge);
        Optional<Site.Spot> spot = site.bearingOf(finding);
        List<AlertEvent> events = audit.isReady() ? audit.of(id) : List.of();
        List<TrailLine> trail = new ArrayList<>(
                events.stream().map(event -> TrailLine.of(event, bridge.zone())).toList());
        Collections.reverse(trail);
        List<String> charted = ChartEvent.sensorsOf(finding, bridge);
        AlertPage page = new AlertPage(
                AlertView.of(alert, bridge),
                alert.round(),
                bridge,
                Links.bridgePage(bridge.id()),
                Words.place(bridge.location()),
                spot.map(Directions::to).orElse(null),
                Directions.mapUrl(bridge.location()).orElse(null),
                Links.API + Links.alertPage(id),
                Links.with(
                        Links.with("/maintenance", "bridge", bridge.id()),
                        "bearing",
                        spot.map(Site.Spot::id).orElse(null)),
                WindowView.of(
                        maintenance.pending(bridge.id(), now).stream().filter(window -> window.covers(finding, site)),
                        site,
                        now),
                alert.closure(),
                assignees(alert.assignee()),
                caller.may(AlertResource.roleToClose(finding)),
                Choice.of(Closure.Cause.values(), AlertWords::cause, null),
                audit.isReady() ? trail : null,
                !AlertState.isSeen(alert) && TrailLine.leavesSomeoneUntold(events),
                Series.of(
                        state.standing().sensors().stream()
                                .filter(sensor ->
                                        charted.contains(sensor.sensor().id()))
                                .toList(),
                        state,
                        reassessments.visits(bridge.id()),
                        now));
        return Templates.alertPage(frame, page).render();
    }

    private Filters filters(AlertFilter filter) {
        Bridges known = bridges.current();
        Stream<String> withAlerts = alerts.current()
                .matching(new AlertFilter(null, filter.state(), null, null, null))
                .map(alert -> alert.finding().bridge());
        List<Choice> assignees = new ArrayList<>(assignees(filter.assignee()));
        assignees.removeIf(choice -> choice.value().equals(caller.account()));
        assignees.add(
                0,
                new Choice(
                        caller.account(),
                        new Text("Me", "Ich"),
                        caller.account().equals(filter.assignee())));
        return new Filters(
                Stream.concat(Stream.ofNullable(filter.bridge()), withAlerts)
                        .distinct()
                        .map(id -> new Choice(
                                id,
                                Text.same(
                                        known.has(id)
                                                ? known.newest(id).bridge().name()
                                                : id),
                                id.equals(filter.bridge())))
                        .sorted(Comparator.comparing(choice -> choice.name().en(), String.CASE_INSENSITIVE_ORDER))
                        .toList(),
                Choice.of(AlertState.values(), Names::of, filter.state()),
                Choice.of(Severity.values(), AlertWords::severity, filter.severity()),
                Choice.of(AlertKind.values(), AlertWords::title, filter.kind()),
                assignees,
                !filter.equals(new AlertFilter(null, AlertState.INBOX, null, null, null)));
    }

    /** With the chosen one even if that account has since been disabled. */
    private List<Choice> assignees(@Nullable String chosen) {
        List<Choice> choices = new ArrayList<>();
        accounts.assignable()
                .forEach(person -> choices.add(new Choice(
                        person.account(),
                        Text.same(person.name()),
                        person.account().equals(chosen))));
        if (chosen != null && choices.stream().noneMatch(Choice::chosen)) {
            choices.add(new Choice(chosen, Text.same(chosen), true));
        }
        return choices;
    }
}

package org.bearingwatch.console.api;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.io.IOException;
import java.io.InputStream;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bearingwatch.console.Links;
import org.bearingwatch.console.Problem;
import org.bearingwatch.console.access.Accounts;
import org.bearingwatch.console.access.Caller;
import org.bearingwatch.console.access.Needs;
import org.bearingwatch.console.access.Role;
import org.bearingwatch.console.api.AlertCommands.Details;
import org.bearingwatch.console.api.AlertCommands.Outcome;
import org.bearingwatch.console.state.AlertFeed;
import org.bearingwatch.console.state.AlertFilter;
import org.bearingwatch.console.state.AlertState;
import org.bearingwatch.console.state.AuditFeed;
import org.bearingwatch.model.alert.Alert;
import org.bearingwatch.model.alert.AlertCommand;
import org.bearingwatch.model.alert.AlertCommand.Action;
import org.bearingwatch.model.alert.AlertEvent;
import org.bearingwatch.model.alert.Closure;
import org.bearingwatch.model.alert.Finding;
import org.bearingwatch.model.report.Text;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

/** Alerts and their life. A {@code round} parameter is the one that the caller saw; by default, the present one. */
@Path(Links.API + "/alerts")
@Needs(Role.VIEWER)
public final class AlertResource {
    private static final int LONGEST_COMMENT = 2_000;
    private static final String COMMENT = "comment";
    private static final Text CHANGED = new Text(
            "The alert has changed since you saw it. Look at it again.",
            "Die Meldung hat sich inzwischen geändert. Bitte sehen Sie sie erneut an.");

    private final AlertFeed alerts;
    private final AuditFeed audit;
    private final AlertCommands commands;
    private final Accounts accounts;
    private final Caller caller;

    /** Each list holds ids. */
    public record Acknowledged(List<String> done, List<String> pending, List<String> changed) {}

    /** A place in the list, newest first. It stays valid while alerts come and go. */
    record Place(Instant raisedAt, String id) {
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

    AlertResource(AlertFeed alerts, AuditFeed audit, AlertCommands commands, Accounts accounts, Caller caller) {
        this.alerts = alerts;
        this.audit = audit;
        this.commands = commands;
        this.accounts = accounts;
        this.caller = caller;
    }

    @GET
    public Page<Alert> list(
            @BeanParam AlertQuery query, @RestQuery @Nullable String after, @RestQuery @Nullable String limit) {
        AlertFilter filter = query.filter(AlertState.ALL);
        Place start = after == null ? null : Place.parse(after);
        Stream<Alert> rest = alerts.current()
                .matching(filter)
                .filter(alert -> start == null || Place.ORDER.compare(Place.of(alert), start) > 0)
                .sorted(Comparator.comparing(Place::of, Place.ORDER));
        return Page.of(
                rest,
                limit,
                query.url(Links.API + "/alerts", filter.state()),
                alert -> Place.of(alert).cursor());
    }

    @GET
    @Path("{id}")
    public Alert get(@RestPath String id) {
        return alerts.current().get(id);
    }

    /** The trail only grows at its end, so a position in it is a stable cursor. */
    @GET
    @Path("{id}/events")
    public Page<AlertEvent> events(
            @RestPath String id, @RestQuery @Nullable String after, @RestQuery @Nullable String limit) {
        List<AlertEvent> trail = audit.of(get(id).finding().id());
        int skipped = Parameters.number("after", after, 0, Integer.MAX_VALUE);
        Page<Integer> places = Page.of(
                IntStream.range(skipped, trail.size()).boxed(),
                limit,
                Links.API + Links.alertPage(id) + "/events",
                place -> Integer.toString(place + 1));
        return new Page<>(places.items().stream().map(trail::get).toList(), places.next());
    }

    @POST
    @Path("{id}/acknowledge")
    @Needs(Role.CREW)
    public RestResponse<Alert> acknowledge(@RestPath String id, @RestQuery @Nullable String round)
            throws InterruptedException {
        Alert alert = asSeen(id, round);
        return AlertState.isSeen(alert)
                ? RestResponse.ok(alert)
                : run(Action.ACKNOWLEDGE, alert, Details.comment(null));
    }

    @POST
    @Path("acknowledge")
    @Needs(Role.CREW)
    public Acknowledged acknowledgeSeveral(InputStream body) throws IOException, InterruptedException {
        Map<String, Outcome> outcomes = new LinkedHashMap<>();
        List<AlertCommand> needed = new ArrayList<>();
        Acknowledgements.read(body).forEach((id, round) -> {
            Alert alert = get(id);
            outcomes.put(id, alert.round() == round ? Outcome.DONE : Outcome.CHANGED);
            if (alert.round() == round && !AlertState.isSeen(alert)) {
                needed.add(commands.command(Action.ACKNOWLEDGE, alert, Details.comment(null)));
            }
        });
        outcomes.putAll(commands.run(needed));
        Function<Outcome, List<String>> with = outcome -> outcomes.keySet().stream()
                .filter(id -> outcomes.get(id) == outcome)
                .toList();
        return new Acknowledged(with.apply(Outcome.DONE), with.apply(Outcome.PENDING), with.apply(Outcome.CHANGED));
    }

    /** Without an assignee, the assignment is taken away. */
    @POST
    @Path("{id}/assign")
    @Needs(Role.CREW)
    public RestResponse<Alert> assign(@RestPath String id, InputStream body) throws IOException, InterruptedException {
        Alert alert = get(id);
        String account = TextFields.read(body, "assignee").line("assignee", LONGEST_COMMENT);
        if (Objects.equals(account, alert.assignee())) {
            return RestResponse.ok(alert);
        }
        return run(Action.ASSIGN, alert, new Details(null, account == null ? null : assignee(account), null));
    }

    @POST
    @Path("{id}/comment")
    @Needs(Role.CREW)
    public RestResponse<Alert> comment(@RestPath String id, InputStream body) throws IOException, InterruptedException {
        Alert alert = get(id);
        String comment = TextFields.read(body, COMMENT).lines(COMMENT, LONGEST_COMMENT);
        if (comment == null) {
            throw new Problem(400, new Text("comment is required.", "Der Kommentar ist leer."));
        }
        return run(Action.COMMENT, alert, Details.comment(comment));
    }

    @POST
    @Path("{id}/close")
    @Needs(Role.CREW)
    public RestResponse<Alert> close(@RestPath String id, @RestQuery @Nullable String round, InputStream body)
            throws IOException, InterruptedException {
        Alert alert = asSeen(id, round);
        if (!caller.may(roleToClose(alert.finding()))) {
            throw new Problem(
                    403,
                    new Text(
                            "Only an engineer may close an alert about the structure that has not cleared.",
                            "Eine anstehende Meldung zum Bauwerk darf nur mit der Rolle Ingenieur abgeschlossen werden."));
        }
        TextFields fields = TextFields.read(body, "cause", COMMENT);
        Closure.Cause cause = Parameters.choice(
                "cause", requireNonNullElse(fields.line("cause", LONGEST_COMMENT), ""), Closure.Cause.values());
        String comment = fields.lines(COMMENT, LONGEST_COMMENT);
        if (cause == Closure.Cause.OTHER && comment == null) {
            throw new Problem(
                    400,
                    new Text(
                            "With the cause other, a comment must say what it was.",
                            "Bei der Ursache „Sonstiges“ ist ein Kommentar nötig."));
        }
        if (alert.closure() != null) {
            throw new Problem(409, new Text("The alert is closed already.", "Die Meldung ist bereits abgeschlossen."));
        }
        return run(Action.CLOSE, alert, new Details(comment, null, cause));
    }

    @POST
    @Path("{id}/reopen")
    @Needs(Role.ENGINEER)
    public RestResponse<Alert> reopen(@RestPath String id, @RestQuery @Nullable String round, InputStream body)
            throws IOException, InterruptedException {
        Alert alert = asSeen(id, round);
        String comment = TextFields.read(body, COMMENT).lines(COMMENT, LONGEST_COMMENT);
        if (!AlertState.isSeen(alert)) {
            throw new Problem(
                    409,
                    new Text(
                            "The alert is neither acknowledged nor closed.",
                            "Die Meldung ist weder quittiert noch abgeschlossen."));
        }
        return run(Action.REOPEN, alert, Details.comment(comment));
    }

    /** Setting aside a structure that is still beyond its limit is an engineer's judgement. */
    public static Role roleToClose(Finding finding) {
        return finding.isOpen() && !finding.kind().concernsSensor() ? Role.ENGINEER : Role.CREW;
    }

    private Alert asSeen(String id, @Nullable String round) {
        Alert alert = get(id);
        if (Parameters.number("round", round, alert.round(), Integer.MAX_VALUE) != alert.round()) {
            throw new Problem(409, CHANGED);
        }
        return alert;
    }

    private AlertCommand.Assignee assignee(String account) {
        return accounts.assignable().stream()
                .filter(person -> person.account().equals(account))
                .findFirst()
                .map(person -> new AlertCommand.Assignee(account, person.mail(), person.language()))
                .orElseThrow(() -> new Problem(
                        400,
                        new Text(
                                "assignee must be an enabled account with the role crew or above.",
                                "Zuweisen lässt sich nur an ein aktives Konto, das Meldungen bearbeiten darf.")));
    }

    private RestResponse<Alert> run(Action action, Alert alert, Details details) throws InterruptedException {
        String id = alert.finding().id();
        return switch (requireNonNull(
                commands.run(List.of(commands.command(action, alert, details))).get(id))) {
            case DONE -> RestResponse.ok(get(id));
            case PENDING -> RestResponse.accepted(get(id));
            case CHANGED -> throw new Problem(409, CHANGED);
        };
    }
}

package org.bearingwatch.console.api;

import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Collectors;
import org.bearingwatch.console.access.Caller;
import org.bearingwatch.console.state.AlertFeed;
import org.bearingwatch.console.state.AlertState;
import org.bearingwatch.console.state.AuditFeed;
import org.bearingwatch.messaging.Topics;
import org.bearingwatch.model.Labelled;
import org.bearingwatch.model.alert.Alert;
import org.bearingwatch.model.alert.AlertCommand;
import org.bearingwatch.model.alert.AlertEvent;
import org.bearingwatch.model.alert.Closure;
import org.jspecify.annotations.Nullable;

/** Hands what people ask of alerts to the alerting service, and waits a moment for what came of it. */
@Singleton
final class AlertCommands {
    private final AlertFeed alerts;
    private final AuditFeed audit;
    private final Outbox outbox;
    private final Caller caller;
    private final Clock clock;

    enum Outcome implements Labelled {
        DONE,
        /** It waits in Kafka. */
        PENDING,
        /** The alert is no longer as the caller saw it. */
        CHANGED
    }

    /** What only some actions carry. */
    record Details(@Nullable String comment, AlertCommand.@Nullable Assignee assignee, Closure.@Nullable Cause cause) {
        static Details comment(@Nullable String comment) {
            return new Details(comment, null, null);
        }
    }

    AlertCommands(AlertFeed alerts, AuditFeed audit, Outbox outbox, Caller caller, Clock clock) {
        this.alerts = alerts;
        this.audit = audit;
        this.outbox = outbox;
        this.caller = caller;
        this.clock = clock;
    }

    AlertCommand command(AlertCommand.Action action, Alert seen, Details details) {
        return new AlertCommand(
                UUID.randomUUID().toString(),
                action,
                seen.finding().bridge(),
                seen.finding().id(),
                seen.round(),
                clock.instant().truncatedTo(ChronoUnit.MILLIS),
                caller.account(),
                details.comment(),
                details.assignee(),
                details.cause());
    }

    /** By the alert's id. */
    Map<String, Outcome> run(List<AlertCommand> commands) throws InterruptedException {
        outbox.writeAll(commands.stream().map(Topics.ALERT_COMMANDS::record).toList());
        alerts.waitFor(
                known -> commands.stream().allMatch(command -> isVoid(command) || shows(command)),
                Outbox.ECHO_PATIENCE);
        return commands.stream().collect(Collectors.toMap(AlertCommand::alert, this::outcome));
    }

    private Outcome outcome(AlertCommand command) {
        if (isVoid(command)) {
            // Two people who acknowledge the same thing have both had their way.
            return command.action() == AlertCommand.Action.ACKNOWLEDGE && shows(command)
                    ? Outcome.DONE
                    : Outcome.CHANGED;
        }
        return shows(command) || audit.answerTo(command).isPresent() ? Outcome.DONE : Outcome.PENDING;
    }

    private boolean isVoid(AlertCommand command) {
        return audit.answerTo(command)
                .filter(event -> event.type() == AlertEvent.Type.VOID)
                .isPresent();
    }

    /** An alert and its event are written together, but read apart. */
    private boolean shows(AlertCommand command) {
        Alert alert = alerts.current().get(command.alert());
        Closure closure = alert.closure();
        return switch (command.action()) {
            case ACKNOWLEDGE -> alert.round() == command.seenRound() && AlertState.isSeen(alert);
            case ASSIGN ->
                Objects.equals(
                        alert.assignee(),
                        command.assignee() == null ? null : command.assignee().account());
            case COMMENT -> audit.answerTo(command).isPresent();
            case CLOSE -> closure != null && closure.by().equals(command.by()) && closure.cause() == command.cause();
            case REOPEN -> alert.round() > command.seenRound();
        };
    }
}

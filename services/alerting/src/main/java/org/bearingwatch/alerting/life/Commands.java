package org.bearingwatch.alerting.life;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.bearingwatch.messaging.Topics;
import org.bearingwatch.model.alert.Alert;
import org.bearingwatch.model.alert.AlertCommand;
import org.bearingwatch.model.alert.AlertEvent;
import org.bearingwatch.model.alert.Closure;
import org.bearingwatch.model.alert.Finding;
import org.bearingwatch.model.alert.Site;
import org.bearingwatch.model.delivery.Channel;
import org.bearingwatch.model.delivery.Notification;
import org.bearingwatch.model.delivery.Reason;
import org.bearingwatch.model.delivery.Receiver;
import org.bearingwatch.runtime.Output;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Carries out what people ask of an alert. */
final class Commands {
    private static final Logger LOG = LoggerFactory.getLogger(Commands.class);

    private final Records records;
    private final Output output;

    Commands(Records records, Output output) {
        this.records = records;
        this.output = output;
    }

    void obey(AlertCommand command, Instant now) {
        Alert present = records.alerts.find(command.alert()).orElse(null);
        if (present == null) {
            LOG.warn("Passed over command {}: there is no such alert", command.id());
            return;
        }
        Optional<Alert> result = applied(present, command);
        AlertCommand.Assignee assignee = command.assignee();
        output.publish(
                Topics.ALERT_EVENTS,
                new AlertEvent(
                        command.bridge(),
                        command.alert(),
                        result.isPresent() ? event(command.action()) : AlertEvent.Type.VOID,
                        command.at(),
                        present.finding().severityNow(),
                        command.by(),
                        command.id(),
                        assignee == null ? null : assignee.account(),
                        command.cause(),
                        command.comment()));
        result.filter(next -> !next.equals(present)).ifPresent(next -> {
            records.alerts.put(command.alert(), next);
            output.publish(Topics.ALERTS, next);
            updateCase(next, command, now);
            if (command.action() == AlertCommand.Action.ASSIGN && assignee != null) {
                tell(assignee, next, command, now);
            }
        });
    }

    /** Empty if it comes too late. */
    private static Optional<Alert> applied(Alert present, AlertCommand command) {
        boolean seen = command.seenRound() >= present.round();
        boolean acknowledged = present.acknowledgedAt() != null;
        Alert taken = acknowledged ? present : present.acknowledged(command.at(), command.by());
        return switch (command.action()) {
            case ACKNOWLEDGE -> seen && !acknowledged ? Optional.of(taken) : Optional.empty();
            case ASSIGN ->
                Optional.of(present.assigned(
                        command.assignee() == null ? null : command.assignee().account()));
            case COMMENT -> Optional.of(present);
            case CLOSE ->
                seen && present.closure() == null
                        ? Optional.of(taken.closed(new Closure(
                                requireNonNullElse(command.cause(), Closure.Cause.OTHER),
                                command.comment(),
                                command.at(),
                                command.by())))
                        : Optional.empty();
            case REOPEN -> acknowledged ? Optional.of(present.nextRound()) : Optional.empty();
        };
    }

    private static AlertEvent.Type event(AlertCommand.Action action) {
        return switch (action) {
            case ACKNOWLEDGE -> AlertEvent.Type.ACKNOWLEDGED;
            case ASSIGN -> AlertEvent.Type.ASSIGNED;
            case COMMENT -> AlertEvent.Type.COMMENTED;
            case CLOSE -> AlertEvent.Type.CLOSED;
            case REOPEN -> AlertEvent.Type.REOPENED;
        };
    }

    private void updateCase(Alert next, AlertCommand command, Instant now) {
        Finding finding = next.finding();
        if (command.action() == AlertCommand.Action.REOPEN && !next.historic()) {
            Case file = records.open(finding.bridge(), now).cases.computeIfAbsent(finding.id(), Case::new);
            file.beginWave(Reason.REOPENED, finding.severityNow(), now);
            file.breachedAt = now;
            file.old = false;
        }
        records.caseOf(finding).ifPresent(file -> {
            file.alert = next;
            file.endedAt = file.isLive() ? null : requireNonNullElse(file.endedAt, now);
            if (!file.isAcknowledged()) {
                file.acknowledgedValue = null;
            } else if (command.action() != AlertCommand.Action.ASSIGN) {
                file.acknowledgedValue = finding.value();
            }
            records.save(file);
        });
    }

    /** A maintenance window does not hold this back: a person asked for it. */
    private void tell(AlertCommand.Assignee assignee, Alert alert, AlertCommand command, Instant now) {
        String mail = assignee.mail();
        if (mail == null || assignee.account().equals(command.by())) {
            return;
        }
        Finding finding = alert.finding();
        Site site = records.site(finding.bridge())
                .orElse(Site.unknown(finding.bridge()))
                .narrowedTo(List.of(finding));
        Receiver person = new Receiver(
                "account:" + assignee.account(),
                assignee.account(),
                Channel.MAIL,
                assignee.language(),
                List.of(mail),
                null,
                null);
        output.publish(
                Topics.NOTIFICATIONS,
                new Notification(
                        command.id(),
                        person.id(),
                        person,
                        Notification.Purpose.ALERTS,
                        now,
                        List.of(new Notification.Item(Reason.ASSIGNED, finding.severityNow(), alert, site))));
    }
}

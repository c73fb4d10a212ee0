package org.bearingwatch.alerting.life;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.bearingwatch.messaging.Topics;
import org.bearingwatch.model.alert.AlertEvent;
import org.bearingwatch.model.alert.AlertKind;
import org.bearingwatch.model.alert.Excursion;
import org.bearingwatch.model.delivery.Reason;
import org.bearingwatch.model.delivery.Routing;
import org.bearingwatch.runtime.Output;

/**
 * A logger's sensors fall silent one by one, each after its own timeout. Those that stopped together follow the first:
 * they count as told whenever it was, and so stand in its reminders and escalations.
 */
final class DeadLogger {
    private static final Duration JOINING_TIME = Duration.ofHours(6);

    private final Desk desk;
    private final Routing routing;
    private final Output output;

    /** Those announced before this review. The others are about to share one message anyway. */
    private final List<Case> leaders;

    DeadLogger(Desk desk, Routing routing, Output output) {
        this.desk = desk;
        this.routing = routing;
        this.output = output;
        this.leaders = desk.cases.values().stream()
                .filter(file ->
                        isSilence(file) && file.leader == null && file.announcedAt != null && !file.told.isEmpty())
                .toList();
    }

    void group(Case file, Alarm alarm) {
        if (!isSilence(file)) {
            return;
        }
        if (file.leader != null) {
            releaseIfAlone(file, alarm);
        } else if (file.announcedAt == null && (file.reason == Reason.RAISED || file.reason == Reason.RETURNED)) {
            Instant lastHeard = since(file).minus(timeout(file));
            leaders.stream()
                    .filter(leader -> !lastHeard.isAfter(since(leader)))
                    .filter(leader -> requireNonNull(leader.announcedAt)
                            .plus(JOINING_TIME)
                            .isAfter(alarm.now()))
                    .findFirst()
                    .ifPresent(leader -> join(file, leader, alarm.now()));
        }
    }

    /** A follower escalates with its leader, and not once someone has taken that on. */
    boolean mayEscalate(Case file) {
        return file.leader == null
                || leaderOf(file).filter(leader -> !leader.isAcknowledged()).isPresent();
    }

    private void join(Case file, Case leader, Instant now) {
        file.leader = leader.id;
        file.announcedAt = leader.announcedAt;
        leader.told.forEach((receiver, told) -> {
            if (leader.wasTold(receiver) && !Audience.keepsItsOwnTime(routing, receiver)) {
                file.told.put(receiver, new Case.Told(file.wave, told.at(), file.isExpectingEnd(receiver)));
            }
        });
        output.publish(
                Topics.ALERT_EVENTS, AlertEvent.of(file.finding(), AlertEvent.Type.GROUPED, now, leader.id, null));
    }

    /** The logger is back. A sensor that has not reported within its own timeout of that is a fault of its own. */
    private void releaseIfAlone(Case file, Alarm alarm) {
        if (leaderOf(file).isPresent()) {
            file.releasedAt = null;
            return;
        }
        if (file.releasedAt == null) {
            file.releasedAt = alarm.now().plus(Collections.min(List.of(timeout(file), JOINING_TIME)));
        }
        if (alarm.reached(file.releasedAt)) {
            file.beginWave(Reason.RAISED, file.severity, alarm.now());
        }
    }

    private Optional<Case> leaderOf(Case file) {
        return Optional.ofNullable(file.leader).map(desk.cases::get).filter(Case::isLive);
    }

    private static boolean isSilence(Case file) {
        return file.finding().kind() == AlertKind.SENSOR_SILENT && file.isLive();
    }

    private static Instant since(Case file) {
        List<Excursion> excursions = file.finding().excursions();
        return excursions.isEmpty()
                ? file.finding().raisedAt()
                : excursions.get(excursions.size() - 1).from();
    }

    private static Duration timeout(Case file) {
        return Duration.ofSeconds(Math.round(60 * file.finding().limit()));
    }
}

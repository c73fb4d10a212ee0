package org.bearingwatch.alerting.life;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.bearingwatch.messaging.Topics;
import org.bearingwatch.model.alert.AlertEvent;
import org.bearingwatch.model.alert.Site;
import org.bearingwatch.model.delivery.Routing;
import org.bearingwatch.runtime.Output;

/**
 * One look at a bridge's cases: who should know by now, and does not? Because it compares states and does not react to
 * events, a restart or a new route needs no rule of its own.
 */
final class Review {
    private static final Duration DESCRIPTION_PATIENCE = Duration.ofSeconds(10);

    private final Desk desk;
    private final Records records;
    private final Output output;
    private final Routing routing;
    private final Instant now;
    private final Alarm wake;

    Review(Desk desk, Records records, Output output, Routing routing, Instant now) {
        this.desk = desk;
        this.records = records;
        this.output = output;
        this.routing = routing;
        this.now = now;
        this.wake = new Alarm(now);
    }

    /** Returns when to look again, if nothing else happens. */
    Optional<Instant> run() {
        Optional<Site> described = records.site(desk.bridge);
        // A finding can overtake its bridge's description, which holds the tags and the way there.
        if ((described.isEmpty() && !wake.reached(desk.newsAt.plus(DESCRIPTION_PATIENCE)))
                || !Gathering.isOver(desk, wake)) {
            return wake.next();
        }
        Site site = described.orElseGet(() -> Site.unknown(desk.bridge));
        Silences silences = new Silences(records.windows(desk.bridge), site, output);
        DeadLogger logger = new DeadLogger(desk, routing, output);
        Post post = new Post(site);
        List<Case> files = List.copyOf(desk.cases.values());
        for (Case file : files) {
            Alarm alarm = new Alarm(now);
            if (!silences.hold(file, alarm) && !waitsForImport(file, alarm)) {
                logger.group(file, alarm);
                Audience audience = new Audience(file, site, routing, post, alarm);
                if (!silences.excuse(file) && !audience.tell(logger.mayEscalate(file))) {
                    noteUnrouted(file);
                }
                audience.tellOfEnd();
            }
            alarm.next().ifPresent(wake::set);
            if (file.finding().isOpen() || alarm.next().isPresent()) {
                records.save(file);
            } else {
                records.drop(file);
            }
        }
        post.send(output, now);
        return wake.next();
    }

    private boolean waitsForImport(Case file, Alarm alarm) {
        return file.old && file.announcedAt == null && !alarm.reached(desk.importSeenAt.plus(Desk.IMPORT_PAUSE));
    }

    private void noteUnrouted(Case file) {
        if (!file.unrouted) {
            file.unrouted = true;
            output.publish(
                    Topics.ALERT_EVENTS, AlertEvent.of(file.finding(), AlertEvent.Type.UNROUTED, now, null, null));
        }
    }
}

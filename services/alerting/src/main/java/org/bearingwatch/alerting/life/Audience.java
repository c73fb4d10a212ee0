package org.bearingwatch.alerting.life;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZonedDateTime;
import java.util.List;
import org.bearingwatch.model.alert.Severity;
import org.bearingwatch.model.alert.Site;
import org.bearingwatch.model.delivery.Channel;
import org.bearingwatch.model.delivery.Reason;
import org.bearingwatch.model.delivery.Receiver;
import org.bearingwatch.model.delivery.Route;
import org.bearingwatch.model.delivery.Routing;

/** Applies the routes to one case: first message, escalation, reminders, digest, and the end. */
final class Audience {
    /** More than a day, so that a cold spell is not cleared every morning. */
    private static final Duration FLAPPING_HOLD = Duration.ofHours(26);

    private final Case file;
    private final Site site;
    private final Routing routing;
    private final Post post;
    private final Alarm alarm;

    Audience(Case file, Site site, Routing routing, Post post, Alarm alarm) {
        this.file = file;
        this.site = site;
        this.routing = routing;
        this.post = post;
        this.alarm = alarm;
    }

    /** Alertmanager groups, repeats and damps by its own rules, so it gets each alert's state as it is. */
    static boolean keepsItsOwnTime(Routing routing, String receiver) {
        Receiver known = routing.receivers().get(receiver);
        return known != null && known.channel() == Channel.ALERTMANAGER;
    }

    /** Returns false if someone should be told and no route says who. */
    boolean tell(boolean mayEscalate) {
        if (file.alert.closure() != null) {
            return true;
        }
        List<Route> routes = routing
                .matching(site.bridge(), site.tags(), file.finding().kind(), file.severity)
                .stream()
                .filter(route -> route.receivers().stream().anyMatch(this::takesAlerts))
                .toList();
        if (routes.isEmpty()) {
            return file.announcedAt != null;
        }
        boolean first = file.announcedAt == null;
        Instant announcedAt = requireNonNullElse(file.announcedAt, alarm.now());
        file.announcedAt = announcedAt;
        file.unrouted = false;
        for (Route route : routes) {
            for (Route.Step step : route.steps()) {
                boolean firstStep = step.equals(route.steps().get(0));
                for (String receiver : step.receivers()) {
                    if (!takesAlerts(receiver)) {
                        continue;
                    }
                    if (file.severity == Severity.ADVISORY && !keepsItsOwnTime(routing, receiver)) {
                        digest(route, receiver, firstStep);
                    } else if (file.wasTold(receiver)) {
                        remind(route, receiver);
                    } else if (step.after().isZero() || file.isExpectingEnd(receiver)) {
                        announce(route, receiver, first);
                    } else if (mayEscalate && needsSomeone() && alarm.reached(announcedAt.plus(step.after()))) {
                        send(route, receiver, firstStep ? file.reason : Reason.ESCALATED);
                    }
                }
            }
        }
        return true;
    }

    private boolean takesAlerts(String receiver) {
        Receiver known = routing.receivers().get(receiver);
        return known != null && known.channel() != Channel.HEARTBEAT;
    }

    /** A bearing that has been at its stop needs a look even after it has moved back. */
    private boolean needsSomeone() {
        return !file.isAcknowledged() && (file.isLive() || file.severity == Severity.CRITICAL);
    }

    /** A receiver that is added later hears only of what is still open and that nobody has taken on. */
    private void announce(Route route, String receiver, boolean first) {
        if (first || (file.isLive() && (!file.isAcknowledged() || keepsItsOwnTime(routing, receiver)))) {
            send(route, receiver, file.reason);
        }
    }

    private void remind(Route route, String receiver) {
        if (wantsReminders(route) && !keepsItsOwnTime(routing, receiver)) {
            Case.Told last = requireNonNull(file.told.get(receiver));
            if (alarm.reached(last.at().plus(route.remindEvery()))) {
                send(route, receiver, Reason.REMINDER);
            }
        }
    }

    private boolean wantsReminders(Route route) {
        return file.isLive() && !file.isAcknowledged() && !route.remindEvery().isZero();
    }

    private void send(Route route, String receiver, Reason reason) {
        boolean expectsEnd = file.finding().isOpen()
                && (route.sendCleared() || keepsItsOwnTime(routing, receiver) || file.isExpectingEnd(receiver));
        file.told.put(receiver, new Case.Told(file.wave, alarm.now(), expectsEnd));
        post.add(receiver, reason, file);
        if (wantsReminders(route)) {
            alarm.set(alarm.now().plus(route.remindEvery()));
        }
    }

    private void digest(Route route, String receiver, boolean firstStep) {
        boolean told = file.wasTold(receiver);
        if (!firstStep || file.isAcknowledged() || (told && !wantsReminders(route))) {
            return;
        }
        Instant since = told ? requireNonNull(file.told.get(receiver)).at() : requireNonNull(file.announcedAt);
        if (alarm.reached(nextDigest(route, since))) {
            file.told.put(receiver, new Case.Told(file.wave, alarm.now(), file.isExpectingEnd(receiver)));
            post.add(receiver, Reason.DIGEST, file);
            if (wantsReminders(route)) {
                alarm.set(nextDigest(route, alarm.now()));
            }
        }
    }

    private static Instant nextDigest(Route route, Instant after) {
        LocalDate day = LocalDate.ofInstant(after, route.timeZone());
        Instant today =
                ZonedDateTime.of(day, route.digestAt(), route.timeZone()).toInstant();
        return today.isAfter(after)
                ? today
                : ZonedDateTime.of(day.plusDays(1), route.digestAt(), route.timeZone())
                        .toInstant();
    }

    /** Whoever believes it open hears that it is not, even if their route has changed since. */
    void tellOfEnd() {
        Instant endedAt = file.endedAt;
        if (endedAt == null) {
            return;
        }
        boolean closed = file.alert.closure() != null;
        boolean believed = closed || !file.flapping || alarm.reached(endedAt.plus(FLAPPING_HOLD));
        file.flapping &= !believed;
        file.told.replaceAll((receiver, told) -> {
            boolean exact = keepsItsOwnTime(routing, receiver);
            if (!told.expectsEnd() || !(believed || exact)) {
                return told;
            }
            if (takesAlerts(receiver)) {
                post.add(receiver, closed ? Reason.CLOSED : Reason.CLEARED, file);
            }
            // Alertmanager must hear again if it comes back within this wave.
            return new Case.Told(exact ? 0 : told.wave(), told.at(), false);
        });
    }
}

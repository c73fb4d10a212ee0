package org.bearingwatch.alerting.life;

import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.bearingwatch.messaging.Topics;
import org.bearingwatch.model.alert.AlertEvent;
import org.bearingwatch.model.alert.Maintenance;
import org.bearingwatch.model.alert.Site;
import org.bearingwatch.model.delivery.Reason;
import org.bearingwatch.runtime.Output;

/** What a bridge's maintenance windows do to its cases. */
final class Silences {
    private final List<Maintenance> windows;
    private final Site site;
    private final Output output;

    Silences(List<Maintenance> windows, Site site, Output output) {
        this.windows = windows;
        this.site = site;
        this.output = output;
    }

    /** Whether nothing may be sent about it now. When the last window has ended, what is still open is announced anew. */
    boolean hold(Case file, Alarm alarm) {
        Instant now = alarm.now();
        Maintenance active = covering(file)
                .filter(window -> window.includes(now))
                .findFirst()
                .orElse(null);
        if (active != null) {
            alarm.set(active.until());
            if (!active.id().equals(file.silencedBy)) {
                file.silencedBy = active.id();
                output.publish(
                        Topics.ALERT_EVENTS,
                        AlertEvent.of(file.finding(), AlertEvent.Type.SILENCED, now, active.id(), active.reason()));
            }
            return true;
        }
        if (file.isLive()) {
            covering(file).map(Maintenance::from).filter(now::isBefore).forEach(alarm::set);
            if (file.silencedBy != null) {
                file.beginWave(Reason.AFTER_MAINTENANCE, file.finding().severityNow(), now);
                file.reason = Reason.AFTER_MAINTENANCE;
                if (covering(file).anyMatch(window -> window.includes(file.breachedAt))) {
                    // A peak that the work caused is over: what counts is how it stands now.
                    file.severity = file.finding().severityNow();
                }
            }
        }
        file.silencedBy = null;
        return false;
    }

    /** Whether it began and ended within a window, by measurement time: its readings may have come afterwards. */
    boolean excuse(Case file) {
        Instant clearedAt = file.finding().clearedAt();
        return clearedAt != null
                && file.announcedAt == null
                && covering(file).anyMatch(window -> window.includes(file.breachedAt))
                && covering(file).anyMatch(window -> window.includes(clearedAt))
                && isUnbroken(file, clearedAt);
    }

    private boolean isUnbroken(Case file, Instant clearedAt) {
        return covering(file)
                .map(Maintenance::until)
                .filter(end -> end.isAfter(file.breachedAt) && !end.isAfter(clearedAt))
                .allMatch(end -> covering(file).anyMatch(window -> window.includes(end)));
    }

    private Stream<Maintenance> covering(Case file) {
        return windows.stream().filter(window -> window.covers(file.finding(), site));
    }
}

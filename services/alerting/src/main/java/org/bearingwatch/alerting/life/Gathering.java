package org.bearingwatch.alerting.life;

import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import org.bearingwatch.model.alert.Severity;

/** Waits a moment for more news from a bridge, so that what happened together goes out in one message. */
final class Gathering {
    private static final Duration QUIET = Duration.ofSeconds(3);
    private static final Duration LONGEST = Duration.ofSeconds(20);

    /** Long enough for the findings of one batch of readings. */
    private static final Duration QUIET_IF_CRITICAL = Duration.ofMillis(100);

    private static final Duration LONGEST_IF_CRITICAL = Duration.ofMillis(300);

    private Gathering() {}

    static boolean isOver(Desk desk, Alarm alarm) {
        Instant end = desk.newsAt.plus(QUIET);
        for (Case file : desk.cases.values()) {
            if (file.announcedAt == null
                    && file.severity == Severity.CRITICAL
                    && file.silencedBy == null
                    && !file.old
                    && !file.unrouted) {
                end = Collections.min(
                        List.of(end, desk.newsAt.plus(QUIET_IF_CRITICAL), file.startedAt.plus(LONGEST_IF_CRITICAL)));
            }
        }
        if (desk.gatheringSince == null) {
            desk.gatheringSince = alarm.now();
        }
        boolean over = alarm.reached(Collections.min(List.of(end, desk.gatheringSince.plus(LONGEST))));
        if (over) {
            desk.gatheringSince = null;
        }
        return over;
    }
}

package org.bearingwatch.console.readings;

import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/**
 * Old readings share their way with live ones, so their senders are slowed down. Only the answer waits: no reading is
 * held back or refused.
 */
@Singleton
final class BackfillPace {
    static final Duration OLD = Duration.ofHours(1);

    /** Well within the timeouts of Telegraf and of loggers. */
    private static final Duration LONGEST_WAIT = Duration.ofSeconds(2);

    /** An upload is one request, and proxies commonly give up after a minute. */
    private static final Duration LONGEST_UPLOAD = Duration.ofSeconds(40);

    private static final int PER_SECOND_AND_CORE = 5_000;

    private final int perSecond;
    private Instant freeAt = Instant.MIN;

    BackfillPace(@ConfigProperty(name = "bearingwatch.backfill-per-second") Optional<Integer> chosen) {
        this.perSecond =
                chosen.orElse(PER_SECOND_AND_CORE * Runtime.getRuntime().availableProcessors());
        if (perSecond < 1) {
            throw new IllegalArgumentException("BEARINGWATCH_BACKFILL_PER_SECOND takes a whole number above 0.");
        }
    }

    /** How many of some readings of an upload count, so that all of it waits no longer than a request can. */
    int countOf(int some, long all) {
        return (int) Math.min(some, some * LONGEST_UPLOAD.toSeconds() * perSecond / all);
    }

    /** How long after {@code now} to answer one who has begun to send so many old readings at {@code began}. */
    synchronized Duration waitAfter(int oldReadings, Instant began, Instant now) {
        if (oldReadings == 0) {
            return Duration.ZERO;
        }
        Instant earned = Collections.max(List.of(freeAt, began))
                .plus(Duration.ofSeconds(oldReadings).dividedBy(perSecond));
        freeAt = Collections.min(List.of(earned, now.plus(LONGEST_WAIT)));
        return freeAt.isAfter(now) ? Duration.between(now, freeAt) : Duration.ZERO;
    }
}

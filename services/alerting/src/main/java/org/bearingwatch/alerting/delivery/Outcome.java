package org.bearingwatch.alerting.delivery;

import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How an attempt went.
 *
 * @param error for people to read; it must hold no secret
 * @param remaining the addresses that a mail has not reached, if it has reached others
 * @param retryAfter what the receiver asked for
 */
public record Outcome(Kind kind, @Nullable String error, List<String> remaining, Duration retryAfter) {
    public static final Outcome DELIVERED = new Outcome(Kind.DELIVERED, null, List.of(), Duration.ZERO);

    public enum Kind {
        DELIVERED,
        /** Any message would have failed, so the others wait in line. */
        UNAVAILABLE,
        /** It may be this message's fault, so the others go ahead. */
        REFUSED
    }

    public static Outcome unavailable(String error) {
        return new Outcome(Kind.UNAVAILABLE, error, List.of(), Duration.ZERO);
    }

    public static Outcome refused(String error) {
        return new Outcome(Kind.REFUSED, error, List.of(), Duration.ZERO);
    }
}

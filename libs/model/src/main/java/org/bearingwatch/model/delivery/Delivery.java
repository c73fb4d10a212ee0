package org.bearingwatch.model.delivery;

import java.time.Instant;
import java.util.List;
import org.bearingwatch.model.Labelled;
import org.jspecify.annotations.Nullable;

/**
 * How far a {@link Notification} has got. A later record with the same key replaces it.
 *
 * @param bridges those that the message is about
 * @param alerts their ids
 * @param error why the last attempt failed. It holds no secret
 */
public record Delivery(
        String key,
        String receiver,
        Notification.Purpose purpose,
        List<String> bridges,
        List<String> alerts,
        State state,
        Instant createdAt,
        int attempts,
        @Nullable Instant lastAttemptAt,
        @Nullable Instant nextAttemptAt,
        @Nullable String error) {

    public enum State implements Labelled {
        /** Not tried yet: earlier messages to this receiver are in the way. */
        WAITING,
        RETRYING,
        DELIVERED,
        ABANDONED
    }
}

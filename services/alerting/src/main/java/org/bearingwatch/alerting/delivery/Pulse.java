package org.bearingwatch.alerting.delivery;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.bearingwatch.model.delivery.Delivery;
import org.bearingwatch.model.delivery.Notification;
import org.jspecify.annotations.Nullable;

/** The state of a call that is repeated for ever. It is worth publishing when it changes, and before Kafka forgets it. */
public final class Pulse {
    private static final Duration RESTATE_EVERY = Duration.ofDays(1);

    private final String receiver;
    private @Nullable Delivery last;

    public Pulse(String receiver) {
        this.receiver = receiver;
    }

    public String key() {
        return "heartbeat/" + receiver;
    }

    public Optional<Delivery> after(Outcome outcome, Instant now) {
        if (last != null
                && Objects.equals(last.error(), outcome.error())
                && now.isBefore(last.createdAt().plus(RESTATE_EVERY))) {
            return Optional.empty();
        }
        Delivery.State state =
                outcome.kind() == Outcome.Kind.DELIVERED ? Delivery.State.DELIVERED : Delivery.State.RETRYING;
        last = new Delivery(
                key(),
                receiver,
                Notification.Purpose.HEARTBEAT,
                List.of(),
                List.of(),
                state,
                now,
                1,
                now,
                null,
                outcome.error());
        return Optional.of(last);
    }
}

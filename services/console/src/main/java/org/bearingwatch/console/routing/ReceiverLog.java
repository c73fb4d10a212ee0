package org.bearingwatch.console.routing;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.bearingwatch.model.delivery.Delivery;
import org.bearingwatch.model.delivery.Notification;
import org.jspecify.annotations.Nullable;

/** The recent deliveries to one receiver. Thread-safe. */
final class ReceiverLog {
    static final int MOST_KEPT = 200;

    private final Map<String, Delivery> byKey = new LinkedHashMap<>();
    private @Nullable Delivery lastFinished;
    private @Nullable Instant lastDeliveredAt;

    synchronized void add(Delivery delivery) {
        byKey.remove(delivery.key());
        byKey.put(delivery.key(), delivery);
        if (isFinished(delivery)) {
            lastFinished = delivery;
        }
        if (delivery.state() == Delivery.State.DELIVERED) {
            lastDeliveredAt = timeOf(delivery);
        }
        if (byKey.size() > MOST_KEPT) {
            // The oldest of the least telling. What is being retried goes last, so a long queue cannot hide a failure.
            byKey.values().stream()
                    .filter(kept -> !kept.key().equals(delivery.key()))
                    .min(Comparator.comparingInt(ReceiverLog::worth))
                    .ifPresent(oldest -> byKey.remove(oldest.key()));
        }
    }

    private static int worth(Delivery delivery) {
        return switch (delivery.state()) {
            case DELIVERED, ABANDONED -> 0;
            case WAITING -> 1;
            case RETRYING -> 2;
        };
    }

    static boolean isFinished(Delivery delivery) {
        return delivery.state() == Delivery.State.DELIVERED || delivery.state() == Delivery.State.ABANDONED;
    }

    static Instant timeOf(Delivery delivery) {
        return requireNonNullElse(delivery.lastAttemptAt(), delivery.createdAt());
    }

    synchronized List<Delivery> all() {
        return List.copyOf(byKey.values());
    }

    synchronized Optional<Delivery> find(String key) {
        return Optional.ofNullable(byKey.get(key));
    }

    /** A message that is being retried, or the last one if that was given up. */
    synchronized Optional<Delivery> failure(Predicate<Delivery> counts) {
        return Stream.concat(
                        byKey.values().stream().filter(delivery -> delivery.state() == Delivery.State.RETRYING),
                        Stream.ofNullable(lastFinished)
                                .filter(delivery -> delivery.state() == Delivery.State.ABANDONED))
                .filter(counts)
                .findFirst();
    }

    synchronized int pending() {
        return (int) byKey.values().stream()
                .filter(delivery -> !isFinished(delivery) && delivery.purpose() != Notification.Purpose.HEARTBEAT)
                .count();
    }

    synchronized @Nullable Instant lastDeliveredAt() {
        return lastDeliveredAt;
    }
}

package org.bearingwatch.alerting.delivery;

import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.bearingwatch.model.delivery.Notification;
import org.jspecify.annotations.Nullable;

/**
 * A message that has not been delivered yet.
 *
 * @param number orders a receiver's parcels
 * @param remaining the addresses still to be reached; empty for all
 */
record Parcel(
        long number,
        Notification notification,
        Instant queuedAt,
        Instant dueAt,
        int attempts,
        @Nullable Instant lastAttemptAt,
        @Nullable String error,
        boolean refused,
        List<String> remaining) {

    /** Every bridge's part of a digest comes within seconds of the others. */
    private static final Duration COLLECTING = Duration.ofSeconds(30);

    /** So that a digest's content is committed before it first goes out under its key. */
    private static final Duration SEALING = Duration.ofSeconds(5);

    private static final Duration FIRST_PAUSE = Duration.ofSeconds(2);
    private static final Duration LONGEST_PAUSE = Duration.ofMinutes(5);

    static Parcel of(long number, Notification notification, Instant now) {
        Instant dueAt = notification.purpose() == Notification.Purpose.DIGEST
                ? now.plus(COLLECTING).plus(SEALING)
                : now;
        return new Parcel(number, notification, now, dueAt, 0, null, null, false, List.of());
    }

    String storeKey() {
        return String.format(Locale.ROOT, "%s/%019d", laneOf(notification), number);
    }

    /** A test does not queue behind the messages whose failure it is meant to explain. */
    static String laneOf(Notification notification) {
        return notification.receiver() + (notification.purpose() == Notification.Purpose.TEST ? "#test" : "");
    }

    boolean takesIn(Notification part, Instant now) {
        return notification.purpose() == Notification.Purpose.DIGEST
                && part.purpose() == Notification.Purpose.DIGEST
                && now.isBefore(queuedAt.plus(COLLECTING))
                && notification.items().size() + part.items().size() <= Notification.MOST_ITEMS;
    }

    Parcel joinedBy(Notification part) {
        Notification whole = new Notification(
                notification.key(),
                notification.receiver(),
                null,
                notification.purpose(),
                notification.createdAt(),
                Stream.concat(notification.items().stream(), part.items().stream())
                        .toList());
        return new Parcel(number, whole, queuedAt, dueAt, 0, null, null, false, List.of());
    }

    Parcel after(Outcome outcome, Instant now) {
        Duration backOff = FIRST_PAUSE.multipliedBy(1L << Math.min(attempts, 10));
        Duration pause =
                Collections.min(List.of(LONGEST_PAUSE, Collections.max(List.of(backOff, outcome.retryAfter()))));
        return new Parcel(
                number,
                notification,
                queuedAt,
                now.plus(pause),
                attempts + 1,
                now,
                outcome.error(),
                outcome.kind() == Outcome.Kind.REFUSED,
                outcome.remaining().isEmpty() ? remaining : outcome.remaining());
    }

    Parcel dueBy(Instant time) {
        return attempts == 0 || dueAt.isBefore(time)
                ? this
                : new Parcel(number, notification, queuedAt, time, attempts, lastAttemptAt, error, refused, remaining);
    }

    /** The receiver's addresses have changed, so it is no longer known who has it. */
    Parcel forAllAddresses() {
        return new Parcel(number, notification, queuedAt, dueAt, attempts, lastAttemptAt, error, refused, List.of());
    }

    List<String> alerts() {
        return notification.items().stream()
                .map(item -> item.alert().finding().id())
                .toList();
    }
}

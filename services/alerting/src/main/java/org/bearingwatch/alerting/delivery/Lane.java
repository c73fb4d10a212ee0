package org.bearingwatch.alerting.delivery;

import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.HashSet;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import org.bearingwatch.model.delivery.Receiver;
import org.jspecify.annotations.Nullable;

/** One receiver's parcels, oldest first, of which one at a time is under way. */
final class Lane {
    /** For this long, news of an alert waits behind a refused message about it. Then order matters less than news. */
    private static final Duration KEEP_ORDER = Duration.ofMinutes(15);

    final NavigableMap<Long, Parcel> parcels = new TreeMap<>();

    @Nullable
    Flight flight;

    /** As it was at the last attempt. */
    @Nullable
    Receiver receiver;

    record Flight(Parcel parcel, CompletableFuture<Outcome> outcome) {}

    long nextNumber() {
        return parcels.isEmpty() ? 0 : parcels.lastKey() + 1;
    }

    Optional<Parcel> next(Instant now) {
        Set<String> waiting = new HashSet<>();
        for (Parcel parcel : parcels.values()) {
            boolean due = !parcel.dueAt().isAfter(now);
            if (due && Collections.disjoint(waiting, parcel.alerts())) {
                return Optional.of(parcel);
            }
            if (parcel.attempts() > 0 && !parcel.refused()) {
                return Optional.empty();
            }
            if (due || (parcel.refused() && now.isBefore(parcel.queuedAt().plus(KEEP_ORDER)))) {
                waiting.addAll(parcel.alerts());
            }
        }
        return Optional.empty();
    }
}

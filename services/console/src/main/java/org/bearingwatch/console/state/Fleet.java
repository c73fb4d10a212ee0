package org.bearingwatch.console.state;

import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Joins descriptions, status and alerts, and judges them by the console's own clock. */
@Singleton
public final class Fleet {
    /** A large fleet changes all the time. Resting this many times as long as a snapshot took bounds the cost. */
    private static final int REST_FACTOR = 20;

    private static final int REST_FACTOR_FOR_ALERTS = 4;

    private static final Duration LONGEST_REST = Duration.ofSeconds(1);

    private final BridgeFeed bridges;
    private final StatusFeed statuses;
    private final AlertFeed alerts;
    private final Changes changes;
    private final Clock clock;

    /** In the last snapshot's order, which makes the next sort cheap. */
    private final Map<String, FleetEntry> entries = new LinkedHashMap<>();

    private FleetSnapshot snapshot = FleetSnapshot.of(0, List.of());
    private long revision = -1;
    private Instant validUntil = Instant.MIN;
    private long builtNanos = System.nanoTime();
    private long tookNanos;

    Fleet(BridgeFeed bridges, StatusFeed statuses, AlertFeed alerts, Changes changes, Clock clock) {
        this.bridges = bridges;
        this.statuses = statuses;
        this.alerts = alerts;
        this.changes = changes;
        this.clock = clock;
    }

    public boolean isLoaded() {
        return bridges.isReady() && statuses.isReady() && alerts.isReady();
    }

    public BridgeState bridge(String id) {
        return stateOf(bridges.current().newest(id), clock.instant());
    }

    /**
     * At most a second old. Only the bridges that have changed are judged again.
     *
     * @throws Problem while the console is still reading
     */
    public synchronized FleetSnapshot recent() {
        bridges.requireLoaded();
        statuses.requireLoaded();
        alerts.requireLoaded();
        long started = System.nanoTime();
        Instant now = clock.instant();
        long seen = changes.revision();
        long rest = Math.min(
                LONGEST_REST.toNanos(),
                (changes.alertRevision(null) > revision ? REST_FACTOR_FOR_ALERTS : REST_FACTOR) * tookNanos);
        if (started - builtNanos >= rest && (seen != revision || !now.isBefore(validUntil))) {
            rebuild(now);
            revision = seen;
            builtNanos = System.nanoTime();
            tookNanos = builtNanos - started;
        }
        return snapshot;
    }

    /** How many of a bridge's sensors are past their time. It rises without any event. */
    public long overdueSensors(String bridge) {
        Instant now = clock.instant();
        return Stream.ofNullable(statuses.current().get(bridge))
                .flatMap(status -> status.sensors().stream())
                .filter(sensor -> !now.isBefore(sensor.staleAt()))
                .count();
    }

    private void rebuild(Instant now) {
        Bridges known = bridges.current();
        for (String id : known.ids()) {
            // Read before the state, so that a change in between is caught the next time.
            long own = changes.revision(id);
            FleetEntry entry = entries.get(id);
            if (entry == null || !entry.holds(own, now)) {
                entries.put(id, new FleetEntry(stateOf(known.newest(id), now), own, now));
            }
        }
        snapshot = FleetSnapshot.of(snapshot.serial() + 1, entries.values());
        entries.clear();
        snapshot.worstFirst().forEach(entry -> entries.put(entry.bridge().id(), entry));
        validUntil = entries.values().stream()
                .map(FleetEntry::validUntil)
                .min(Comparator.naturalOrder())
                .orElse(Instant.MAX);
    }

    private BridgeState stateOf(Registered registered, Instant now) {
        String id = registered.bridge().id();
        return BridgeState.of(
                registered, statuses.current().get(id), alerts.current().of(id), now);
    }
}

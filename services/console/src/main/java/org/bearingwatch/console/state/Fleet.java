package org.bearingwatch.console.state;

import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.bearingwatch.model.status.BridgeStatus;
import org.jspecify.annotations.Nullable;

/** Joins descriptions, status and alerts, and judges them by the console's own clock. */
@Singleton
public final class Fleet {
    private final BridgeFeed bridges;
    private final StatusFeed statuses;
    private final AlertFeed alerts;
    private final Clock clock;

    Fleet(BridgeFeed bridges, StatusFeed statuses, AlertFeed alerts, Clock clock) {
        this.bridges = bridges;
        this.statuses = statuses;
        this.alerts = alerts;
        this.clock = clock;
    }

    public boolean isLoaded() {
        return bridges.isReady() && statuses.isReady() && alerts.isReady();
    }

    public BridgeState bridge(String id) {
        return stateOf(bridges.current().newest(id));
    }

    public List<BridgeState> worstFirst() {
        return bridges.current().all().stream()
                .map(this::stateOf)
                .sorted(BridgeState.WORST_FIRST)
                .toList();
    }

    /** How many sensors are past their time: of one bridge, or with null of all. It rises without any event. */
    public long overdueSensors(@Nullable String bridge) {
        Instant now = clock.instant();
        Map<String, BridgeStatus> known = statuses.current();
        Stream<BridgeStatus> chosen = bridge == null ? known.values().stream() : Stream.ofNullable(known.get(bridge));
        return chosen.flatMap(status -> status.sensors().stream())
                .filter(sensor -> !now.isBefore(sensor.staleAt()))
                .count();
    }

    private BridgeState stateOf(Registered registered) {
        String id = registered.bridge().id();
        return BridgeState.of(
                registered, statuses.current().get(id), alerts.current().of(id), clock.instant());
    }
}

package org.bearingwatch.monitor;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Bridges that wait for their turn, so that a large fleet costs a little at every tick and not much at one. */
final class Rota {
    private final Map<String, Long> dueAt = new HashMap<>();
    private final int leastTurns;

    /** @param leastTurns up to this many bridges never wait for each other */
    Rota(int leastTurns) {
        this.leastTurns = leastTurns;
    }

    /** An earlier request stands. */
    void request(String bridge, long dueMillis) {
        dueAt.merge(bridge, dueMillis, Math::min);
    }

    /** Ahead of all that have waited for less than {@code headStart}, so that a storm of news starves nobody. */
    void hurry(String bridge, long nowMillis, Duration headStart) {
        request(bridge, nowMillis - headStart.toMillis());
    }

    /** Those that have been due longest, and enough of them that all the bridges have a turn in so many ticks. */
    List<String> take(long nowMillis, int bridges, int ticks) {
        List<String> turns = dueAt.entrySet().stream()
                .filter(entry -> entry.getValue() <= nowMillis)
                .sorted(Map.Entry.comparingByValue())
                .limit(Math.max(leastTurns, (bridges + ticks - 1) / ticks))
                .map(Map.Entry::getKey)
                .toList();
        turns.forEach(dueAt::remove);
        return turns;
    }

    /** A number from 0 to below 1 that stays with the bridge, to set apart those that send in step. */
    static double phase(String bridge) {
        return Math.floorMod(bridge.hashCode() * 97, 256) / 256.0;
    }
}

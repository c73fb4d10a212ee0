package org.bearingwatch.console.state;

import static java.util.Objects.requireNonNullElse;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.bearingwatch.model.reading.Rejection;
import org.bearingwatch.model.reading.RejectionCause;
import org.bearingwatch.model.reading.Replay;
import org.jspecify.annotations.Nullable;

/** What has been rejected and not replayed, counted in bounded memory. Thread-safe. */
public final class Rejections {
    /** Anyone who can send readings can make up bridge ids. Beyond this many groups, such ids share one per cause. */
    static final int MAX_GROUPS = 500;

    private final Coverage coverage;
    private final Predicate<String> registered;
    private final Map<Key, RejectionGroup> groups = new HashMap<>();
    private long lastOffset = -1;

    private record Key(@Nullable String bridge, boolean otherBridges, RejectionCause cause) {}

    /** @param coverage must not change afterwards */
    Rejections(Coverage coverage, Predicate<String> registered) {
        this.coverage = coverage;
        this.registered = registered;
    }

    synchronized void add(Rejection rejection, long offset) {
        lastOffset = offset;
        if (coverage.covers(rejection, offset)) {
            return;
        }
        Key key = keyOf(rejection);
        RejectionGroup empty = new RejectionGroup(key.bridge(), key.otherBridges(), key.cause(), 0, 0, List.of());
        groups.put(key, groups.getOrDefault(key, empty).plus(rejection));
    }

    private Key keyOf(Rejection rejection) {
        String bridge = rejection.bridge();
        Key own = new Key(bridge, false, rejection.cause());
        boolean fits =
                bridge == null || groups.size() < MAX_GROUPS || groups.containsKey(own) || registered.test(bridge);
        return fits ? own : new Key(null, true, rejection.cause());
    }

    /** The largest first. */
    public synchronized List<RejectionGroup> groups() {
        return groups.values().stream()
                .sorted(Comparator.comparingLong(RejectionGroup::count)
                        .reversed()
                        .thenComparing(group -> requireNonNullElse(group.bridge(), ""))
                        .thenComparing(RejectionGroup::cause))
                .toList();
    }

    public synchronized long total() {
        return groups.values().stream().mapToLong(RejectionGroup::count).sum();
    }

    public synchronized long total(String bridge) {
        return groups.values().stream()
                .filter(group -> bridge.equals(group.bridge()))
                .mapToLong(RejectionGroup::count)
                .sum();
    }

    /** How far the rejected topic has been read; −1 if it is empty. */
    public synchronized long lastOffset() {
        return lastOffset;
    }

    public boolean allowsFor(Replay replay) {
        return coverage.reaches(replay.bridge(), replay.cause(), replay.throughOffset());
    }
}

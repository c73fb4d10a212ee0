package org.bearingwatch.console.state;

import jakarta.inject.Singleton;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** Counts changes, so that a page can tell whether it is behind. */
@Singleton
public final class Changes {
    private final AtomicLong all = new AtomicLong();
    private final Map<String, Long> byBridge = new ConcurrentHashMap<>();

    private final Map<String, Long> alertsByBridge = new ConcurrentHashMap<>();
    private volatile long alerts;

    /** What a page should show at once, and not with its next beat. */
    synchronized void noteAlert(String bridge) {
        note(bridge);
        alerts = all.get();
        alertsByBridge.put(bridge, alerts);
    }

    /** The revision of the last change to an alert: of one bridge, or with null of any. */
    public long alertRevision(@Nullable String bridge) {
        return bridge == null ? alerts : alertsByBridge.getOrDefault(bridge, 0L);
    }

    public void note() {
        all.incrementAndGet();
    }

    synchronized void note(String bridge) {
        byBridge.put(bridge, all.incrementAndGet());
    }

    /** Whoever has seen this sees every bridge's revision up to it. */
    synchronized long revision() {
        return all.get();
    }

    public long revision(String bridge) {
        return byBridge.getOrDefault(bridge, 0L);
    }
}

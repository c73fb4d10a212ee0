package org.bearingwatch.console.state;

import jakarta.inject.Singleton;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;

/** Counts changes, so that a page can tell whether it is behind. */
@Singleton
public final class Changes {
    private final AtomicLong all = new AtomicLong();
    private final Map<String, Long> byBridge = new ConcurrentHashMap<>();

    public void note() {
        all.incrementAndGet();
    }

    synchronized void note(String bridge) {
        byBridge.put(bridge, all.incrementAndGet());
    }

    /** Whoever has seen this sees every bridge's revision up to it. */
    public synchronized long revision() {
        return all.get();
    }

    public long revision(String bridge) {
        return byBridge.getOrDefault(bridge, 0L);
    }
}

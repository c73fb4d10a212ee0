package org.bearingwatch.monitor;

import static java.util.Objects.requireNonNull;

import io.micrometer.core.instrument.Counter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.kafka.streams.state.KeyValueIterator;
import org.apache.kafka.streams.state.KeyValueStore;
import org.bearingwatch.detection.BridgeMonitor;
import org.bearingwatch.detection.MonitorState;
import org.bearingwatch.messaging.Codec;
import org.bearingwatch.messaging.Topics;
import org.bearingwatch.model.reading.Measurement;
import org.bearingwatch.model.reading.MeasurementBatch;
import org.jspecify.annotations.Nullable;

/**
 * Keeps monitors as live objects, and their stored form as a snapshot plus the batches since. A batch is appended as
 * the bytes that it came in, so state is serialised once in many batches, yet every commit holds all of it.
 */
final class MonitorStore {
    static final int BATCHES_BETWEEN_SNAPSHOTS = 512;

    private static final int BYTES_BETWEEN_SNAPSHOTS = 512 << 10;
    private static final Codec<MonitorState> SNAPSHOT = new Codec<>(MonitorState.class);

    private final KeyValueStore<String, byte[]> store;
    private final Counter snapshots;
    private final Map<String, Entry> entries = new HashMap<>();

    private static final class Entry {
        final BridgeMonitor monitor;
        int journalBatches;
        int journalBytes;

        Entry(BridgeMonitor monitor) {
            this.monitor = monitor;
        }
    }

    MonitorStore(KeyValueStore<String, byte[]> store, Counter snapshots) {
        this.store = store;
        this.snapshots = snapshots;
        List<String> bridges = new ArrayList<>();
        try (KeyValueIterator<String, byte[]> all = store.all()) {
            all.forEachRemaining(entry -> bridges.add(entry.key));
        }
        bridges.stream().filter(key -> !key.contains("/")).forEach(this::reload);
    }

    /** Throws away the live monitor and rebuilds it from what is stored. */
    void reload(String bridge) {
        Entry entry;
        try {
            entry = new Entry(BridgeMonitor.resume(SNAPSHOT.decode(store.get(bridge))));
        } catch (IOException e) {
            throw new UncheckedIOException("the stored state of " + bridge + " cannot be read", e);
        }
        for (byte[] batch = next(bridge, entry); batch != null; batch = next(bridge, entry)) {
            assess(entry.monitor, Topics.MEASUREMENTS.decode(batch).orElseThrow());
            entry.journalBatches++;
            entry.journalBytes += batch.length;
        }
        // These were published in the transaction that stored the batches.
        entry.monitor.drainFindings();
        entry.monitor.drainMarks();
        entries.put(bridge, entry);
    }

    private byte @Nullable [] next(String bridge, Entry entry) {
        return store.get(journalKey(bridge, entry.journalBatches));
    }

    static void assess(BridgeMonitor monitor, MeasurementBatch batch) {
        for (Measurement measurement : batch.measurements()) {
            monitor.accept(measurement.sensor(), measurement.epochMillis(), measurement.raw());
        }
    }

    @Nullable
    BridgeMonitor find(String bridge) {
        Entry entry = entries.get(bridge);
        return entry == null ? null : entry.monitor;
    }

    List<String> bridges() {
        return List.copyOf(entries.keySet());
    }

    /** Records a batch that the bridge's monitor has just assessed. */
    void append(String bridge, byte[] batch) {
        Entry entry = requireNonNull(entries.get(bridge));
        // Bridges that send in step must not all be serialised in the same second.
        double share = 1 - Rota.phase(bridge) / 2;
        if (entry.journalBatches >= share * BATCHES_BETWEEN_SNAPSHOTS
                || entry.journalBytes + batch.length > share * BYTES_BETWEEN_SNAPSHOTS) {
            snapshot(bridge, entry.monitor);
        } else {
            store.put(journalKey(bridge, entry.journalBatches++), batch);
            entry.journalBytes += batch.length;
        }
    }

    /** Records a new monitor, or any change that did not come from a batch. */
    void snapshot(String bridge, BridgeMonitor monitor) {
        store.put(bridge, SNAPSHOT.encode(monitor.state()));
        Entry before = entries.put(bridge, new Entry(monitor));
        for (int index = 0; before != null && index < before.journalBatches; index++) {
            store.delete(journalKey(bridge, index));
        }
        snapshots.increment();
    }

    /** No id contains a slash. */
    private static String journalKey(String bridge, int index) {
        return bridge + "/" + index;
    }
}

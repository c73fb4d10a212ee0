package org.bearingwatch.alerting.plumbing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.kafka.common.serialization.Serdes;
import org.apache.kafka.streams.Topology;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.apache.kafka.streams.state.KeyValueIterator;
import org.apache.kafka.streams.state.KeyValueStore;
import org.apache.kafka.streams.state.Stores;
import org.bearingwatch.messaging.Codec;

/** A state store of versioned JSON. */
public final class Shelf<T> {
    private final KeyValueStore<String, byte[]> store;
    private final Codec<T> codec;

    public Shelf(ProcessorContext<String, byte[]> context, String name, Class<T> type) {
        this.store = context.getStateStore(name);
        this.codec = new Codec<>(type);
    }

    public static void declare(Topology topology, String processor, String... names) {
        for (String name : names) {
            topology.addStateStore(
                    Stores.keyValueStoreBuilder(
                            Stores.inMemoryKeyValueStore(name), Serdes.String(), Serdes.ByteArray()),
                    processor);
        }
    }

    public Optional<T> find(String key) {
        return Optional.ofNullable(store.get(key)).map(this::decode);
    }

    /** In the order of the keys. */
    public List<T> all() {
        return read(store.all());
    }

    public List<T> startingWith(String prefix) {
        return read(store.range(prefix, prefix + Character.MAX_VALUE));
    }

    private List<T> read(KeyValueIterator<String, byte[]> entries) {
        try (entries) {
            List<T> values = new ArrayList<>();
            entries.forEachRemaining(entry -> values.add(decode(entry.value)));
            return values;
        }
    }

    /** Writes nothing if that is stored already. */
    public void put(String key, T value) {
        byte[] bytes = codec.encode(value);
        if (!Arrays.equals(bytes, store.get(key))) {
            store.put(key, bytes);
        }
    }

    public void remove(String key) {
        store.delete(key);
    }

    private T decode(byte[] bytes) {
        try {
            return codec.decode(bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

package org.bearingwatch.reassessment;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.kafka.common.serialization.StringSerializer;
import org.apache.kafka.streams.state.KeyValueIterator;
import org.apache.kafka.streams.state.KeyValueStore;
import org.bearingwatch.messaging.Codec;

/** The values of one type in the state store, under {@code NAME/BRIDGE/} or {@code NAME/BRIDGE/ID}. */
final class Shelf<T> {
    private final KeyValueStore<String, byte[]> store;
    private final String prefix;
    private final Codec<T> codec;

    Shelf(KeyValueStore<String, byte[]> store, String name, Class<T> type) {
        this.store = store;
        this.prefix = name + "/";
        this.codec = new Codec<>(type);
    }

    Optional<T> find(String bridge) {
        return find(bridge, "");
    }

    Optional<T> find(String bridge, String id) {
        return Optional.ofNullable(store.get(key(bridge, id))).map(this::decode);
    }

    void put(String bridge, T value) {
        put(bridge, "", value);
    }

    void put(String bridge, String id, T value) {
        store.put(key(bridge, id), codec.encode(value));
    }

    void remove(String bridge) {
        remove(bridge, "");
    }

    void remove(String bridge, String id) {
        store.put(key(bridge, id), null);
    }

    List<T> of(String bridge) {
        return scan(key(bridge, ""));
    }

    List<T> all() {
        return scan(prefix);
    }

    private List<T> scan(String start) {
        List<T> values = new ArrayList<>();
        try (KeyValueIterator<String, byte[]> entries = store.prefixScan(start, new StringSerializer())) {
            entries.forEachRemaining(entry -> values.add(decode(entry.value)));
        }
        return values;
    }

    private String key(String bridge, String id) {
        return prefix + bridge + "/" + id;
    }

    private T decode(byte[] bytes) {
        try {
            return codec.decode(bytes);
        } catch (IOException e) {
            throw new UncheckedIOException("the state store's " + prefix + " cannot be read", e);
        }
    }
}

package org.bearingwatch.messaging;

import java.io.IOException;
import java.util.Optional;
import java.util.function.Function;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A topic whose values are versioned JSON of one type, and whose keys follow from the values. */
public final class Topic<T> {
    private static final Logger LOG = LoggerFactory.getLogger(Topic.class);

    private final TopicLayout layout;
    private final Codec<T> codec;
    private final Function<T, String> key;

    public Topic(TopicLayout layout, Class<T> type, Function<T, String> key) {
        this.layout = layout;
        this.codec = new Codec<>(type);
        this.key = key;
    }

    public String name() {
        return layout.name();
    }

    TopicLayout layout() {
        return layout;
    }

    public String key(T value) {
        return key.apply(value);
    }

    public byte[] encode(T value) {
        return codec.encode(value);
    }

    public ProducerRecord<String, byte[]> record(T value) {
        return new ProducerRecord<>(name(), key(value), encode(value));
    }

    /** Empty, and logged, for bytes that Bearingwatch did not write: one stray record must not stop the monitoring. */
    public Optional<T> decode(byte @Nullable [] bytes) {
        if (bytes == null) {
            return Optional.empty();
        }
        try {
            return Optional.of(codec.decode(bytes));
        } catch (IOException e) {
            LOG.error("Passed over a foreign record on {}: {}", name(), e.getMessage());
            return Optional.empty();
        }
    }
}

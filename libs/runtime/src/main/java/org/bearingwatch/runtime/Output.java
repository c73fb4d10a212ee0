package org.bearingwatch.runtime;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.apache.kafka.streams.Topology;
import org.apache.kafka.streams.processor.Cancellable;
import org.apache.kafka.streams.processor.PunctuationType;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.apache.kafka.streams.processor.api.Record;
import org.bearingwatch.messaging.Topic;
import org.jspecify.annotations.Nullable;

/** Publishes in the transaction of the record or tick at hand. Nobody sees that before its commit. */
public final class Output {
    /** Not at once, so that a storm of alerts is not a storm of transactions. */
    private static final Duration HASTE = Duration.ofMillis(20);

    private final ProcessorContext<String, byte[]> context;
    private @Nullable Cancellable earlyCommit;

    public Output(ProcessorContext<String, byte[]> context) {
        this.context = context;
    }

    public static void declare(Topology topology, String processor, Topic<?>... topics) {
        for (Topic<?> topic : topics) {
            topology.addSink(topic.name(), topic.name(), new StringSerializer(), new ByteArraySerializer(), processor);
        }
    }

    /** Brings the commit forward. */
    public <T> void publish(Topic<T> topic, T value) {
        publishRoutine(topic, value);
        if (earlyCommit == null) {
            earlyCommit = context.schedule(HASTE, PunctuationType.WALL_CLOCK_TIME, wallClock -> {
                requireNonNull(earlyCommit).cancel();
                earlyCommit = null;
                context.commit();
            });
        }
    }

    /** Waits for the next commit. */
    public <T> void publishRoutine(Topic<T> topic, T value) {
        context.forward(
                new Record<>(topic.key(value), topic.encode(value), context.currentSystemTimeMs()), topic.name());
    }
}

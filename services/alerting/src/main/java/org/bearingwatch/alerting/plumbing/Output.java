package org.bearingwatch.alerting.plumbing;

import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.apache.kafka.streams.Topology;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.apache.kafka.streams.processor.api.Record;
import org.bearingwatch.messaging.Topic;

/** Publishes in the transaction of the record or tick at hand. */
public final class Output {
    private final ProcessorContext<String, byte[]> context;

    public Output(ProcessorContext<String, byte[]> context) {
        this.context = context;
    }

    public static void declare(Topology topology, String processor, Topic<?>... topics) {
        for (Topic<?> topic : topics) {
            topology.addSink(topic.name(), topic.name(), new StringSerializer(), new ByteArraySerializer(), processor);
        }
    }

    public <T> void publish(Topic<T> topic, T value) {
        context.forward(
                new Record<>(topic.key(value), topic.encode(value), context.currentSystemTimeMs()), topic.name());
    }
}

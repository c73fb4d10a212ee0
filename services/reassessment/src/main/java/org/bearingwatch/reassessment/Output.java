package org.bearingwatch.reassessment;

import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.apache.kafka.streams.processor.api.Record;
import org.bearingwatch.messaging.Topic;

/** Publishes within the stream's transaction. */
record Output(ProcessorContext<String, byte[]> context) {
    <T> void publish(Topic<T> topic, T value) {
        context.forward(
                new Record<>(topic.key(value), topic.encode(value), context.currentSystemTimeMs()), topic.name());
    }
}

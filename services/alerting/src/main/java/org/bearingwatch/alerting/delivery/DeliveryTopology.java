package org.bearingwatch.alerting.delivery;

import static java.util.Objects.requireNonNull;

import io.micrometer.core.instrument.MeterRegistry;
import java.time.Instant;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.streams.Topology;
import org.apache.kafka.streams.processor.api.Processor;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.apache.kafka.streams.processor.api.Record;
import org.bearingwatch.alerting.plumbing.RoutingSource;
import org.bearingwatch.alerting.plumbing.Shelf;
import org.bearingwatch.alerting.plumbing.Ticker;
import org.bearingwatch.messaging.Topics;
import org.bearingwatch.runtime.Output;
import org.jspecify.annotations.Nullable;

/** Messages in, keyed by receiver, so that one instance serves each. Receipts out. */
public final class DeliveryTopology {
    private static final String COURIER = "courier";

    private DeliveryTopology() {}

    public static Topology build(RoutingSource routing, Transport transport, MeterRegistry metrics) {
        Topology topology = new Topology()
                .addSource("input", new StringDeserializer(), new ByteArrayDeserializer(), Topics.NOTIFICATIONS.name())
                .addProcessor(COURIER, () -> new CourierProcessor(routing, transport, metrics), "input");
        Shelf.declare(topology, COURIER, Courier.STORE, Firing.STORE);
        Output.declare(topology, COURIER, Topics.DELIVERIES, Topics.ALERT_EVENTS);
        return topology;
    }

    private static final class CourierProcessor implements Processor<String, byte[], String, byte[]> {
        private final RoutingSource source;
        private final Transport transport;
        private final MeterRegistry metrics;
        private @Nullable Task task;
        private @Nullable Courier courier;

        private record Task(ProcessorContext<String, byte[]> context, Ticker ticker) {}

        CourierProcessor(RoutingSource source, Transport transport, MeterRegistry metrics) {
            this.source = source;
            this.transport = transport;
            this.metrics = metrics;
        }

        @Override
        public void init(ProcessorContext<String, byte[]> context) {
            task = new Task(context, new Ticker(context, this::work));
            courier = null;
        }

        private Courier courier() {
            if (courier == null) {
                courier = new Courier(requireNonNull(task).context(), transport, metrics);
            }
            return courier;
        }

        @Override
        public void process(Record<String, byte[]> record) {
            Task at = requireNonNull(task);
            Instant now = Instant.ofEpochMilli(at.context().currentSystemTimeMs());
            Topics.NOTIFICATIONS
                    .decode(record.value())
                    .ifPresent(notification -> courier().accept(notification, now));
            if (work(now)) {
                at.ticker().hurry();
            }
        }

        private boolean work(Instant now) {
            return source.routing().map(routing -> courier().work(routing, now)).orElse(false);
        }
    }
}

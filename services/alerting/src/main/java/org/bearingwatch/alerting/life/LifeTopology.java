package org.bearingwatch.alerting.life;

import io.micrometer.core.instrument.MeterRegistry;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.streams.Topology;
import org.bearingwatch.alerting.plumbing.RoutingSource;
import org.bearingwatch.alerting.plumbing.Shelf;
import org.bearingwatch.messaging.Topics;
import org.bearingwatch.runtime.Output;

/** Everything keyed by bridge goes in. Alerts, their audit trail and the messages to deliver come out. */
public final class LifeTopology {
    private static final String LIFE = "life";

    private LifeTopology() {}

    public static Topology build(RoutingSource routing, MeterRegistry metrics) {
        Topology topology = new Topology()
                .addSource(
                        "input",
                        new StringDeserializer(),
                        new ByteArrayDeserializer(),
                        Topics.FINDINGS.name(),
                        Topics.ALERT_COMMANDS.name(),
                        Topics.MAINTENANCE.name(),
                        Topics.BRIDGES.name(),
                        Topics.STATUS.name())
                .addProcessor(LIFE, () -> new LifeProcessor(routing, metrics), "input");
        Shelf.declare(topology, LIFE, Records.ALERTS, Records.CASES, Records.SITES, Records.WINDOWS);
        Output.declare(topology, LIFE, Topics.ALERTS, Topics.ALERT_EVENTS, Topics.NOTIFICATIONS);
        return topology;
    }
}

package org.bearingwatch.alerting;

import io.micrometer.core.instrument.MeterRegistry;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.Serdes;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.apache.kafka.streams.Topology;
import org.apache.kafka.streams.state.Stores;
import org.bearingwatch.messaging.Topics;
import org.bearingwatch.runtime.Job;
import org.bearingwatch.runtime.ServiceSettings;
import org.bearingwatch.runtime.StreamsJob;

/** Findings and people's commands in, both keyed by bridge; alerts out, keyed by their id. */
@Singleton
final class AlertingTopology {
    static final String STORE = "alerts";

    static Topology build(MeterRegistry registry) {
        StringDeserializer keys = new StringDeserializer();
        ByteArrayDeserializer bytes = new ByteArrayDeserializer();
        return new Topology()
                .addSource("findings", keys, bytes, Topics.FINDINGS.name())
                .addSource("commands", keys, bytes, Topics.ALERT_COMMANDS.name())
                .addProcessor("life", () -> new AlertProcessor(registry), "findings", "commands")
                .addStateStore(
                        Stores.keyValueStoreBuilder(
                                Stores.inMemoryKeyValueStore(STORE), Serdes.String(), Serdes.ByteArray()),
                        "life")
                .addSink("alerts-out", Topics.ALERTS.name(), new StringSerializer(), new ByteArraySerializer(), "life");
    }

    @Produces
    @Singleton
    Job job(ServiceSettings settings, MeterRegistry registry) {
        return new StreamsJob("alerting", build(registry), settings, registry);
    }
}

package org.bearingwatch.monitor;

import io.micrometer.core.instrument.MeterRegistry;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.Serdes;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.streams.Topology;
import org.apache.kafka.streams.state.Stores;
import org.bearingwatch.messaging.Topics;
import org.bearingwatch.runtime.Job;
import org.bearingwatch.runtime.Output;
import org.bearingwatch.runtime.ServiceSettings;
import org.bearingwatch.runtime.StreamsJob;

/** Descriptions and measurements in, findings, marks, status and diagnoses out. Every topic is keyed by bridge. */
@Singleton
final class MonitorTopology {
    static final String STORE = "bridges";

    static Topology build(MeterRegistry registry) {
        StringDeserializer keysIn = new StringDeserializer();
        ByteArrayDeserializer bytesIn = new ByteArrayDeserializer();
        Topology topology = new Topology()
                .addSource("descriptions", keysIn, bytesIn, Topics.BRIDGES.name())
                .addSource("measurements", keysIn, bytesIn, Topics.MEASUREMENTS.name())
                .addProcessor("checks", () -> new MonitorProcessor(registry), "descriptions", "measurements")
                .addStateStore(
                        Stores.keyValueStoreBuilder(
                                Stores.persistentKeyValueStore(STORE), Serdes.String(), Serdes.ByteArray()),
                        "checks");
        Output.declare(topology, "checks", Topics.FINDINGS, Topics.MARKS, Topics.STATUS, Topics.DIAGNOSES);
        return topology;
    }

    @Produces
    @Singleton
    Job job(ServiceSettings settings, MeterRegistry registry) {
        return StreamsJob.withRocksDb("monitor", build(registry), settings, registry);
    }
}

package org.bearingwatch.monitor;

import io.micrometer.core.instrument.MeterRegistry;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.Serdes;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.apache.kafka.streams.StreamsConfig;
import org.apache.kafka.streams.Topology;
import org.apache.kafka.streams.state.Stores;
import org.bearingwatch.messaging.Topic;
import org.bearingwatch.messaging.Topics;
import org.bearingwatch.runtime.Job;
import org.bearingwatch.runtime.ServiceSettings;
import org.bearingwatch.runtime.StreamsJob;
import org.rocksdb.NativeLibraryLoader;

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
        for (Topic<?> output : List.of(Topics.FINDINGS, Topics.MARKS, Topics.STATUS, Topics.DIAGNOSES)) {
            topology.addSink(output.name(), output.name(), new StringSerializer(), new ByteArraySerializer(), "checks");
        }
        return topology;
    }

    @Produces
    @Singleton
    Job job(ServiceSettings settings, MeterRegistry registry) throws IOException {
        // In the temporary folder each crash would leave a copy behind, and a container may forbid running it there.
        NativeLibraryLoader.getInstance()
                .loadLibrary(Files.createDirectories(settings.stateDirectory())
                        .toAbsolutePath()
                        .toString());
        return new StreamsJob(
                "monitor",
                build(registry),
                settings,
                registry,
                Map.of(
                        StreamsConfig.COMMIT_INTERVAL_MS_CONFIG,
                        "500",
                        StreamsConfig.ROCKSDB_CONFIG_SETTER_CLASS_CONFIG,
                        SmallRocksDb.class.getName()));
    }
}

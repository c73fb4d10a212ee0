package org.bearingwatch.reassessment;

import io.micrometer.core.instrument.MeterRegistry;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.stream.Stream;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.Serdes;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.streams.Topology;
import org.apache.kafka.streams.state.Stores;
import org.bearingwatch.messaging.Topic;
import org.bearingwatch.messaging.Topics;
import org.bearingwatch.runtime.Job;
import org.bearingwatch.runtime.Output;
import org.bearingwatch.runtime.ServiceSettings;
import org.bearingwatch.runtime.StreamsJob;

/** What can call for a reassessment in; jobs, reports and the findings that follow out. All are keyed by bridge. */
@Singleton
final class ReassessmentTopology {
    static final String STORE = "records";
    private static final String PROCESSOR = "desk";

    /** @param workers run the attempts, so that no slow answer holds up the stream or its transaction */
    static Topology build(Reporter reporter, Executor workers, MeterRegistry registry) {
        String[] sources = Stream.of(
                        Topics.BRIDGES,
                        Topics.FINDINGS,
                        Topics.DIAGNOSES,
                        Topics.STATUS,
                        Topics.INSPECTIONS,
                        Topics.REASSESSMENT_REQUESTS)
                .map(Topic::name)
                .toArray(String[]::new);
        Topology topology = new Topology()
                .addSource("events", new StringDeserializer(), new ByteArrayDeserializer(), sources)
                .addProcessor(PROCESSOR, () -> new ReassessmentProcessor(reporter, workers, registry), "events")
                // On disk, because it holds every bridge's last report.
                .addStateStore(
                        Stores.keyValueStoreBuilder(
                                Stores.persistentKeyValueStore(STORE), Serdes.String(), Serdes.ByteArray()),
                        PROCESSOR);
        Output.declare(topology, PROCESSOR, Topics.REASSESSMENTS, Topics.REPORTS, Topics.FINDINGS);
        return topology;
    }

    @Produces
    @Singleton
    Job job(ServiceSettings settings, HistoryReporter reporter, MeterRegistry registry) {
        Executor workers = Executors.newCachedThreadPool(work -> {
            Thread thread = new Thread(work, "reassessment-worker");
            thread.setDaemon(true);
            return thread;
        });
        return StreamsJob.withRocksDb("reassessment", build(reporter, workers, registry), settings, registry);
    }
}

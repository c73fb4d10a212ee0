package org.bearingwatch.runtime;

import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.binder.kafka.KafkaStreamsMetrics;
import java.time.Duration;
import java.util.Map;
import java.util.Properties;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.config.TopicConfig;
import org.apache.kafka.streams.KafkaStreams;
import org.apache.kafka.streams.StreamsConfig;
import org.apache.kafka.streams.Topology;
import org.apache.kafka.streams.errors.StreamsUncaughtExceptionHandler.StreamThreadExceptionResponse;
import org.bearingwatch.messaging.Cluster;
import org.bearingwatch.messaging.Replication;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A Kafka Streams topology, run exactly once. */
public final class StreamsJob implements Job {
    private static final Logger LOG = LoggerFactory.getLogger(StreamsJob.class);

    private final String name;
    private final KafkaStreams streams;
    private final KafkaStreamsMetrics metrics;
    private final MeterRegistry registry;

    /** @param name part of the consumer group's and the changelogs' names, so it can never change */
    public StreamsJob(String name, Topology topology, ServiceSettings service, MeterRegistry registry) {
        this(name, topology, service, registry, Map.of());
    }

    /** For a topology whose stores are on disk. */
    public static StreamsJob withRocksDb(
            String name, Topology topology, ServiceSettings service, MeterRegistry registry) {
        SmallRocksDb.loadLibraryInto(service.stateDirectory());
        return new StreamsJob(
                name,
                topology,
                service,
                registry,
                Map.of(StreamsConfig.ROCKSDB_CONFIG_SETTER_CLASS_CONFIG, SmallRocksDb.class.getName()));
    }

    private StreamsJob(
            String name, Topology topology, ServiceSettings service, MeterRegistry registry, Map<String, String> own) {
        Properties settings = settings(name, service);
        settings.putAll(own);
        this.name = name;
        this.registry = registry;
        this.streams = new KafkaStreams(topology, settings);
        this.metrics = new KafkaStreamsMetrics(streams);
        streams.setUncaughtExceptionHandler(failure -> {
            LOG.error("{} failed", name, failure);
            return failure.getCause() instanceof KafkaException
                    ? StreamThreadExceptionResponse.REPLACE_THREAD
                    : StreamThreadExceptionResponse.SHUTDOWN_CLIENT;
        });
    }

    private static Properties settings(String name, ServiceSettings service) {
        Properties settings = service.cluster().transactionalProducerSettings();
        settings.putAll(Cluster.membership(service.instance()));
        settings.put(StreamsConfig.APPLICATION_ID_CONFIG, "bearingwatch." + name);
        settings.put(StreamsConfig.PROCESSING_GUARANTEE_CONFIG, StreamsConfig.EXACTLY_ONCE_V2);
        // A transaction costs the broker a dozen requests. Output brings the commit forward for what is urgent.
        settings.put(StreamsConfig.COMMIT_INTERVAL_MS_CONFIG, 1_000);
        // A timer fires only between polls, and an alert passes several.
        settings.put(StreamsConfig.POLL_MS_CONFIG, 25);
        settings.put(StreamsConfig.producerPrefix(ProducerConfig.BUFFER_MEMORY_CONFIG), 2L * Cluster.MAX_RECORD_BYTES);
        // Fetches count compressed bytes, and what is polled waits in memory.
        settings.put(StreamsConfig.consumerPrefix(ConsumerConfig.MAX_PARTITION_FETCH_BYTES_CONFIG), 256 << 10);
        // A new instance gets work at the next of these, once it has caught up. The default is ten minutes.
        settings.put(StreamsConfig.PROBING_REBALANCE_INTERVAL_MS_CONFIG, 60_000);
        settings.put(StreamsConfig.STATE_DIR_CONFIG, service.stateDirectory().toString());
        settings.put(
                StreamsConfig.topicPrefix(TopicConfig.MAX_MESSAGE_BYTES_CONFIG),
                Integer.toString(Cluster.MAX_RECORD_BYTES));
        settings.put(StreamsConfig.topicPrefix(TopicConfig.SEGMENT_BYTES_CONFIG), Integer.toString(32 << 20));
        Replication replication = service.cluster().replication();
        settings.put(StreamsConfig.REPLICATION_FACTOR_CONFIG, replication.copies());
        settings.put(
                StreamsConfig.topicPrefix(TopicConfig.MIN_IN_SYNC_REPLICAS_CONFIG),
                Integer.toString(replication.inSync()));
        return settings;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public void start() {
        streams.start();
        metrics.bindTo(registry);
    }

    @Override
    public void stop() {
        metrics.close();
        streams.close(Duration.ofSeconds(5));
    }

    @Override
    public boolean isReady() {
        return streams.state() == KafkaStreams.State.RUNNING;
    }

    @Override
    public boolean isAlive() {
        return !streams.state().hasStartedOrFinishedShuttingDown();
    }
}

package org.bearingwatch.runtime;

import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.binder.kafka.KafkaStreamsMetrics;
import java.time.Duration;
import java.util.Properties;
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
        this.name = name;
        this.registry = registry;
        this.streams = new KafkaStreams(topology, settings(name, service));
        this.metrics = new KafkaStreamsMetrics(streams);
        streams.setUncaughtExceptionHandler(failure -> {
            LOG.error("{} failed", name, failure);
            return failure.getCause() instanceof KafkaException
                    ? StreamThreadExceptionResponse.REPLACE_THREAD
                    : StreamThreadExceptionResponse.SHUTDOWN_CLIENT;
        });
    }

    private static Properties settings(String name, ServiceSettings service) {
        Properties settings = service.cluster().producerSettings();
        settings.putAll(Cluster.membership(service.instance()));
        settings.put(StreamsConfig.APPLICATION_ID_CONFIG, "bearingwatch." + name);
        settings.put(StreamsConfig.PROCESSING_GUARANTEE_CONFIG, StreamsConfig.EXACTLY_ONCE_V2);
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

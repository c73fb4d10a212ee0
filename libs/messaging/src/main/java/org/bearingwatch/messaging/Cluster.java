package org.bearingwatch.messaging;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import org.apache.kafka.clients.CommonClientConfigs;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.config.TopicConfig;
import org.apache.kafka.common.errors.InterruptException;
import org.apache.kafka.common.errors.TopicExistsException;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;

/** A Kafka cluster, and the client settings that all of Bearingwatch shares. */
public record Cluster(String servers) {
    /** The largest record on any topic. */
    public static final int MAX_RECORD_BYTES = 8 << 20;

    /** For topics keyed by bridge or alert: how many instances of a service can share the work. */
    private static final int PARTITIONS = 4;

    /** How long a dead instance keeps its partitions. */
    private static final int SESSION_TIMEOUT_MS = 10_000;

    public Properties clientSettings() {
        Properties settings = new Properties();
        settings.put(CommonClientConfigs.BOOTSTRAP_SERVERS_CONFIG, servers);
        settings.put(CommonClientConfigs.ENABLE_METRICS_PUSH_CONFIG, false);
        return settings;
    }

    public Properties producerSettings() {
        Properties settings = clientSettings();
        settings.put(ProducerConfig.MAX_REQUEST_SIZE_CONFIG, MAX_RECORD_BYTES);
        settings.put(ProducerConfig.COMPRESSION_TYPE_CONFIG, "lz4");
        settings.put(ProducerConfig.BATCH_SIZE_CONFIG, 128 << 10);
        settings.put(ProducerConfig.LINGER_MS_CONFIG, 5);
        return settings;
    }

    /** For a writer whose own sender is waiting, so it gives up within seconds. */
    public Properties impatientProducerSettings() {
        Properties settings = producerSettings();
        settings.put(ProducerConfig.MAX_BLOCK_MS_CONFIG, 4_000);
        settings.put(ProducerConfig.REQUEST_TIMEOUT_MS_CONFIG, 5_000);
        settings.put(ProducerConfig.DELIVERY_TIMEOUT_MS_CONFIG, 6_000);
        return settings;
    }

    public static KafkaProducer<String, byte[]> producer(Properties settings) {
        return new KafkaProducer<>(settings, new StringSerializer(), new ByteArraySerializer());
    }

    /** Committed records only, from the start, with no commits behind the caller's back. */
    public Properties consumerSettings() {
        Properties settings = clientSettings();
        settings.put(ConsumerConfig.ISOLATION_LEVEL_CONFIG, "read_committed");
        settings.put(ConsumerConfig.AUTO_OFFSET_RESET_CONFIG, "earliest");
        settings.put(ConsumerConfig.ENABLE_AUTO_COMMIT_CONFIG, false);
        settings.put(ConsumerConfig.ALLOW_AUTO_CREATE_TOPICS_CONFIG, false);
        return settings;
    }

    /** An instance that restarts under the same name gets its partitions back at once. */
    public static Properties membership(String instance) {
        Properties settings = new Properties();
        settings.put(ConsumerConfig.GROUP_INSTANCE_ID_CONFIG, instance);
        settings.put(ConsumerConfig.SESSION_TIMEOUT_MS_CONFIG, SESSION_TIMEOUT_MS);
        return settings;
    }

    /** For a member of the consumer group {@code group}. */
    public Properties consumerSettings(String group, String instance) {
        Properties settings = consumerSettings();
        settings.put(ConsumerConfig.GROUP_ID_CONFIG, group);
        settings.putAll(membership(instance));
        return settings;
    }

    public static KafkaConsumer<String, byte[]> consumer(Properties settings) {
        return new KafkaConsumer<>(settings, new StringDeserializer(), new ByteArrayDeserializer());
    }

    /**
     * Creates the topics that are missing and leaves the others as they are.
     *
     * @throws KafkaException if the cluster does not answer within a minute
     */
    public void createTopics() {
        try (Admin admin = Admin.create(clientSettings())) {
            Set<String> present = admin.listTopics().names().get();
            List<NewTopic> missing = Topics.all().stream()
                    .filter(layout -> !present.contains(layout.name()))
                    .map(Cluster::newTopic)
                    .toList();
            for (Future<Void> creation : admin.createTopics(missing).values().values()) {
                awaitCreation(creation);
            }
        } catch (ExecutionException e) {
            throw new KafkaException("could not create the topics on " + servers + ": " + e.getMessage(), e);
        } catch (InterruptedException e) {
            throw new InterruptException(e);
        }
    }

    private static void awaitCreation(Future<Void> creation) throws InterruptedException, ExecutionException {
        try {
            creation.get();
        } catch (ExecutionException e) {
            // Services start together, and another may have been quicker.
            if (!(e.getCause() instanceof TopicExistsException)) {
                throw e;
            }
        }
    }

    private static NewTopic newTopic(TopicLayout layout) {
        Map<String, String> settings = new HashMap<>();
        settings.put(TopicConfig.MAX_MESSAGE_BYTES_CONFIG, Integer.toString(MAX_RECORD_BYTES));
        // Retention goes by this timestamp, so a producer must not be able to put a measurement time there.
        settings.put(TopicConfig.MESSAGE_TIMESTAMP_TYPE_CONFIG, "LogAppendTime");
        settings.putAll(
                switch (layout.retention()) {
                    case THIRTY_DAYS ->
                        Map.of(
                                TopicConfig.RETENTION_MS_CONFIG,
                                Long.toString(Duration.ofDays(30).toMillis()));
                    case FOREVER -> Map.of(TopicConfig.RETENTION_MS_CONFIG, "-1");
                    case LATEST_PER_KEY ->
                        Map.of(
                                TopicConfig.CLEANUP_POLICY_CONFIG,
                                TopicConfig.CLEANUP_POLICY_COMPACT,
                                TopicConfig.SEGMENT_BYTES_CONFIG,
                                Integer.toString(32 << 20));
                });
        return new NewTopic(layout.name(), Optional.of(layout.ordered() ? 1 : PARTITIONS), Optional.empty())
                .configs(settings);
    }
}

package org.bearingwatch.messaging;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import org.apache.kafka.clients.CommonClientConfigs;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;

/** A Kafka cluster, and the client settings that all of Bearingwatch shares. */
public final class Cluster {
    /** The largest record on any topic. */
    public static final int MAX_RECORD_BYTES = 8 << 20;

    /** Names a Kafka client properties file with the settings for TLS and SASL. */
    public static final String CONFIG_VARIABLE = "BEARINGWATCH_KAFKA_CONFIG";

    static final String REPLICATION_VARIABLE = "BEARINGWATCH_KAFKA_REPLICATION";

    private static final String PARTITIONS_VARIABLE = "BEARINGWATCH_KAFKA_PARTITIONS";
    private static final int USUAL_PARTITIONS = 4;

    /** How long a dead instance keeps its partitions. */
    private static final int SESSION_TIMEOUT_MS = 10_000;

    private final String servers;
    private final Optional<KafkaSecurity> security;
    private final Optional<Replication> replication;
    private final int partitions;

    /** Without TLS or SASL, as the local broker is. For a cluster that the user names, see {@link #configured}. */
    public Cluster(String servers) {
        this(servers, Optional.empty(), Optional.empty(), USUAL_PARTITIONS);
    }

    private Cluster(
            String servers, Optional<KafkaSecurity> security, Optional<Replication> replication, int partitions) {
        this.partitions = partitions;
        this.servers = servers;
        this.security = security;
        this.replication = replication;
    }

    /**
     * With the security, the replication and the partitions that the environment's variables ask for.
     *
     * @throws KafkaException if one of them cannot be used
     */
    public static Cluster configured(String servers, Map<String, String> environment) {
        return new Cluster(
                servers,
                variable(environment, CONFIG_VARIABLE).map(file -> new KafkaSecurity(Path.of(file))),
                variable(environment, REPLICATION_VARIABLE).map(Cluster::parseReplication),
                variable(environment, PARTITIONS_VARIABLE)
                        .map(Cluster::parsePartitions)
                        .orElse(USUAL_PARTITIONS));
    }

    private static Optional<String> variable(Map<String, String> environment, String name) {
        return Optional.ofNullable(environment.get(name)).filter(value -> !value.isBlank());
    }

    private static Replication parseReplication(String copies) {
        if (!copies.matches("[1-9]")) {
            throw new KafkaException(REPLICATION_VARIABLE + " takes a number from 1 to 9.");
        }
        return new Replication(Integer.parseInt(copies));
    }

    private static int parsePartitions(String count) {
        if (!count.matches("[1-9]\\d{0,2}")) {
            throw new KafkaException(PARTITIONS_VARIABLE + " takes a number from 1 to 999.");
        }
        return Integer.parseInt(count);
    }

    /** For a new installation's topics that are keyed by bridge or alert: how many instances can share the work. */
    int chosenPartitions() {
        return partitions;
    }

    /** Makes a child process use this cluster, whatever its working directory and whatever it has inherited. */
    public void exportTo(Map<String, String> environment) {
        environment.put("BEARINGWATCH_KAFKA", servers);
        environment.put(
                CONFIG_VARIABLE, security.map(found -> found.file().toString()).orElse(""));
        environment.put(
                REPLICATION_VARIABLE,
                replication.map(found -> Integer.toString(found.copies())).orElse(""));
    }

    public String servers() {
        return servers;
    }

    Optional<Replication> chosenReplication() {
        return replication;
    }

    /** How Kafka's own tools reach it. */
    String toolOptions() {
        return "--bootstrap-server " + shellWord(servers)
                + security.map(found ->
                                " --command-config " + shellWord(found.file().toString()))
                        .orElse("");
    }

    private static String shellWord(String text) {
        return text.matches("[\\w.,:/-]+") ? text : "'" + text.replace("'", "'\\''") + "'";
    }

    public Properties clientSettings() {
        Properties settings = new Properties();
        security.ifPresent(found -> found.addTo(settings));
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

    /** Nobody reads a record before its commit, which sends it. Until then it waits, and saves the broker requests. */
    public Properties transactionalProducerSettings() {
        Properties settings = producerSettings();
        settings.put(ProducerConfig.LINGER_MS_CONFIG, 1_000);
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
        try (TopicAdmin admin = new TopicAdmin(this)) {
            admin.createMissing();
        }
    }

    /** What is wrong with the topics, Kafka Streams' changelogs included, the worst first. Throws as {@link #createTopics} does. */
    public List<TopicFault> topicFaults() {
        try (TopicAdmin admin = new TopicAdmin(this)) {
            return admin.faults();
        }
    }

    /** For new topics: as configured, or else by the number of brokers. Throws as {@link #createTopics} does. */
    public Replication replication() {
        try (TopicAdmin admin = new TopicAdmin(this)) {
            return admin.replication();
        }
    }

    /** @throws KafkaException with the reason, unless a broker answers in time and accepts this client */
    public void requireAnswer(Duration patience) {
        try (TopicAdmin admin = new TopicAdmin(this)) {
            admin.brokers(patience);
        }
    }
}

package org.bearingwatch.messaging;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.function.Consumer;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.TimeoutException;

/** Reads all partitions of a topic from the start, outside any consumer group. Not thread-safe. */
public final class TopicReader<T> implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofSeconds(30);

    private final Topic<T> topic;
    private final KafkaConsumer<String, byte[]> consumer;
    private List<TopicPartition> partitions = List.of();

    /** A value and where it stands. */
    public record Entry<T>(T value, int partition, long offset) {}

    public TopicReader(Cluster cluster, Topic<T> topic) {
        // A request for the end offsets queues behind a waiting fetch.
        this(cluster, topic, Duration.ofMillis(100));
    }

    /** For one that catches up once and then only polls. Its fetches wait long, because each empty one costs the broker. */
    public static <T> TopicReader<T> following(Cluster cluster, Topic<T> topic) {
        return new TopicReader<>(cluster, topic, Duration.ofSeconds(3));
    }

    private TopicReader(Cluster cluster, Topic<T> topic, Duration fetchWait) {
        this.topic = topic;
        Properties settings = cluster.consumerSettings();
        settings.put(ConsumerConfig.FETCH_MAX_WAIT_MS_CONFIG, (int) fetchWait.toMillis());
        this.consumer = Cluster.consumer(settings);
    }

    /**
     * The one value at a place that an {@link Entry} gave.
     *
     * @throws KafkaException if the cluster does not answer, or no longer holds it
     */
    public static <T> T fetch(Cluster cluster, Topic<T> topic, int partition, long offset) {
        Properties settings = cluster.consumerSettings();
        // The broker always sends one whole batch, however small the limit.
        settings.put(ConsumerConfig.MAX_PARTITION_FETCH_BYTES_CONFIG, 1);
        settings.put(ConsumerConfig.FETCH_MAX_WAIT_MS_CONFIG, 20);
        try (KafkaConsumer<String, byte[]> consumer = Cluster.consumer(settings)) {
            TopicPartition place = new TopicPartition(topic.name(), partition);
            consumer.assign(List.of(place));
            consumer.seek(place, offset);
            return consumer.poll(PATIENCE).records(place).stream()
                    .filter(record -> record.offset() == offset)
                    .findFirst()
                    .flatMap(record -> topic.decode(record.value()))
                    .orElseThrow(() -> new KafkaException("could not read offset " + offset + " of " + place));
        }
    }

    /** Hands over what arrives within {@code timeout}. */
    public void poll(Duration timeout, Consumer<Entry<T>> handler) {
        assign();
        for (ConsumerRecord<String, byte[]> record : consumer.poll(timeout)) {
            topic.decode(record.value())
                    .ifPresent(value -> handler.accept(new Entry<>(value, record.partition(), record.offset())));
        }
    }

    /**
     * Hands over everything that was committed before this call.
     *
     * @throws KafkaException if the cluster stops answering
     */
    public void catchUp(Consumer<Entry<T>> handler) {
        assign();
        Map<TopicPartition, Long> ends = consumer.endOffsets(partitions, PATIENCE);
        long deadline = 0;
        long before = -1;
        for (long behind = behind(ends); behind > 0; behind = behind(ends)) {
            if (behind != before) {
                before = behind;
                deadline = System.nanoTime() + PATIENCE.toNanos();
            } else if (System.nanoTime() > deadline) {
                throw new TimeoutException("no progress in reading " + topic.name());
            }
            poll(Duration.ofMillis(20), handler);
        }
    }

    private long behind(Map<TopicPartition, Long> ends) {
        return ends.entrySet().stream()
                .mapToLong(end -> Math.max(0, end.getValue() - consumer.position(end.getKey(), PATIENCE)))
                .sum();
    }

    private void assign() {
        if (partitions.isEmpty()) {
            partitions = consumer.partitionsFor(topic.name(), PATIENCE).stream()
                    .map(partition -> new TopicPartition(topic.name(), partition.partition()))
                    .toList();
            if (partitions.isEmpty()) {
                throw new KafkaException("topic " + topic.name() + " does not exist");
            }
            consumer.assign(partitions);
        }
    }

    @Override
    public void close() {
        consumer.close(CloseOptions.timeout(Duration.ZERO));
    }
}

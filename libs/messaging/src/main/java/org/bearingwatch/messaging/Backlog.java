package org.bearingwatch.messaging;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.TimeoutException;

/**
 * Tells whether other services have yet to read records of one bridge. Offsets alone cannot: a transaction's marker
 * takes one, and no reader need commit past it. Not thread-safe. Each method throws a {@link KafkaException} if the
 * cluster does not answer.
 */
public final class Backlog implements AutoCloseable {
    /** Followed by the identity of the store. */
    public static final String HISTORY_GROUP_PREFIX = "bearingwatch.history.";

    public static final String MONITOR_GROUP = "bearingwatch.monitor";
    private static final Duration PATIENCE = Duration.ofSeconds(15);

    private final Groups consumerGroups;
    private final KafkaConsumer<String, byte[]> consumer;
    private final String bridge;
    private final int partition;

    /** The offsets from {@code from} up to, but without, {@code until}. */
    public record Stretch(TopicPartition place, long from, long until) {}

    public Backlog(Cluster cluster, String bridge, int partition) {
        Properties settings = cluster.consumerSettings();
        settings.put(ConsumerConfig.FETCH_MAX_WAIT_MS_CONFIG, 20);
        settings.put(ConsumerConfig.MAX_PARTITION_FETCH_BYTES_CONFIG, 128 << 10);
        this.consumer = Cluster.consumer(settings);
        this.consumerGroups = new Groups(cluster, PATIENCE);
        this.bridge = bridge;
        this.partition = partition;
    }

    /** The consumer groups with members whose names start so. */
    public List<String> activeGroups(String prefix) {
        return consumerGroups.active(prefix);
    }

    /** From where the slowest of the groups has got to, to the present end. */
    public Stretch unread(List<String> groups, Topic<?> topic) {
        return toEnd(stillUnread(groups, new Stretch(new TopicPartition(topic.name(), partition), 0, 0)));
    }

    /** With its start moved to where the slowest of the groups has got to. */
    public Stretch stillUnread(List<String> groups, Stretch stretch) {
        long slowest = groups.stream()
                .map(consumerGroups::committed)
                .mapToLong(offsets -> Optional.ofNullable(offsets.get(stretch.place()))
                        .map(OffsetAndMetadata::offset)
                        .orElse(0L))
                .min()
                .orElse(0);
        return new Stretch(stretch.place(), slowest, stretch.until());
    }

    /** With its end moved to the present end of the partition. */
    public Stretch toEnd(Stretch stretch) {
        // The client logs a warning for a partition that it is not assigned.
        consumer.assign(List.of(stretch.place()));
        Long end = consumer.endOffsets(List.of(stretch.place()), PATIENCE).get(stretch.place());
        return new Stretch(stretch.place(), stretch.from(), requireNonNull(end));
    }

    /** Whether the stretch has a committed record of the bridge that reached Kafka by that time. */
    public boolean holds(Stretch stretch, Instant appendedBy) {
        consumer.assign(List.of(stretch.place()));
        consumer.seek(stretch.place(), stretch.from());
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        while (consumer.position(stretch.place(), PATIENCE) < stretch.until()) {
            if (System.nanoTime() - deadline > 0) {
                throw new TimeoutException("no progress in reading " + stretch.place());
            }
            for (ConsumerRecord<String, byte[]> record : consumer.poll(Duration.ofMillis(50))) {
                if (record.offset() >= stretch.until()
                        || Instant.ofEpochMilli(record.timestamp()).isAfter(appendedBy)) {
                    return false;
                }
                if (bridge.equals(record.key())) {
                    return true;
                }
                deadline = System.nanoTime() + PATIENCE.toNanos();
            }
        }
        return false;
    }

    @Override
    public void close() {
        consumerGroups.close();
        consumer.close();
    }
}

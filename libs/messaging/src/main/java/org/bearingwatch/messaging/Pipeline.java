package org.bearingwatch.messaging;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.Stream;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.bearingwatch.model.Labelled;

/** Tells from Kafka alone whether each service is running and keeping up. Not thread-safe. */
public final class Pipeline implements AutoCloseable {
    /** A service that is further behind than this no longer counts as keeping up. */
    private static final Duration TOLERATED_LAG = Duration.ofSeconds(60);

    private static final Duration PATIENCE = Duration.ofSeconds(5);

    private final Groups groups;
    private final KafkaConsumer<String, byte[]> consumer;
    private final Clock clock;

    public enum Stage implements Labelled {
        INGEST("bearingwatch.ingest", Topics.READINGS.name()),
        MONITOR(Backlog.MONITOR_GROUP, Topics.MEASUREMENTS.name()),
        ALERTING("bearingwatch.alerting", Topics.FINDINGS.name()),
        DELIVERY("bearingwatch.delivery", Topics.NOTIFICATIONS.name()),
        HISTORY(Backlog.HISTORY_GROUP_PREFIX, Topics.MEASUREMENTS.name()),
        REASSESSMENT("bearingwatch.reassessment", Topics.FINDINGS.name());

        private final String groupPrefix;
        private final String input;

        Stage(String groupPrefix, String input) {
            this.groupPrefix = groupPrefix;
            this.input = input;
        }
    }

    /** @param lag how long its oldest unread record has waited; zero for a service that is not running */
    public record Health(Stage stage, boolean running, Duration lag) {
        public boolean keepsUp() {
            return running && lag.compareTo(TOLERATED_LAG) <= 0;
        }
    }

    public Pipeline(Cluster cluster, Clock clock) {
        Properties settings = cluster.consumerSettings();
        settings.put(ConsumerConfig.FETCH_MAX_WAIT_MS_CONFIG, 20);
        settings.put(ConsumerConfig.MAX_PARTITION_FETCH_BYTES_CONFIG, 16 << 10);
        this.consumer = Cluster.consumer(settings);
        this.groups = new Groups(cluster, PATIENCE);
        this.clock = clock;
    }

    /**
     * One entry for each stage, in their order.
     *
     * @throws KafkaException if the cluster does not answer
     */
    public List<Health> check() {
        List<String> running = groups.active("");
        return Stream.of(Stage.values()).map(stage -> check(stage, running)).toList();
    }

    private Health check(Stage stage, List<String> activeGroups) {
        List<Duration> lags = activeGroups.stream()
                .filter(group -> group.startsWith(stage.groupPrefix))
                .map(group -> lag(group, stage.input))
                .toList();
        return new Health(
                stage,
                !lags.isEmpty(),
                lags.stream().max(Comparator.naturalOrder()).orElse(Duration.ZERO));
    }

    private Duration lag(String group, String topic) {
        Map<TopicPartition, OffsetAndMetadata> committed = groups.committed(group);
        List<TopicPartition> places = consumer.partitionsFor(topic, PATIENCE).stream()
                .map(partition -> new TopicPartition(topic, partition.partition()))
                .toList();
        consumer.assign(places);
        Instant now = clock.instant();
        Instant oldest = now;
        for (Map.Entry<TopicPartition, Long> end :
                consumer.endOffsets(places, PATIENCE).entrySet()) {
            OffsetAndMetadata done = committed.get(end.getKey());
            Instant first = firstUnread(end.getKey(), done == null ? 0 : done.offset(), end.getValue())
                    .orElse(now);
            oldest = first.isBefore(oldest) ? first : oldest;
        }
        return Duration.between(oldest, now);
    }

    /** Offsets alone cannot tell: a transaction's marker takes one, and no reader need commit past it. */
    private Optional<Instant> firstUnread(TopicPartition place, long from, long end) {
        consumer.assign(List.of(place));
        consumer.seek(place, from);
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        while (consumer.position(place, PATIENCE) < end) {
            for (ConsumerRecord<String, byte[]> record : consumer.poll(Duration.ofMillis(20))) {
                return Optional.of(Instant.ofEpochMilli(record.timestamp()));
            }
            if (System.nanoTime() - deadline > 0) {
                throw new KafkaException("no progress in reading " + place);
            }
        }
        return Optional.empty();
    }

    @Override
    public void close() {
        groups.close();
        consumer.close();
    }
}

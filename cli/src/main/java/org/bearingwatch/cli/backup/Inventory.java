package org.bearingwatch.cli.backup;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.ConfigEntry;
import org.apache.kafka.clients.admin.GroupListing;
import org.apache.kafka.clients.admin.ListOffsetsOptions;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.common.GroupState;
import org.apache.kafka.common.IsolationLevel;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.config.ConfigResource;
import org.apache.kafka.common.config.TopicConfig;
import org.apache.kafka.common.errors.InterruptException;
import org.bearingwatch.cli.CommandFailure;
import org.bearingwatch.messaging.Cluster;
import org.bearingwatch.messaging.Topics;

/** Bearingwatch's topics and consumer groups on a cluster. Each method throws a {@link KafkaException} if that fails. */
final class Inventory implements AutoCloseable {
    private static final String PREFIX = "bearingwatch.";

    /** Those that do not depend on the cluster. */
    private static final List<String> SAVED_SETTINGS = List.of(
            TopicConfig.CLEANUP_POLICY_CONFIG,
            TopicConfig.RETENTION_MS_CONFIG,
            TopicConfig.RETENTION_BYTES_CONFIG,
            TopicConfig.SEGMENT_BYTES_CONFIG,
            TopicConfig.MAX_MESSAGE_BYTES_CONFIG,
            TopicConfig.MESSAGE_TIMESTAMP_TYPE_CONFIG);

    /** A stopped service stays in its group for 10 seconds. */
    private static final Duration PATIENCE_WITH_MEMBERS = Duration.ofSeconds(15);

    private static final Duration PATIENCE_WITH_TRANSACTIONS = Duration.ofSeconds(90);

    private final Admin admin;

    Inventory(Cluster cluster) {
        admin = Admin.create(cluster.clientSettings());
    }

    Admin admin() {
        return admin;
    }

    /** How many each topic has, by name. */
    NavigableMap<String, Integer> partitionCounts() {
        List<String> names = answer(admin.listTopics().names()).stream()
                .filter(name -> name.startsWith(PREFIX))
                .toList();
        NavigableMap<String, Integer> counts = new TreeMap<>();
        answer(admin.describeTopics(names).allTopicNames())
                .forEach((name, topic) -> counts.put(name, topic.partitions().size()));
        return counts;
    }

    Map<String, String> settings(String topic) {
        ConfigResource resource = new ConfigResource(ConfigResource.Type.TOPIC, topic);
        return requireNonNull(
                        answer(admin.describeConfigs(List.of(resource)).all()).get(resource))
                .entries()
                .stream()
                .filter(entry -> SAVED_SETTINGS.contains(entry.name()))
                .collect(Collectors.toMap(ConfigEntry::name, ConfigEntry::value));
    }

    Map<TopicPartition, Long> ends() {
        return ends(IsolationLevel.READ_UNCOMMITTED);
    }

    private Map<TopicPartition, Long> ends(IsolationLevel level) {
        Map<TopicPartition, OffsetSpec> wanted = new HashMap<>();
        partitionCounts()
                .forEach((topic, count) -> IntStream.range(0, count)
                        .forEach(partition -> wanted.put(new TopicPartition(topic, partition), OffsetSpec.latest())));
        Map<TopicPartition, Long> ends = new HashMap<>();
        answer(admin.listOffsets(wanted, new ListOffsetsOptions(level)).all())
                .forEach((place, end) -> ends.put(place, end.offset()));
        return ends;
    }

    /** The ends, once Kafka has rolled back what stopped services left open: it hides the records behind it. */
    Map<TopicPartition, Long> settledEnds() throws CommandFailure, InterruptedException {
        long deadline = System.nanoTime() + PATIENCE_WITH_TRANSACTIONS.toNanos();
        while (true) {
            Map<TopicPartition, Long> stable = ends(IsolationLevel.READ_COMMITTED);
            if (changedSince(stable).isEmpty()) {
                return stable;
            }
            pause(deadline, "A transaction stays open on " + changedSince(stable) + ". Stop all services first.");
        }
    }

    /** Loggers may go on writing to the readings topic, so it never counts. */
    List<String> changedSince(Map<TopicPartition, Long> before) {
        return ends().entrySet().stream()
                .filter(end -> !end.getValue().equals(before.get(end.getKey())))
                .map(end -> end.getKey().topic())
                .filter(topic -> !topic.equals(Topics.READINGS.name()))
                .distinct()
                .sorted()
                .toList();
    }

    void requireNoServices() throws CommandFailure, InterruptedException {
        long deadline = System.nanoTime() + PATIENCE_WITH_MEMBERS.toNanos();
        while (true) {
            List<String> active = groups().filter(group -> group.groupState()
                            .filter(state -> state != GroupState.EMPTY && state != GroupState.DEAD)
                            .isPresent())
                    .map(GroupListing::groupId)
                    .sorted()
                    .toList();
            if (active.isEmpty()) {
                return;
            }
            pause(deadline, "Services are running: " + String.join(", ", active) + ". Stop them all first.");
        }
    }

    private static void pause(long deadline, String otherwise) throws CommandFailure, InterruptedException {
        if (System.nanoTime() - deadline > 0) {
            throw new CommandFailure(otherwise);
        }
        Thread.sleep(500);
    }

    /** How far each group has read, in the cluster's own offsets. */
    List<Manifest.Position> positions() {
        List<Manifest.Position> positions = new ArrayList<>();
        for (String group : groups().map(GroupListing::groupId).sorted().toList()) {
            answer(admin.listConsumerGroupOffsets(group).partitionsToOffsetAndMetadata())
                    .forEach((place, done) -> {
                        if (done != null) {
                            positions.add(
                                    new Manifest.Position(group, place.topic(), place.partition(), done.offset()));
                        }
                    });
        }
        return positions;
    }

    private Stream<GroupListing> groups() {
        return answer(admin.listGroups().all()).stream()
                .filter(group -> group.groupId().startsWith(PREFIX));
    }

    static <T> T answer(Future<T> call) {
        try {
            return call.get();
        } catch (ExecutionException e) {
            throw new KafkaException(e.getMessage(), e);
        } catch (InterruptedException e) {
            throw new InterruptException(e);
        }
    }

    @Override
    public void close() {
        admin.close(Duration.ZERO);
    }
}

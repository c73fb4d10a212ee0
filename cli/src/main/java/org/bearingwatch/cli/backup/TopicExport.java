package org.bearingwatch.cli.backup;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.bearingwatch.cli.CommandFailure;
import org.bearingwatch.cli.backup.Manifest.Position;
import org.bearingwatch.cli.backup.Manifest.SavedTopic;
import org.bearingwatch.messaging.Backlog;
import org.bearingwatch.messaging.Cluster;
import org.bearingwatch.messaging.TopicReader;
import org.bearingwatch.messaging.Topics;
import org.bearingwatch.model.reading.Replay;

/** Saves the committed records of every topic, changelogs included, and how far each service has read them. */
final class TopicExport {
    private static final Duration PATIENCE = Duration.ofMinutes(1);
    private static final TopicPartition REJECTED = new TopicPartition(Topics.REJECTED.name(), 0);

    /** What these groups have all read lives on in the series and the monitor's state, and is left out. */
    private static final Map<String, List<String>> IN_TRANSIT = Map.of(
            Topics.READINGS.name(), List.of("bearingwatch.ingest"),
            Topics.MEASUREMENTS.name(), List.of(Backlog.MONITOR_GROUP, Manifest.HISTORY_GROUP));

    private final Cluster cluster;
    private final Inventory inventory;
    private final Map<TopicPartition, Long> ends;
    private final List<Position> positions;
    private final Map<TopicPartition, Renumbering> renumberings = new HashMap<>();

    /** @param historyGroup that of the store which is saved with the topics */
    TopicExport(Cluster cluster, Inventory inventory, String historyGroup) throws CommandFailure, InterruptedException {
        this.cluster = cluster;
        this.inventory = inventory;
        this.ends = inventory.settledEnds();
        if (!ends.containsKey(REJECTED)) {
            throw new CommandFailure("This Kafka holds no Bearingwatch installation.");
        }
        List<Position> all = inventory.positions();
        requireCurrentStore(all, historyGroup);
        this.positions = all.stream()
                .filter(each -> ends.containsKey(place(each)))
                .filter(each -> each.group().equals(historyGroup) || !isHistory(each))
                .map(each -> isHistory(each)
                        ? new Position(Manifest.HISTORY_GROUP, each.topic(), each.partition(), each.offset())
                        : each)
                .toList();
    }

    /** A forgotten {@code --influx} must not give a backup with the series of an earlier store. */
    private static void requireCurrentStore(List<Position> positions, String historyGroup) throws CommandFailure {
        Map<String, Long> stored = positions.stream()
                .filter(each -> isHistory(each) && each.topic().equals(Topics.MEASUREMENTS.name()))
                .collect(Collectors.toMap(Position::group, Position::offset, Long::sum));
        if (stored.values().stream().anyMatch(other -> other > stored.getOrDefault(historyGroup, 0L))) {
            throw new CommandFailure("Another series store has newer readings than this one."
                    + " Give the --influx and BEARINGWATCH_INFLUX_DATABASE that the installation runs with.");
        }
    }

    private static boolean isHistory(Position position) {
        return position.group().startsWith(Backlog.HISTORY_GROUP_PREFIX);
    }

    private static TopicPartition place(Position position) {
        return new TopicPartition(position.topic(), position.partition());
    }

    private Renumbering renumbering(TopicPartition place) {
        return renumberings.computeIfAbsent(place, unused -> new Renumbering());
    }

    List<SavedTopic> writeTo(ZipOutputStream zip) throws IOException {
        positions.forEach(position -> renumbering(place(position)).follow(position.offset()));
        try (TopicReader<Replay> replays = new TopicReader<>(cluster, Topics.REPLAYS)) {
            replays.catchUp(entry -> renumbering(REJECTED).follow(entry.value().throughOffset() + 1));
        }
        Properties settings = cluster.consumerSettings();
        settings.put(ConsumerConfig.FETCH_MAX_WAIT_MS_CONFIG, 10);
        List<SavedTopic> topics = new ArrayList<>();
        DataOutputStream out = new DataOutputStream(new BufferedOutputStream(zip));
        try (KafkaConsumer<byte[], byte[]> consumer =
                new KafkaConsumer<>(settings, new ByteArrayDeserializer(), new ByteArrayDeserializer())) {
            // By name, so the rejected readings are renumbered before the replays that refer to them.
            for (Map.Entry<String, Integer> topic : inventory.partitionCounts().entrySet()) {
                List<Long> counts = new ArrayList<>();
                for (int partition = 0; partition < topic.getValue(); partition++) {
                    TopicPartition place = new TopicPartition(topic.getKey(), partition);
                    zip.putNextEntry(new ZipEntry(Manifest.entry(place)));
                    copy(consumer, place, out);
                    out.flush();
                    counts.add(renumbering(place).count());
                }
                topics.add(new SavedTopic(topic.getKey(), inventory.settings(topic.getKey()), counts));
            }
        }
        return topics;
    }

    private void copy(KafkaConsumer<byte[], byte[]> consumer, TopicPartition place, DataOutputStream out)
            throws IOException {
        long end = ends.getOrDefault(place, 0L);
        long position = start(place);
        if (position >= end) {
            return;
        }
        consumer.assign(List.of(place));
        consumer.seek(place, position);
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        while (position < end) {
            for (ConsumerRecord<byte[], byte[]> record : consumer.poll(Duration.ofMillis(50))) {
                if (record.offset() < end) {
                    save(record, out);
                    renumbering(place).saved(record.offset());
                }
            }
            if (consumer.position(place) > position) {
                position = consumer.position(place);
                deadline = System.nanoTime() + PATIENCE.toNanos();
            } else if (System.nanoTime() - deadline > 0) {
                throw new KafkaException("no progress in reading " + place);
            }
        }
    }

    private long start(TopicPartition place) {
        return IN_TRANSIT.getOrDefault(place.topic(), List.of()).stream()
                .mapToLong(group -> positions.stream()
                        .filter(each ->
                                each.group().equals(group) && place(each).equals(place))
                        .mapToLong(Position::offset)
                        .sum())
                .min()
                .orElse(0);
    }

    private void save(ConsumerRecord<byte[], byte[]> record, DataOutputStream out) throws IOException {
        Optional<Replay> replay = record.topic().equals(Topics.REPLAYS.name())
                ? Topics.REPLAYS.decode(record.value()).map(this::renumbered)
                : Optional.empty();
        Frames.write(out, replay.isPresent() ? Topics.REPLAYS.key(replay.get()).getBytes(UTF_8) : record.key());
        Frames.write(out, replay.isPresent() ? Topics.REPLAYS.encode(replay.get()) : record.value());
    }

    private Replay renumbered(Replay replay) {
        long through = renumbering(REJECTED).before(replay.throughOffset() + 1) - 1;
        return new Replay(replay.bridge(), replay.cause(), through, replay.count(), replay.at(), replay.by());
    }

    /** After {@link #writeTo}. */
    List<Position> positions() {
        return positions.stream()
                .map(each -> new Position(
                        each.group(),
                        each.topic(),
                        each.partition(),
                        renumbering(place(each)).before(each.offset())))
                .toList();
    }

    void requireUnchanged() throws CommandFailure {
        List<String> changed = inventory.changedSince(ends);
        if (!changed.isEmpty()) {
            throw new CommandFailure(
                    "Something wrote to " + String.join(", ", changed) + " meanwhile. Stop all services first.");
        }
    }
}

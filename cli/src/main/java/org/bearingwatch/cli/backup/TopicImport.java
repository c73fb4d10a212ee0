package org.bearingwatch.cli.backup;

import java.io.DataInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.Future;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.config.TopicConfig;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.bearingwatch.cli.CommandFailure;
import org.bearingwatch.cli.backup.Manifest.Position;
import org.bearingwatch.cli.backup.Manifest.SavedTopic;
import org.bearingwatch.messaging.Cluster;
import org.bearingwatch.messaging.Replication;

/** Puts a backup's records on an empty cluster, and each service where it had stopped reading. */
final class TopicImport {
    private static final int UNCONFIRMED_RECORDS = 10_000;

    private final Cluster cluster;
    private final Inventory inventory;
    private final Archive archive;

    TopicImport(Cluster cluster, Inventory inventory, Archive archive) {
        this.cluster = cluster;
        this.inventory = inventory;
        this.archive = archive;
    }

    /** Topics may exist, as where an administrator creates them, but must never have been written to. */
    void requireEmpty() throws CommandFailure, InterruptedException {
        for (Map.Entry<TopicPartition, Long> end : inventory.ends().entrySet()) {
            if (end.getValue() > 0) {
                throw new CommandFailure(
                        "Kafka is not empty: %s has been written to. Restore needs an empty installation."
                                .formatted(end.getKey().topic()));
            }
        }
        Map<String, Integer> present = inventory.partitionCounts();
        for (SavedTopic topic : archive.manifest().topics()) {
            int needed = topic.records().size();
            if (present.getOrDefault(topic.name(), needed) != needed) {
                throw new CommandFailure("%s has %d partitions, and %d in the backup. Delete the topic."
                        .formatted(topic.name(), present.get(topic.name()), needed));
            }
        }
        inventory.requireNoServices();
    }

    void run(String historyGroup) throws IOException, CommandFailure {
        createTopics();
        try (KafkaProducer<byte[], byte[]> producer =
                new KafkaProducer<>(cluster.producerSettings(), new ByteArraySerializer(), new ByteArraySerializer())) {
            for (SavedTopic topic : archive.manifest().topics()) {
                for (int partition = 0; partition < topic.records().size(); partition++) {
                    fill(
                            producer,
                            new TopicPartition(topic.name(), partition),
                            topic.records().get(partition));
                }
            }
        }
        Map<String, Map<TopicPartition, OffsetAndMetadata>> groups = new TreeMap<>();
        for (Position position : archive.manifest().positions()) {
            String group = position.group().equals(Manifest.HISTORY_GROUP) ? historyGroup : position.group();
            groups.computeIfAbsent(group, unused -> new HashMap<>())
                    .put(
                            new TopicPartition(position.topic(), position.partition()),
                            new OffsetAndMetadata(position.offset()));
        }
        groups.forEach((group, offsets) -> Inventory.answer(
                inventory.admin().alterConsumerGroupOffsets(group, offsets).all()));
    }

    private void createTopics() {
        Set<String> present = inventory.partitionCounts().keySet();
        Replication replication = cluster.replication();
        List<NewTopic> missing = archive.manifest().topics().stream()
                .filter(topic -> !present.contains(topic.name()))
                .map(topic -> newTopic(topic, replication))
                .toList();
        Inventory.answer(inventory.admin().createTopics(missing).all());
    }

    private static NewTopic newTopic(SavedTopic topic, Replication replication) {
        Map<String, String> settings = new HashMap<>(topic.settings());
        settings.put(TopicConfig.MIN_IN_SYNC_REPLICAS_CONFIG, Integer.toString(replication.inSync()));
        return new NewTopic(topic.name(), topic.records().size(), (short) replication.copies()).configs(settings);
    }

    private void fill(KafkaProducer<byte[], byte[]> producer, TopicPartition place, long count)
            throws IOException, CommandFailure {
        List<Future<RecordMetadata>> unconfirmed = new ArrayList<>();
        try (DataInputStream in = new DataInputStream(archive.read(Manifest.entry(place)))) {
            for (long offset = 0; offset < count; offset++) {
                Future<RecordMetadata> sent = producer.send(
                        new ProducerRecord<>(place.topic(), place.partition(), Frames.read(in), Frames.read(in)));
                unconfirmed.add(sent);
                // Without a broker, each further send would block for as long as this one has.
                if (sent.isDone() || unconfirmed.size() == UNCONFIRMED_RECORDS || offset == count - 1) {
                    unconfirmed.forEach(Inventory::answer);
                    unconfirmed.clear();
                    if (Inventory.answer(sent).offset() != offset) {
                        throw new CommandFailure("Something else is writing to " + place.topic() + ". Stop it first.");
                    }
                }
            }
        }
    }
}

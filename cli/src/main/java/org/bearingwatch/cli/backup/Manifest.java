package org.bearingwatch.cli.backup;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.kafka.common.TopicPartition;
import org.bearingwatch.cli.Terminal;
import org.bearingwatch.messaging.Codec;

/**
 * What a backup holds; {@code docs/backup.md} describes the format.
 *
 * @param files those of the installation's folder
 */
record Manifest(
        Instant createdAt,
        String softwareVersion,
        List<SavedTopic> topics,
        List<Position> positions,
        List<String> files) {
    static final String ENTRY = "manifest.json";
    static final String SERIES_ENTRY = "series.jsonl";
    static final Codec<Manifest> CODEC = new Codec<>(Manifest.class);

    /** The rest of the folder is logs, caches, or saved in another form. */
    static final List<String> FILES = List.of("installation.json", "demo.json");

    /** Stands for the history service's group, whose name ends in the identity of its store. */
    static final String HISTORY_GROUP = "bearingwatch.history";

    /** @param records how many each partition has */
    record SavedTopic(String name, Map<String, String> settings, List<Long> records) {}

    /** @param offset how many of the partition's saved records the group has read */
    record Position(String group, String topic, int partition, long offset) {}

    static String entry(TopicPartition place) {
        return "topics/" + place.topic() + "/" + place.partition();
    }

    static String entry(String file) {
        return "files/" + file;
    }

    List<String> entries() {
        List<String> entries = new ArrayList<>(List.of(SERIES_ENTRY));
        files.forEach(file -> entries.add(entry(file)));
        for (SavedTopic topic : topics) {
            for (int partition = 0; partition < topic.records().size(); partition++) {
                entries.add(entry(new TopicPartition(topic.name(), partition)));
            }
        }
        return entries;
    }

    String contents() {
        long records = topics.stream()
                .flatMap(topic -> topic.records().stream())
                .mapToLong(Long::longValue)
                .sum();
        return "%s of %s, and the series"
                .formatted(Terminal.count(records, "record"), Terminal.count(topics.size(), "topic"));
    }
}

package org.bearingwatch.console.state;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.bearingwatch.messaging.Cluster;
import org.bearingwatch.messaging.Topic;
import org.bearingwatch.messaging.TopicReader;

/** Keeps the newest record for each key, in groups such as bridges. */
abstract class GroupedFeed<T, V> extends Feed<Map<String, Map<String, V>>> {
    private final Topic<T> topic;
    private final Cluster cluster;
    private final Changes changes;

    /** What is kept of a record, and where. */
    record Filed<V>(String group, String key, V value) {}

    GroupedFeed(String name, Topic<T> topic, Cluster cluster, Changes changes) {
        super(name);
        this.topic = topic;
        this.cluster = cluster;
        this.changes = changes;
    }

    abstract Filed<V> file(TopicReader.Entry<T> entry);

    @Override
    protected final void run() {
        followEntries(cluster, topic, new ConcurrentHashMap<>(), (groups, entry) -> {
            Filed<V> filed = file(entry);
            groups.computeIfAbsent(filed.group(), group -> new ConcurrentHashMap<>())
                    .put(filed.key(), filed.value());
            changes.note(topic.key(entry.value()));
        });
    }

    final Stream<V> group(String group) {
        return current().getOrDefault(group, Map.of()).values().stream();
    }

    final Stream<V> everyGroup() {
        return current().values().stream().flatMap(group -> group.values().stream());
    }

    final Optional<V> withKey(String key) {
        return current().values().stream()
                .flatMap(group -> Stream.ofNullable(group.get(key)))
                .findFirst();
    }
}

package org.bearingwatch.console.state;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.bearingwatch.messaging.Cluster;
import org.bearingwatch.messaging.Topic;

/** Keeps the newest record of each bridge, from a topic that is keyed by bridge. */
abstract class LatestFeed<T> extends Feed<Map<String, T>> {
    private final Topic<T> topic;
    private final Cluster cluster;
    private final Changes changes;

    LatestFeed(String name, Topic<T> topic, Cluster cluster, Changes changes) {
        super(name);
        this.topic = topic;
        this.cluster = cluster;
        this.changes = changes;
    }

    @Override
    protected void run() {
        follow(cluster, topic, new ConcurrentHashMap<>(), (latest, value) -> {
            String bridge = topic.key(value);
            latest.put(bridge, value);
            changes.note(bridge);
        });
    }
}

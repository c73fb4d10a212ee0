package org.bearingwatch.console.state;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.bearingwatch.messaging.Cluster;
import org.bearingwatch.messaging.Topic;

/** Keeps the newest record of each bridge. */
abstract class LatestFeed<T> extends Feed<Map<String, T>> {
    private final Topic<T> topic;
    private final Function<T, String> bridgeOf;
    private final Cluster cluster;
    private final Changes changes;

    LatestFeed(String name, Topic<T> topic, Function<T, String> bridgeOf, Cluster cluster, Changes changes) {
        super(name);
        this.topic = topic;
        this.bridgeOf = bridgeOf;
        this.cluster = cluster;
        this.changes = changes;
    }

    @Override
    protected void run() {
        follow(cluster, topic, new ConcurrentHashMap<>(), (latest, value) -> {
            String bridge = bridgeOf.apply(value);
            latest.put(bridge, value);
            changes.note(bridge);
        });
    }
}

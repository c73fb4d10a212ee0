package org.bearingwatch.console.state;

import jakarta.inject.Singleton;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.bearingwatch.messaging.Cluster;
import org.bearingwatch.messaging.Topics;
import org.bearingwatch.model.status.BridgeStatus;

/** The monitor's latest word on each bridge, by bridge id. */
@Singleton
public final class StatusFeed extends Feed<Map<String, BridgeStatus>> {
    private final Cluster cluster;
    private final Changes changes;

    StatusFeed(Cluster cluster, Changes changes) {
        super("status");
        this.cluster = cluster;
        this.changes = changes;
    }

    @Override
    protected void run() {
        follow(cluster, Topics.STATUS, new ConcurrentHashMap<>(), (statuses, status) -> {
            statuses.put(status.bridge(), status);
            changes.note(status.bridge());
        });
    }
}

package org.bearingwatch.console.routing;

import jakarta.inject.Singleton;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import org.bearingwatch.console.state.Changes;
import org.bearingwatch.console.state.Feed;
import org.bearingwatch.messaging.Cluster;
import org.bearingwatch.messaging.Topics;

/** A log for each receiver, so memory grows with their number and not with the number of messages. */
@Singleton
final class DeliveryFeed extends Feed<Map<String, ReceiverLog>> {
    private final Cluster cluster;
    private final Changes changes;

    DeliveryFeed(Cluster cluster, Changes changes) {
        super("deliveries");
        this.cluster = cluster;
        this.changes = changes;
    }

    @Override
    protected void run() {
        follow(cluster, Topics.DELIVERIES, new ConcurrentSkipListMap<>(), (logs, delivery) -> {
            logs.computeIfAbsent(delivery.receiver(), receiver -> new ReceiverLog())
                    .add(delivery);
            changes.note();
        });
    }

    ReceiverLog of(String receiver) {
        return current().getOrDefault(receiver, new ReceiverLog());
    }
}

package org.bearingwatch.console.state;

import jakarta.inject.Singleton;
import org.bearingwatch.messaging.Cluster;
import org.bearingwatch.messaging.Topics;
import org.bearingwatch.model.status.BridgeStatus;

/** The monitor's latest word on each bridge, by bridge id. */
@Singleton
final class StatusFeed extends LatestFeed<BridgeStatus> {
    StatusFeed(Cluster cluster, Changes changes) {
        super("status", Topics.STATUS, cluster, changes);
    }
}

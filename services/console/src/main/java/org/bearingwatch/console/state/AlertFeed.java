package org.bearingwatch.console.state;

import jakarta.inject.Singleton;
import org.bearingwatch.messaging.Cluster;
import org.bearingwatch.messaging.Topics;

@Singleton
public final class AlertFeed extends Feed<Alerts> {
    private final Cluster cluster;
    private final Changes changes;

    AlertFeed(Cluster cluster, Changes changes) {
        super("alerts");
        this.cluster = cluster;
        this.changes = changes;
    }

    @Override
    protected void run() {
        follow(cluster, Topics.ALERTS, new Alerts(), (alerts, alert) -> {
            alerts.put(alert);
            changes.noteAlert(alert.finding().bridge());
        });
    }
}

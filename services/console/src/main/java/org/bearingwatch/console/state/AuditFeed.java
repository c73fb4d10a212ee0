package org.bearingwatch.console.state;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.bearingwatch.messaging.Cluster;
import org.bearingwatch.messaging.Topics;
import org.bearingwatch.model.alert.AlertCommand;
import org.bearingwatch.model.alert.AlertEvent;

/** The audit trail of every alert, by the alert's id. */
@Singleton
public final class AuditFeed extends Feed<Map<String, Queue<AlertEvent>>> {
    private final Cluster cluster;
    private final Changes changes;

    AuditFeed(Cluster cluster, Changes changes) {
        super("audit trails");
        this.cluster = cluster;
        this.changes = changes;
    }

    @Override
    protected void run() {
        follow(cluster, Topics.ALERT_EVENTS, new ConcurrentHashMap<>(), (trails, event) -> {
            trails.computeIfAbsent(event.alert(), alert -> new ConcurrentLinkedQueue<>())
                    .add(event);
            changes.note(event.bridge());
        });
    }

    /** In the order in which they were recorded. */
    public List<AlertEvent> of(String alert) {
        Queue<AlertEvent> trail = current().get(alert);
        return trail == null ? List.of() : List.copyOf(trail);
    }

    /** Empty until the alerting service has taken the command up, and while the trails are being read. */
    public Optional<AlertEvent> answerTo(AlertCommand command) {
        return isReady()
                ? of(command.alert()).stream()
                        .filter(event -> command.id().equals(event.command()))
                        .findFirst()
                : Optional.empty();
    }
}

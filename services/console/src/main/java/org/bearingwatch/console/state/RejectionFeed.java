package org.bearingwatch.console.state;

import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.bearingwatch.messaging.Cluster;
import org.bearingwatch.messaging.TopicReader;
import org.bearingwatch.messaging.Topics;
import org.bearingwatch.model.reading.Rejection;
import org.bearingwatch.model.reading.Replay;

/** Counts are all that is kept of a rejection, so after each replay they are made afresh from the topic. */
@Singleton
public final class RejectionFeed extends Feed<Rejections> {
    private final Cluster cluster;
    private final BridgeFeed bridges;
    private final Changes changes;

    RejectionFeed(Cluster cluster, BridgeFeed bridges, Changes changes) {
        super("rejections");
        this.cluster = cluster;
        this.bridges = bridges;
        this.changes = changes;
    }

    @Override
    protected void run() throws InterruptedException {
        while (isRunning()) {
            if (bridges.isReady()) {
                countUntilNextReplay();
            } else {
                TimeUnit.MILLISECONDS.sleep(POLL.toMillis());
            }
        }
    }

    private void countUntilNextReplay() {
        try (TopicReader<Replay> replays = TopicReader.following(cluster, Topics.REPLAYS);
                TopicReader<Rejection> rejected = TopicReader.following(cluster, Topics.REJECTED)) {
            Coverage coverage = new Coverage();
            coverage.catchUp(replays);
            Rejections rejections =
                    new Rejections(coverage, id -> bridges.current().has(id));
            rejected.catchUp(entry -> rejections.add(entry.value(), entry.offset()));
            publish(rejections);
            changes.note();
            AtomicBoolean replayed = new AtomicBoolean();
            while (isRunning() && !replayed.get()) {
                rejected.poll(POLL, entry -> {
                    rejections.add(entry.value(), entry.offset());
                    changes.note();
                });
                replays.poll(Duration.ZERO, entry -> replayed.set(true));
            }
        }
    }
}

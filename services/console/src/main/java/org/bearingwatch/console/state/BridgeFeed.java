package org.bearingwatch.console.state;

import jakarta.inject.Singleton;
import org.bearingwatch.messaging.Cluster;
import org.bearingwatch.messaging.Topics;
import org.bearingwatch.model.bridge.Description;
import org.bearingwatch.standards.limits.OverrideException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

@Singleton
public final class BridgeFeed extends Feed<Bridges> {
    private static final Logger LOG = LoggerFactory.getLogger(BridgeFeed.class);

    private final Cluster cluster;
    private final Changes changes;

    BridgeFeed(Cluster cluster, Changes changes) {
        super("bridges");
        this.cluster = cluster;
        this.changes = changes;
    }

    @Override
    protected void run() {
        follow(cluster, Topics.BRIDGES, new Bridges(), this::apply);
    }

    /** Takes in a description that Kafka has accepted, ahead of reading it back. */
    public void add(Description description) {
        apply(current(), description);
    }

    private void apply(Bridges bridges, Description description) {
        String id = description.bridge().id();
        try {
            bridges.add(description);
            changes.note(id);
        } catch (OverrideException e) {
            // Registration refuses such a file, so it came another way. It must not hide every other bridge.
            LOG.error("Passed over version {} of {}: {}", description.version(), id, e.getMessage());
        }
    }
}

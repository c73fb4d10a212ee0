package org.bearingwatch.alerting;

import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Optional;
import org.bearingwatch.alerting.plumbing.RoutingSource;
import org.bearingwatch.messaging.Cluster;
import org.bearingwatch.messaging.TopicReader;
import org.bearingwatch.messaging.Topics;
import org.bearingwatch.model.delivery.Routing;
import org.bearingwatch.model.delivery.RoutingChange;
import org.bearingwatch.runtime.LoopJob;
import org.bearingwatch.runtime.ServiceSettings;
import org.jspecify.annotations.Nullable;

/** Keeps every instance in step with the routing topic. */
@Singleton
final class RoutingFeed extends LoopJob implements RoutingSource {
    private final Cluster cluster;
    private volatile @Nullable Routing published;
    private Routing read = Routing.EMPTY;

    RoutingFeed(ServiceSettings settings) {
        super("routing");
        this.cluster = settings.cluster();
    }

    @Override
    protected void run() {
        read = Routing.EMPTY;
        try (TopicReader<RoutingChange> reader = TopicReader.following(cluster, Topics.ROUTING)) {
            reader.catchUp(this::apply);
            setReady(true);
            while (isRunning()) {
                published = read;
                reader.poll(Duration.ofMillis(500), this::apply);
            }
        }
    }

    private void apply(TopicReader.Entry<RoutingChange> entry) {
        read = read.with(entry.value());
    }

    @Override
    public Optional<Routing> routing() {
        return Optional.ofNullable(published);
    }
}

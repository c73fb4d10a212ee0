package org.bearingwatch.console.routing;

import static java.util.Objects.requireNonNull;

import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiFunction;
import org.bearingwatch.console.Problem;
import org.bearingwatch.console.api.Outbox;
import org.bearingwatch.console.state.Changes;
import org.bearingwatch.console.state.Feed;
import org.bearingwatch.messaging.Cluster;
import org.bearingwatch.messaging.Topics;
import org.bearingwatch.model.delivery.Routing;
import org.bearingwatch.model.delivery.RoutingChange;

/** Reads and writes receivers and routes. */
@Singleton
final class RoutingFeed extends Feed<AtomicReference<Routing>> {
    private final Cluster cluster;
    private final Changes changes;
    private final Outbox outbox;
    private final Clock clock;

    RoutingFeed(Cluster cluster, Changes changes, Outbox outbox, Clock clock) {
        super("routes");
        this.cluster = cluster;
        this.changes = changes;
        this.outbox = outbox;
        this.clock = clock;
    }

    @Override
    protected void run() {
        follow(cluster, Topics.ROUTING, new AtomicReference<>(Routing.EMPTY), (routing, change) -> {
            routing.updateAndGet(before -> before.with(change));
            changes.note();
        });
    }

    Routing routing() {
        return requireNonNull(current().get());
    }

    /**
     * One at a time, so that no receiver is deleted while a route takes it on.
     *
     * @param decision gets the present state and the time
     * @return the state before
     */
    synchronized Routing change(BiFunction<Routing, Instant, RoutingChange> decision) throws InterruptedException {
        Routing before = routing();
        RoutingChange change = decision.apply(before, clock.instant().truncatedTo(ChronoUnit.MILLIS));
        outbox.write(Topics.ROUTING.record(change));
        if (!waitFor(state -> routing().with(change).equals(routing()), Outbox.ECHO_PATIENCE)) {
            throw Problem.unavailable("Kafka has the change, but the console has not read it back yet.");
        }
        return before;
    }
}

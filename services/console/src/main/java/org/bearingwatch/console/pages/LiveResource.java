package org.bearingwatch.console.pages;

import io.micrometer.core.instrument.MeterRegistry;
import io.smallrye.mutiny.Multi;
import jakarta.inject.Singleton;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import org.bearingwatch.console.access.Caller;
import org.bearingwatch.console.access.Needs;
import org.bearingwatch.console.access.Role;
import org.bearingwatch.console.state.Changes;
import org.bearingwatch.console.state.Fleet;
import org.bearingwatch.console.state.FleetSnapshot;
import org.bearingwatch.console.state.KafkaWatch;
import org.bearingwatch.console.state.PipelineWatch;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.RestStreamElementType;
import org.jspecify.annotations.Nullable;

/** A steady pulse and not bare change events: a page that stops hearing it knows that it is cut off. */
@Path("/events")
@Singleton
@Needs(Role.VIEWER)
public final class LiveResource {
    private static final Duration BEAT = Duration.ofSeconds(1);

    /** How often a changed alert is looked for between beats. */
    private static final Duration GLANCE = Duration.ofMillis(100);

    /** Pages state ages, which grow without any change. */
    private static final Duration AGEING = Duration.ofSeconds(20);

    /** Browsers then reconnect, and pass the gate again. */
    private static final Duration STREAM_LIFETIME = Duration.ofMinutes(10);

    private final Changes changes;
    private final Fleet fleet;
    private final KafkaWatch kafka;
    private final PipelineWatch pipeline;
    private final Clock clock;
    private final Caller caller;
    private final AtomicInteger listeners = new AtomicInteger();

    LiveResource(
            Changes changes,
            Fleet fleet,
            KafkaWatch kafka,
            PipelineWatch pipeline,
            Clock clock,
            MeterRegistry metrics,
            Caller caller) {
        this.caller = caller;
        this.changes = changes;
        this.fleet = fleet;
        this.kafka = kafka;
        this.pipeline = pipeline;
        this.clock = clock;
        metrics.gauge("bearingwatch.console.pages.live", listeners);
    }

    @GET
    @Produces(MediaType.SERVER_SENT_EVENTS)
    @RestStreamElementType(MediaType.APPLICATION_JSON)
    public Multi<Pulse> listen(@RestQuery @Nullable String bridge) {
        BooleanSupplier sameAccess = caller.unchanged();
        AtomicLong seenAlerts = new AtomicLong();
        return Multi.createFrom()
                .ticks()
                .every(GLANCE)
                .onOverflow()
                .drop()
                .select()
                .first(STREAM_LIFETIME.dividedBy(GLANCE))
                .filter(tick -> takeAlertChange(bridge, seenAlerts) || isBeat(tick))
                .select()
                .first(tick -> sameAccess.getAsBoolean())
                .map(tick -> pulse(bridge))
                // No page has this revision, so it asks again, and learns of a sign-out or a new role.
                .onCompletion()
                .continueWith(() -> List.of(new Pulse("ended", kafka.isAnswering())))
                .onSubscription()
                .invoke(listeners::incrementAndGet)
                .onTermination()
                .invoke(listeners::decrementAndGet);
    }

    /** Whether an alert has changed since the last call. */
    private boolean takeAlertChange(@Nullable String bridge, AtomicLong seen) {
        long revision = changes.alertRevision(bridge);
        return seen.getAndSet(revision) != revision;
    }

    private static boolean isBeat(long tick) {
        return tick % BEAT.dividedBy(GLANCE) == 0;
    }

    /** For one bridge's page, or with null for a page about all. */
    Pulse pulse(@Nullable String bridge) {
        if (!fleet.isLoaded()) {
            return new Pulse("loading", false);
        }
        FleetSnapshot all = fleet.recent();
        String change = bridge == null
                ? Long.toString(all.serial())
                : changes.revision(bridge) + "-" + fleet.overdueSensors(bridge) + "-" + all.waitingAlerts();
        return new Pulse(
                change + "-" + PipelineBanner.of(pipeline).hashCode() + "-" + clock.millis() / AGEING.toMillis(),
                kafka.isAnswering());
    }
}

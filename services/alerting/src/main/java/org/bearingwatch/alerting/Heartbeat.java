package org.bearingwatch.alerting;

import java.time.Duration;
import java.time.Instant;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.bearingwatch.alerting.delivery.Dispatch;
import org.bearingwatch.alerting.delivery.Outcome;
import org.bearingwatch.alerting.delivery.Pulse;
import org.bearingwatch.alerting.delivery.Transport;
import org.bearingwatch.messaging.Pipeline;
import org.bearingwatch.model.delivery.Channel;
import org.bearingwatch.model.delivery.Delivery;
import org.bearingwatch.model.delivery.Notification;
import org.bearingwatch.model.delivery.Receiver;
import org.bearingwatch.model.delivery.Routing;
import org.jspecify.annotations.Nullable;

/** Calls the watchdogs while, and only while, a reading would lead to a message. */
final class Heartbeat {
    private static final Duration INTERVAL = Duration.ofMinutes(1);

    /** One miss must not use up a watchdog's patience. */
    private static final Duration AFTER_A_MISS = Duration.ofSeconds(10);

    private static final Set<Pipeline.Stage> ON_THE_WAY =
            EnumSet.of(Pipeline.Stage.INGEST, Pipeline.Stage.MONITOR, Pipeline.Stage.ALERTING, Pipeline.Stage.DELIVERY);

    private final Supplier<List<Pipeline.Health>> pipeline;
    private final Transport transport;
    private final Consumer<Delivery> states;
    private final Map<Receiver, Watchdog> watchdogs = new HashMap<>();

    private static final class Watchdog {
        private final Pulse pulse;
        private Instant dueAt = Instant.EPOCH;
        private @Nullable CompletableFuture<Outcome> outcome;

        Watchdog(Receiver receiver) {
            this.pulse = new Pulse(receiver.id());
        }
    }

    Heartbeat(Supplier<List<Pipeline.Health>> pipeline, Transport transport, Consumer<Delivery> states) {
        this.pipeline = pipeline;
        this.transport = transport;
        this.states = states;
    }

    void tick(Routing routing, Instant now) {
        List<Receiver> receivers = routing.receivers().values().stream()
                .filter(receiver -> receiver.channel() == Channel.HEARTBEAT)
                .toList();
        watchdogs.keySet().retainAll(receivers);
        for (Receiver receiver : receivers) {
            Watchdog watchdog = watchdogs.computeIfAbsent(receiver, Watchdog::new);
            if (watchdog.outcome == null && !now.isBefore(watchdog.dueAt)) {
                watchdog.dueAt = now.plus(INTERVAL);
                watchdog.outcome = call(receiver, watchdog.pulse.key(), now);
            }
            if (watchdog.outcome != null && watchdog.outcome.isDone()) {
                Outcome outcome = watchdog.outcome.join();
                watchdog.outcome = null;
                watchdog.pulse.after(outcome, now).ifPresent(states);
                if (outcome.kind() != Outcome.Kind.DELIVERED) {
                    watchdog.dueAt = now.plus(AFTER_A_MISS);
                }
            }
        }
    }

    private CompletableFuture<Outcome> call(Receiver receiver, String key, Instant now) {
        List<String> faults = pipeline.get().stream()
                .filter(health -> ON_THE_WAY.contains(health.stage()) && !health.keepsUp())
                .map(health -> health.stage().label() + (health.running() ? " is behind" : " is not running"))
                .toList();
        return faults.isEmpty()
                ? transport.send(new Dispatch(
                        receiver,
                        new Notification(key, receiver.id(), null, Notification.Purpose.HEARTBEAT, now, List.of()),
                        List.of(),
                        now))
                : CompletableFuture.completedFuture(
                        Outcome.unavailable("Withheld: " + String.join(", ", faults) + "."));
    }
}

package org.bearingwatch.alerting.delivery;

import static java.util.Objects.requireNonNull;

import io.micrometer.core.instrument.MeterRegistry;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.bearingwatch.alerting.plumbing.Shelf;
import org.bearingwatch.model.delivery.Channel;
import org.bearingwatch.model.delivery.Delivery;
import org.bearingwatch.model.delivery.Notification;
import org.bearingwatch.model.delivery.Receiver;
import org.bearingwatch.model.delivery.Routing;
import org.bearingwatch.runtime.Output;

/**
 * Delivers the messages of one partition's receivers. It never waits for one of them: attempts run elsewhere, and their
 * outcomes are collected at the next tick. A parcel leaves the store only with its outcome, so after a crash it is sent
 * again under the same key.
 */
final class Courier {
    static final String STORE = "parcels";

    private static final Duration PERSISTENCE = Duration.ofDays(3);

    /** A receiver that was just created may not have been read yet. */
    private static final Duration RECEIVER_PATIENCE = Duration.ofSeconds(10);

    private static final Duration RETRY_FOR_NEWS = Duration.ofSeconds(5);

    private final Shelf<Parcel> shelf;
    private final Firing firing;
    private final Receipts receipts;
    private final Transport transport;
    private final Map<String, Lane> lanes = new HashMap<>();

    Courier(ProcessorContext<String, byte[]> context, Transport transport, MeterRegistry metrics) {
        Output output = new Output(context);
        this.shelf = new Shelf<>(context, STORE, Parcel.class);
        this.firing = new Firing(context, output);
        this.receipts = new Receipts(output, metrics);
        this.transport = transport;
        shelf.all().forEach(parcel -> lane(parcel.notification()).parcels.put(parcel.number(), parcel));
    }

    private Lane lane(Notification notification) {
        return lanes.computeIfAbsent(Parcel.laneOf(notification), unused -> new Lane());
    }

    void accept(Notification notification, Instant now) {
        Lane lane = lane(notification);
        Optional<Parcel> digest = lane.parcels.values().stream()
                .filter(parcel -> parcel.takesIn(notification, now))
                .findFirst();
        if (digest.isPresent()) {
            keep(lane, digest.get().joinedBy(notification));
            return;
        }
        Parcel parcel = Parcel.of(lane.nextNumber(), notification, now);
        Parcel obstacle = lane.parcels.values().stream()
                .filter(earlier -> earlier.attempts() > 0)
                .findFirst()
                .orElse(null);
        if (obstacle != null) {
            // News must not sit out a long pause if the receiver is back.
            keep(lane, obstacle.dueBy(requireNonNull(obstacle.lastAttemptAt()).plus(RETRY_FOR_NEWS)));
            receipts.issue(parcel, Delivery.State.WAITING, now);
        }
        keep(lane, parcel);
    }

    /** Returns whether an attempt is under way. */
    boolean work(Routing routing, Instant now) {
        for (Lane lane : lanes.values()) {
            Lane.Flight flight = lane.flight;
            if (flight != null && flight.outcome().isDone()) {
                lane.flight = null;
                land(lane, flight.parcel(), flight.outcome().join(), now);
            }
            if (lane.flight == null && !lane.parcels.isEmpty()) {
                start(lane, routing, now);
            }
        }
        lanes.values().removeIf(lane -> lane.parcels.isEmpty());
        firing.repeat(routing, receiver -> !lanes.containsKey(receiver), transport, now);
        return lanes.values().stream().anyMatch(lane -> lane.flight != null);
    }

    private void start(Lane lane, Routing routing, Instant now) {
        Notification newest = lane.parcels.lastEntry().getValue().notification();
        Receiver receiver =
                newest.person() != null ? newest.person() : routing.receivers().get(newest.receiver());
        if (receiver == null) {
            List.copyOf(lane.parcels.values()).stream()
                    .filter(parcel -> now.isAfter(parcel.queuedAt().plus(RECEIVER_PATIENCE)))
                    .forEach(parcel -> finish(
                            lane,
                            parcel.after(Outcome.refused("There is no such receiver."), now),
                            Delivery.State.ABANDONED,
                            now));
            return;
        }
        if (lane.receiver != null && !lane.receiver.equals(receiver)) {
            List.copyOf(lane.parcels.values())
                    .forEach(parcel -> keep(lane, parcel.dueBy(now).forAllAddresses()));
        }
        lane.receiver = receiver;
        if (!firing.isRepeating(receiver.id())) {
            lane.next(now)
                    .ifPresent(parcel -> lane.flight = new Lane.Flight(
                            parcel,
                            transport.send(new Dispatch(
                                    narrowed(receiver, parcel),
                                    parcel.notification(),
                                    firing.supersededBy(parcel.notification()),
                                    now))));
        }
    }

    private static Receiver narrowed(Receiver receiver, Parcel parcel) {
        List<String> left = parcel.remaining().stream()
                .filter(receiver.addresses()::contains)
                .toList();
        return left.isEmpty()
                ? receiver
                : new Receiver(
                        receiver.id(), receiver.name(), receiver.channel(), receiver.language(), left, null, null);
    }

    private void land(Lane lane, Parcel sent, Outcome outcome, Instant now) {
        Parcel parcel = sent.after(outcome, now);
        if (outcome.kind() == Outcome.Kind.DELIVERED) {
            finish(lane, parcel, Delivery.State.DELIVERED, now);
        } else if (parcel.notification().purpose() == Notification.Purpose.TEST
                || now.isAfter(parcel.queuedAt().plus(PERSISTENCE))) {
            finish(lane, parcel, Delivery.State.ABANDONED, now);
        } else {
            keep(lane, parcel);
            receipts.issue(parcel, Delivery.State.RETRYING, now);
        }
    }

    private void finish(Lane lane, Parcel parcel, Delivery.State state, Instant now) {
        lane.parcels.remove(parcel.number());
        shelf.remove(parcel.storeKey());
        receipts.issue(parcel, state, now);
        if (lane.receiver != null && lane.receiver.channel() == Channel.ALERTMANAGER) {
            firing.note(parcel.notification(), now);
        }
    }

    private void keep(Lane lane, Parcel parcel) {
        lane.parcels.put(parcel.number(), parcel);
        shelf.put(parcel.storeKey(), parcel);
    }
}

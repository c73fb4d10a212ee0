package org.bearingwatch.alerting.delivery;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Predicate;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.bearingwatch.alerting.plumbing.Shelf;
import org.bearingwatch.messaging.Topics;
import org.bearingwatch.model.delivery.Channel;
import org.bearingwatch.model.delivery.Notification;
import org.bearingwatch.model.delivery.Receiver;
import org.bearingwatch.model.delivery.Routing;
import org.bearingwatch.runtime.Output;
import org.jspecify.annotations.Nullable;

/** What each Alertmanager has been told is firing. It forgets its alerts when it restarts, so they are repeated. */
final class Firing {
    static final String STORE = "firing";

    private static final Duration REPEAT_EVERY = Duration.ofMinutes(1);

    private final Shelf<Entry> shelf;
    private final Output output;
    private final Map<String, Repeat> repeats = new HashMap<>();

    record Entry(String receiver, Notification.Item item) {}

    private static final class Repeat {
        private Instant dueAt = Instant.EPOCH;
        private @Nullable CompletableFuture<Outcome> outcome;
        private final Pulse pulse;

        Repeat(String receiver) {
            this.pulse = new Pulse(receiver);
        }
    }

    Firing(ProcessorContext<String, byte[]> context, Output output) {
        this.shelf = new Shelf<>(context, STORE, Entry.class);
        this.output = output;
        shelf.all().forEach(entry -> repeats.computeIfAbsent(entry.receiver(), Repeat::new));
    }

    List<Notification.Item> supersededBy(Notification notification) {
        return notification.items().stream()
                .flatMap(item -> shelf
                        .find(key(notification.receiver(), item))
                        .map(Entry::item)
                        .filter(before -> before.severity() != item.severity())
                        .stream())
                .toList();
    }

    void note(Notification sent, Instant now) {
        for (Notification.Item item : sent.items()) {
            if (item.isLive()) {
                shelf.put(key(sent.receiver(), item), new Entry(sent.receiver(), item));
                repeats.computeIfAbsent(sent.receiver(), receiver -> {
                    Repeat repeat = new Repeat(receiver);
                    repeat.dueAt = now.plus(REPEAT_EVERY);
                    return repeat;
                });
            } else {
                shelf.remove(key(sent.receiver(), item));
            }
        }
    }

    /** A repeat must not overtake a clear, so the two are never under way together. */
    boolean isRepeating(String receiver) {
        Repeat repeat = repeats.get(receiver);
        return repeat != null && repeat.outcome != null && !repeat.outcome.isDone();
    }

    void repeat(Routing routing, Predicate<String> isIdle, Transport transport, Instant now) {
        for (String id : List.copyOf(repeats.keySet())) {
            Repeat repeat = requireNonNull(repeats.get(id));
            if (repeat.outcome != null && repeat.outcome.isDone()) {
                repeat.pulse
                        .after(repeat.outcome.join(), now)
                        .ifPresent(state -> output.publish(Topics.DELIVERIES, state));
                repeat.outcome = null;
            }
            if (repeat.outcome != null || now.isBefore(repeat.dueAt) || !isIdle.test(id)) {
                continue;
            }
            repeat.dueAt = now.plus(REPEAT_EVERY);
            List<Notification.Item> items =
                    shelf.startingWith(id + "/").stream().map(Entry::item).toList();
            Receiver receiver = routing.receivers().get(id);
            if (receiver == null || receiver.channel() != Channel.ALERTMANAGER) {
                items.forEach(item -> shelf.remove(key(id, item)));
                repeats.remove(id);
            } else {
                // An empty repeat still shows whether it answers.
                Notification all =
                        new Notification(repeat.pulse.key(), id, null, Notification.Purpose.HEARTBEAT, now, items);
                repeat.outcome = transport.send(new Dispatch(receiver, all, List.of(), now));
            }
        }
    }

    private static String key(String receiver, Notification.Item item) {
        return receiver + "/" + item.alert().finding().id();
    }
}

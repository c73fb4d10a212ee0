package org.bearingwatch.alerting.life;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.bearingwatch.messaging.Topics;
import org.bearingwatch.model.alert.Site;
import org.bearingwatch.model.delivery.Notification;
import org.bearingwatch.model.delivery.Reason;
import org.bearingwatch.runtime.Output;

/** What one review has to say about a bridge: one message for each receiver. */
final class Post {
    private final Site site;
    private final Map<Address, List<Notification.Item>> items = new LinkedHashMap<>();

    private record Address(String receiver, Notification.Purpose purpose) {}

    Post(Site site) {
        this.site = site;
    }

    void add(String receiver, Reason reason, Case file) {
        Address address = new Address(
                receiver, reason == Reason.DIGEST ? Notification.Purpose.DIGEST : Notification.Purpose.ALERTS);
        items.computeIfAbsent(address, unused -> new ArrayList<>())
                .add(new Notification.Item(
                        reason, file.severity, file.alert, site.narrowedTo(List.of(file.finding()))));
    }

    void send(Output output, Instant now) {
        items.forEach((address, all) -> {
            all.sort(Comparator.comparing(item -> item.alert().finding().raisedAt()));
            for (int from = 0; from < all.size(); from += Notification.MOST_ITEMS) {
                output.publish(
                        Topics.NOTIFICATIONS,
                        new Notification(
                                UUID.randomUUID().toString(),
                                address.receiver(),
                                null,
                                address.purpose(),
                                now,
                                all.subList(from, Math.min(all.size(), from + Notification.MOST_ITEMS))));
            }
        });
    }
}

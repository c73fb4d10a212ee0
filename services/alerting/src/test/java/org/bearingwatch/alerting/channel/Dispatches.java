package org.bearingwatch.alerting.channel;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.bearingwatch.alerting.Examples;
import org.bearingwatch.alerting.delivery.Dispatch;
import org.bearingwatch.alerting.message.ConsoleLinks;
import org.bearingwatch.model.alert.Alert;
import org.bearingwatch.model.alert.Finding;
import org.bearingwatch.model.alert.Site;
import org.bearingwatch.model.bridge.Description;
import org.bearingwatch.model.delivery.Notification;
import org.bearingwatch.model.delivery.Reason;
import org.bearingwatch.model.delivery.Receiver;

final class Dispatches {
    static final ConsoleLinks LINKS = new ConsoleLinks("https://console.example.org/");
    static final Description MILL = Examples.bridge("mill", "Mill Bridge", "");

    private Dispatches() {}

    static Notification.Item item(Reason reason, Description bridge, double... values) {
        Finding finding = Examples.finding(bridge, Examples.START, values);
        return new Notification.Item(
                reason, finding.severity(), Alert.unacknowledged(finding), Site.of(bridge.bridge()));
    }

    static Dispatch of(Receiver receiver, Notification.Item... items) {
        Instant now = Instant.now().truncatedTo(ChronoUnit.MILLIS);
        Notification.Purpose purpose = items.length == 0 ? Notification.Purpose.TEST : Notification.Purpose.ALERTS;
        return new Dispatch(
                receiver, new Notification("key-1", receiver.id(), null, purpose, now, List.of(items)), List.of(), now);
    }
}

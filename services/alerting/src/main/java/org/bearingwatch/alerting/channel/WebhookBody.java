package org.bearingwatch.alerting.channel;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.time.Instant;
import java.util.List;
import org.bearingwatch.alerting.delivery.Dispatch;
import org.bearingwatch.alerting.message.ConsoleLinks;
import org.bearingwatch.alerting.message.Message;
import org.bearingwatch.alerting.message.PlainText;
import org.bearingwatch.model.alert.Alert;
import org.bearingwatch.model.alert.Severity;
import org.bearingwatch.model.alert.Site;
import org.bearingwatch.model.delivery.Notification;
import org.bearingwatch.model.delivery.Reason;

/**
 * What a webhook is sent; {@code schemas/webhook.schema.json} describes it.
 *
 * @param text the whole message in plain text, for a receiver that only passes it on
 */
record WebhookBody(
        int formatVersion,
        String key,
        String receiver,
        Notification.Purpose purpose,
        Instant createdAt,
        String subject,
        String text,
        List<Entry> alerts) {

    /** @param routedAs the severity that the routes were matched with */
    record Entry(@JsonUnwrapped Alert alert, Reason reason, Severity routedAs, String url, Site site) {}

    static WebhookBody of(Dispatch dispatch, Message message, ConsoleLinks links) {
        Notification notification = dispatch.notification();
        List<Entry> alerts = notification.items().stream()
                .map(item -> new Entry(
                        item.alert(),
                        item.reason(),
                        item.severity(),
                        links.alert(item.alert().finding().id(), message.language()),
                        item.site()))
                .toList();
        return new WebhookBody(
                1,
                notification.key(),
                notification.receiver(),
                notification.purpose(),
                notification.createdAt(),
                message.subject(),
                PlainText.of(message),
                alerts);
    }
}

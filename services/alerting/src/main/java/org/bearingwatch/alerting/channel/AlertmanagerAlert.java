package org.bearingwatch.alerting.channel;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.bearingwatch.alerting.delivery.Dispatch;
import org.bearingwatch.alerting.message.Composer;
import org.bearingwatch.alerting.message.ConsoleLinks;
import org.bearingwatch.alerting.message.Message;
import org.bearingwatch.model.Language;
import org.bearingwatch.model.alert.Finding;
import org.bearingwatch.model.alert.Site;
import org.bearingwatch.model.delivery.Notification;
import org.bearingwatch.model.delivery.Reason;
import org.bearingwatch.model.wording.AlertWords;
import org.bearingwatch.model.wording.Clauses;
import org.bearingwatch.model.wording.Directions;

/** An alert of Alertmanager's API v2, where the labels are its identity. */
record AlertmanagerAlert(
        Labels labels,
        Annotations annotations,
        Instant startsAt,
        Instant endsAt,
        @JsonProperty("generatorURL") String url) {
    /** Far off, so that an outage of Bearingwatch does not resolve anything. */
    private static final Duration WHILE_OPEN = Duration.ofDays(7);

    /** What is already over must fire for a while, or Alertmanager would tell nobody. */
    private static final Duration BRIEFLY = Duration.ofMinutes(10);

    @JsonInclude(JsonInclude.Include.NON_EMPTY)
    record Labels(
            String alertname, String severity, String source, String bridge, String subject, String tags, String id) {}

    @JsonInclude(JsonInclude.Include.NON_EMPTY)
    record Annotations(
            String summary, String description, String advice, String clause, String value, String limit, String map) {}

    static List<AlertmanagerAlert> of(Dispatch dispatch, ConsoleLinks links) {
        Instant now = dispatch.at();
        Language language = dispatch.receiver().language();
        Notification notification = dispatch.notification();
        if (notification.purpose() == Notification.Purpose.TEST) {
            Message test = new Composer(language, links).compose(notification);
            return List.of(new AlertmanagerAlert(
                    new Labels("test", "advisory", "bearingwatch", "", "", "", notification.key()),
                    new Annotations(test.subject(), requireNonNullElse(test.note(), ""), "", "", "", "", ""),
                    now,
                    now.plus(BRIEFLY),
                    test.action().url()));
        }
        return Stream.concat(
                        dispatch.superseded().stream().map(item -> of(item, now, Duration.ZERO, language, links)),
                        notification.items().stream().map(item -> of(item, now, lifetime(item), language, links)))
                .toList();
    }

    private static Duration lifetime(Notification.Item item) {
        if (item.isLive()) {
            return WHILE_OPEN;
        }
        return item.reason() == Reason.CLEARED || item.reason() == Reason.CLOSED ? Duration.ZERO : BRIEFLY;
    }

    private static AlertmanagerAlert of(
            Notification.Item item, Instant now, Duration lifetime, Language language, ConsoleLinks links) {
        Finding finding = item.alert().finding();
        Site site = item.site();
        return new AlertmanagerAlert(
                new Labels(
                        finding.kind().label(),
                        item.severity().label(),
                        "bearingwatch",
                        finding.bridge(),
                        finding.subject(),
                        site.tags().isEmpty() ? "" : "," + String.join(",", site.tags()) + ",",
                        finding.id()),
                new Annotations(
                        site.name() + ": " + AlertWords.title(finding.kind()).in(language),
                        finding.summaryText().in(language),
                        finding.adviceText().in(language),
                        Clauses.of(finding.clause()).in(language),
                        AlertWords.quantity(finding, finding.value()).in(language),
                        AlertWords.quantity(finding, finding.limit()).in(language),
                        Directions.mapUrl(site.location()).orElse("")),
                // A logger's clock may be ahead, and a start after the end is refused.
                Collections.min(List.of(finding.raisedAt(), now)),
                now.plus(lifetime),
                links.alert(finding.id(), language));
    }
}

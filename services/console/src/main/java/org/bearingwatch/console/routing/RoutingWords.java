package org.bearingwatch.console.routing;

import io.quarkus.qute.TemplateExtension;
import java.time.Duration;
import java.util.List;
import org.bearingwatch.console.Links;
import org.bearingwatch.model.alert.AlertKind;
import org.bearingwatch.model.delivery.Channel;
import org.bearingwatch.model.delivery.Delivery;
import org.bearingwatch.model.delivery.Notification;
import org.bearingwatch.model.report.Text;
import org.bearingwatch.model.wording.AlertWords;

/** What templates can say of receivers, routes and deliveries. */
@TemplateExtension
final class RoutingWords {
    private RoutingWords() {}

    static Text caption(Channel channel) {
        return switch (channel) {
            case MAIL -> new Text("Mail", "E-Mail");
            case WEBHOOK -> new Text("Signed webhook", "Signierter Webhook");
            case SLACK -> Text.same("Slack");
            case TEAMS -> Text.same("Teams");
            case ALERTMANAGER -> Text.same("Alertmanager");
            case HEARTBEAT -> new Text("Watchdog (heartbeat)", "Wächter (Lebenszeichen)");
        };
    }

    static Text caption(Notification.Purpose purpose) {
        return switch (purpose) {
            case ALERTS -> new Text("Alert", "Meldung");
            case DIGEST -> new Text("Digest", "Tagesübersicht");
            case TEST -> Text.same("Test");
            case HEARTBEAT -> new Text("Regular call", "Regelmäßiger Aufruf");
        };
    }

    static Text caption(Delivery.State state) {
        return switch (state) {
            case WAITING -> new Text("Waiting", "Wartet");
            case RETRYING -> new Text("Failed, retrying", "Fehler, wird wiederholt");
            case DELIVERED -> new Text("Delivered", "Zugestellt");
            case ABANDONED -> new Text("Given up", "Aufgegeben");
        };
    }

    static Text caption(ReceiverView.State state) {
        return switch (state) {
            case FAILING -> new Text("Failing", "Gestört");
            case UNTRIED -> new Text("Not tried", "Nicht erprobt");
            case WORKING -> new Text("Working", "Funktioniert");
        };
    }

    static Text caption(AlertKind kind) {
        return AlertWords.title(kind);
    }

    /** In its largest whole unit. */
    static Text inWords(Duration duration) {
        long minutes = duration.toMinutes();
        if (duration.toSecondsPart() != 0) {
            return Text.same(duration.toSeconds() + " s");
        }
        return Text.same(minutes % 60 == 0 ? duration.toHours() + " h" : minutes + " min");
    }

    /** The badge's shape and colour. */
    static String symbol(Delivery.State state) {
        return switch (state) {
            case WAITING -> "unknown";
            case RETRYING -> "warning";
            case DELIVERED -> "ok";
            case ABANDONED -> "critical";
        };
    }

    static String symbol(ReceiverView.State state) {
        return switch (state) {
            case FAILING -> "critical";
            case UNTRIED -> "unknown";
            case WORKING -> "ok";
        };
    }

    static Text titles(List<AlertKind> kinds) {
        return Text.join(", ", kinds.stream().map(AlertWords::title).toList());
    }

    static String segment(String id) {
        return Links.encode(id);
    }
}

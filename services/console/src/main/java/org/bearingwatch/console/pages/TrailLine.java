package org.bearingwatch.console.pages;

import static java.util.Objects.requireNonNullElse;

import java.time.ZoneId;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.bearingwatch.console.state.AlertState;
import org.bearingwatch.model.alert.AlertEvent;
import org.bearingwatch.model.alert.Closure;
import org.bearingwatch.model.report.Text;
import org.bearingwatch.model.wording.AlertWords;
import org.bearingwatch.model.wording.Times;
import org.jspecify.annotations.Nullable;

/**
 * A line of an alert's audit trail.
 *
 * @param trouble whether someone may not have been told
 * @param text a person's own words, or a receiver's error
 */
public record TrailLine(
        String type,
        Text at,
        Text what,
        boolean trouble,
        @Nullable String text) {
    private static final String ACCOUNT = "account:";
    private static final Set<AlertEvent.Type> TROUBLES =
            Set.of(AlertEvent.Type.UNROUTED, AlertEvent.Type.DELIVERY_FAILED, AlertEvent.Type.DELIVERY_ABANDONED);

    static TrailLine of(AlertEvent event, ZoneId zone) {
        return new TrailLine(
                event.type().label(),
                Times.of(event.at(), zone),
                what(event),
                TROUBLES.contains(event.type()),
                event.text());
    }

    /** Whether the last word on any receiver is a failure, or nobody was told at all. */
    static boolean leavesSomeoneUntold(List<AlertEvent> trail) {
        Map<String, Boolean> failed = new HashMap<>();
        for (AlertEvent event : trail) {
            if (TROUBLES.contains(event.type())) {
                failed.put(requireNonNullElse(event.target(), ""), true);
            } else if (event.type() == AlertEvent.Type.DELIVERED) {
                failed.put(requireNonNullElse(event.target(), ""), false);
                failed.remove("");
            }
        }
        return failed.containsValue(true);
    }

    private static Text what(AlertEvent event) {
        Text severity = AlertWords.severity(event.severity());
        String by = requireNonNullElse(event.by(), "");
        String target = requireNonNullElse(event.target(), "").replaceFirst("^" + ACCOUNT, "");
        return switch (event.type()) {
            case RAISED -> Text.of("Raised: %s", "Ausgelöst: %s", severity);
            case WORSENED -> Text.of("Got worse: %s", "Verschlechtert: %s", severity);
            case EASED -> Text.of("Eased: %s", "Zurückgegangen: %s", severity);
            case CLEARED -> Names.of(AlertState.CLEARED);
            case RETURNED -> Text.of("Came back: %s", "Erneut aufgetreten: %s", severity);
            case ACKNOWLEDGED -> Text.of("Acknowledged by %s", "Quittiert von %s", by);
            case ASSIGNED ->
                target.isEmpty()
                        ? Text.of("Assignment taken away by %s", "Zuweisung aufgehoben von %s", by)
                        : Text.of("Assigned to %s by %s", "An %s zugewiesen von %s", target, by);
            case COMMENTED -> Text.of("Comment by %s", "Kommentar von %s", by);
            case CLOSED ->
                Text.of(
                        "Closed by %s: %s",
                        "Abgeschlossen von %s: %s",
                        by,
                        AlertWords.cause(requireNonNullElse(event.cause(), Closure.Cause.OTHER)));
            case REOPENED -> Text.of("Reopened by %s", "Wieder geöffnet von %s", by);
            case VOID ->
                Text.of(
                        "A request by %s came too late, and changed nothing",
                        "Eine Eingabe von %s kam zu spät und blieb ohne Wirkung", by);
            case SILENCED ->
                new Text("Held back by a maintenance window", "Wegen eines Wartungsfensters zurückgehalten");
            case UNROUTED ->
                new Text("Nobody was told: no route matches", "Niemand wurde benachrichtigt: Kein Meldeweg passt");
            case GROUPED ->
                new Text(
                        "Left to the message about the sensors that fell silent first",
                        "In der Nachricht zu den zuerst ausgefallenen Sensoren enthalten");
            case DELIVERED -> Text.of("Told %s", "%s benachrichtigt", target);
            case DELIVERY_FAILED ->
                Text.of("Could not reach %s; trying again", "%s nicht erreicht; weitere Versuche folgen", target);
            case DELIVERY_ABANDONED -> Text.of("Gave up trying to reach %s", "Zustellung an %s aufgegeben", target);
        };
    }
}

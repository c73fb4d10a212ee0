package org.bearingwatch.console.pages;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.UUID;
import org.bearingwatch.console.Links;
import org.bearingwatch.console.state.AlertState;
import org.bearingwatch.model.Json;
import org.bearingwatch.model.alert.Alert;
import org.bearingwatch.model.alert.Finding;
import org.bearingwatch.model.alert.Maintenance;
import org.bearingwatch.model.alert.Site;
import org.bearingwatch.model.report.Text;
import org.bearingwatch.model.wording.AlertWords;
import org.bearingwatch.model.wording.Captions;
import org.bearingwatch.model.wording.Directions;
import org.bearingwatch.model.wording.Times;
import org.jspecify.annotations.Nullable;

/**
 * One alert, or a bridge's silent sensors.
 *
 * @param key changes with any round, so that a tick never carries over to an alert that has got worse
 * @param seen as JSON, the alerts and rounds that a tick acknowledges; null if there is nothing to acknowledge
 */
public record InboxRow(
        String key,
        @Nullable String seen,
        Finding finding,
        Badge badge,
        Text headline,
        String url,
        String bridgeName,
        Text where,
        Text measured,
        Text age,
        Text raised,
        AlertState handling,
        @Nullable String assignee,
        boolean silenced,
        List<Member> members) {

    public record Member(String sensor, String url) {}

    private record Seen(String id, int round) {}

    static InboxRow of(List<Alert> alerts, Site site, List<Maintenance> windows, Instant now) {
        Alert first = alerts.get(0);
        Finding finding = first.finding();
        boolean several = alerts.size() > 1;
        String seen = Json.mapper()
                .valueToTree(alerts.stream()
                        .map(alert -> new Seen(alert.finding().id(), alert.round()))
                        .sorted(Comparator.comparing(Seen::id))
                        .toList())
                .toString();
        Captions captions = Captions.of(finding);
        AlertState handling = AlertState.handlingOf(first);
        return new InboxRow(
                UUID.nameUUIDFromBytes(seen.getBytes(UTF_8)).toString(),
                handling == AlertState.NEW ? seen : null,
                finding,
                Badge.of(finding.severityNow()),
                several
                        ? Text.of("%s sensors silent", "%s Sensoren melden sich nicht", alerts.size())
                        : Verdict.headline(finding),
                Links.alertPage(finding.id()),
                site.name(),
                several
                        ? Text.NONE
                        : site.bearingOf(finding).map(Directions::to).orElse(Text.NONE),
                several
                        ? new Text(
                                "Check the logger, its power and its link.",
                                "Logger, Stromversorgung und Verbindung prüfen.")
                        : Text.formula(
                                "%s %s · %s %s",
                                captions.value(),
                                unbroken(finding, finding.value()),
                                captions.limit(),
                                unbroken(finding, finding.limit())),
                Words.age(finding.raisedAt(), now),
                Times.of(finding.raisedAt(), site.timeZone()),
                handling,
                first.assignee(),
                alerts.stream()
                        .allMatch(alert -> windows.stream()
                                .anyMatch(window -> window.includes(now) && window.covers(alert.finding(), site))),
                several
                        ? alerts.stream()
                                .map(alert -> new Member(
                                        alert.finding().subject(),
                                        Links.alertPage(alert.finding().id())))
                                .sorted(Comparator.comparing(Member::sensor))
                                .toList()
                        : List.of());
    }

    /** No line ends between a number and its unit. */
    private static Text unbroken(Finding finding, double value) {
        Text quantity = AlertWords.quantity(finding, value);
        return new Text(quantity.en().replaceFirst(" ", "\u00a0"), quantity.de().replaceFirst(" ", "\u00a0"));
    }

    public Text status() {
        return Names.of(handling);
    }
}

package org.bearingwatch.alerting.message;

import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bearingwatch.model.Language;
import org.bearingwatch.model.alert.Alert;
import org.bearingwatch.model.alert.AlertKind;
import org.bearingwatch.model.alert.Closure;
import org.bearingwatch.model.alert.Excursion;
import org.bearingwatch.model.alert.Finding;
import org.bearingwatch.model.delivery.Notification;
import org.bearingwatch.model.delivery.Reason;
import org.bearingwatch.model.report.Text;
import org.bearingwatch.model.wording.AlertWords;
import org.bearingwatch.model.wording.Captions;
import org.bearingwatch.model.wording.Clauses;
import org.bearingwatch.model.wording.Directions;
import org.bearingwatch.model.wording.Times;
import org.jspecify.annotations.Nullable;

/** Words the alerts of one bridge. */
final class Entries {
    private static final int EXCURSIONS_SHOWN = 8;

    private final Language language;
    private final ConsoleLinks links;

    Entries(Language language, ConsoleLinks links) {
        this.language = language;
        this.links = links;
    }

    static boolean isEnd(Notification.Item item) {
        return item.reason() == Reason.CLEARED || item.reason() == Reason.CLOSED;
    }

    /** Keeps their order. Silent sensors share the entry of the first. */
    List<Message.Entry> of(List<Notification.Item> items) {
        Map<String, List<Notification.Item>> groups = new LinkedHashMap<>();
        for (Notification.Item item : items) {
            Finding finding = item.alert().finding();
            String group =
                    finding.kind() == AlertKind.SENSOR_SILENT ? item.reason().label() + item.isLive() : finding.id();
            groups.computeIfAbsent(group, unused -> new ArrayList<>()).add(item);
        }
        return groups.values().stream()
                .map(group -> group.size() == 1 ? single(group.get(0)) : silentSensors(group))
                .toList();
    }

    private Message.Entry single(Notification.Item item) {
        Finding finding = item.alert().finding();
        return new Message.Entry(
                status(item).in(language),
                isEnd(item) ? null : item.severity(),
                AlertWords.title(finding.kind()).in(language),
                item.site()
                        .bearingOf(finding)
                        .map(spot -> Directions.to(spot).in(language))
                        .orElse(null),
                finding.summaryText().in(language),
                facts(item),
                advice(item),
                link(item, links.alert(finding.id(), language)));
    }

    private Message.Entry silentSensors(List<Notification.Item> items) {
        Notification.Item first = items.get(0);
        String sensors = items.stream()
                .map(item -> item.alert().finding().subject())
                .sorted()
                .collect(Collectors.joining(", "));
        Text summary;
        if (first.isLive()) {
            summary = Text.of(
                    "No readings from %s. What they measure is unknown.",
                    "Keine Messwerte von %s. Ihre Messgrößen sind unbekannt.", sensors);
        } else if (first.reason() == Reason.CLOSED) {
            summary = Text.same(sensors);
        } else {
            summary = Text.of("Readings are arriving again from %s.", "Es kommen wieder Messwerte von %s.", sensors);
        }
        Instant since = items.stream()
                .map(item -> latestStart(item.alert().finding()))
                .min(Comparator.naturalOrder())
                .orElseThrow();
        List<Message.Fact> facts = new ArrayList<>(List.of(
                fact(new Text("Since", "Seit"), Times.of(since, first.site().timeZone()))));
        facts.addAll(people(first));
        return new Message.Entry(
                status(first).in(language),
                isEnd(first) ? null : first.severity(),
                Text.of("%s sensors silent", "%s Sensoren melden sich nicht", items.size())
                        .in(language),
                null,
                summary.in(language),
                facts,
                advice(first),
                link(first, links.alertsOf(first.site().bridge(), language)));
    }

    private static Instant latestStart(Finding finding) {
        return finding.excursions().stream()
                .map(Excursion::from)
                .max(Comparator.naturalOrder())
                .orElse(finding.raisedAt());
    }

    private static Text status(Notification.Item item) {
        Text why =
                switch (item.reason()) {
                    case RAISED, DIGEST -> Text.NONE;
                    case WORSENED -> new Text("got worse", "verschlechtert");
                    case RETURNED -> new Text("back again", "erneut aufgetreten");
                    case REOPENED -> new Text("reopened", "wieder geöffnet");
                    case ESCALATED -> new Text("nobody has acknowledged it", "bisher nicht quittiert");
                    case REMINDER -> new Text("reminder", "Erinnerung");
                    case AFTER_MAINTENANCE -> new Text("still open after maintenance", "nach der Wartung noch offen");
                    case ASSIGNED -> new Text("assigned to you", "Ihnen zugewiesen");
                    case CLEARED -> new Text("Cleared", "Beendet");
                    case CLOSED -> new Text("Closed", "Geschlossen");
                };
        if (isEnd(item)) {
            return why;
        }
        Finding finding = item.alert().finding();
        Text now = Text.NONE;
        if (!finding.isOpen()) {
            now = new Text("now over", "inzwischen vorbei");
        } else if (finding.severityNow() != item.severity()) {
            now = Text.of("now: %s", "jetzt: %s", AlertWords.severity(finding.severityNow()));
        }
        return Text.join(
                " · ",
                Stream.of(AlertWords.severity(item.severity()), why, now)
                        .filter(part -> !part.equals(Text.NONE))
                        .toList());
    }

    private List<Message.Fact> facts(Notification.Item item) {
        Finding finding = item.alert().finding();
        ZoneId zone = item.site().timeZone();
        Captions captions = Captions.of(finding);
        List<Message.Fact> facts = new ArrayList<>();
        facts.add(fact(
                captions.value(),
                Text.of(
                        "%s (%s)",
                        "%s (%s)", AlertWords.quantity(finding, finding.value()), Times.of(finding.valueAt(), zone))));
        facts.add(fact(
                captions.limit(),
                Text.of(
                        "%s (%s)",
                        "%s (%s)", AlertWords.quantity(finding, finding.limit()), Clauses.of(finding.clause()))));
        if (finding.excursions().size() > 1) {
            facts.addAll(excursions(finding, zone));
        } else {
            facts.add(fact(new Text("Since", "Seit"), Times.of(finding.raisedAt(), zone)));
            if (finding.clearedAt() != null) {
                facts.add(fact(new Text("Until", "Bis"), Times.of(finding.clearedAt(), zone)));
            }
        }
        facts.addAll(people(item));
        return facts;
    }

    private List<Message.Fact> excursions(Finding finding, ZoneId zone) {
        List<Excursion> all = finding.excursions();
        List<Excursion> shown = all.subList(Math.max(0, all.size() - EXCURSIONS_SHOWN), all.size());
        List<Message.Fact> facts = new ArrayList<>();
        if (finding.excursionCount() > shown.size()) {
            facts.add(fact(
                    new Text("Crossings", "Überschreitungen"),
                    Text.of(
                            "%s since %s; the latest follow",
                            "%s seit %s; die letzten folgen",
                            finding.excursionCount(),
                            Times.of(finding.raisedAt(), zone))));
        }
        for (Excursion excursion : shown) {
            Text end = excursion.until() == null
                    ? new Text("not over", "dauert an")
                    : Text.of("until %s", "bis %s", Times.of(excursion.until(), zone));
            facts.add(fact(
                    Times.of(excursion.from(), zone),
                    Text.of(
                            "%s at %s, %s",
                            "%s an %s, %s", AlertWords.quantity(finding, excursion.value()), excursion.source(), end)));
        }
        return facts;
    }

    private List<Message.Fact> people(Notification.Item item) {
        Alert alert = item.alert();
        Closure closure = alert.closure();
        List<Message.Fact> facts = new ArrayList<>();
        if (closure != null) {
            facts.add(fact(
                    new Text("Closed by", "Geschlossen von"),
                    Text.of(
                            "%s: %s%s",
                            "%s: %s%s",
                            closure.by(),
                            AlertWords.cause(closure.cause()),
                            closure.comment() == null ? "" : ". " + closure.comment())));
        } else if (alert.acknowledgedBy() != null) {
            facts.add(fact(new Text("Acknowledged by", "Quittiert von"), Text.same(alert.acknowledgedBy())));
        }
        if (alert.assignee() != null) {
            facts.add(fact(new Text("Assigned to", "Zugewiesen an"), Text.same(alert.assignee())));
        }
        return facts;
    }

    private Message.@Nullable Fact advice(Notification.Item item) {
        Finding finding = item.alert().finding();
        Text more = finding.kind() == AlertKind.SENSOR_SILENT && item.isLive()
                ? new Text(
                        " Other sensors that stopped at the same time get no message of their own.",
                        " Weitere Sensoren, die zugleich ausfielen, werden nicht einzeln gemeldet.")
                : Text.NONE;
        return isEnd(item)
                ? null
                : fact(
                        new Text("What to check", "Was zu prüfen ist"),
                        finding.adviceText().then(more));
    }

    private Message.Link link(Notification.Item item, String url) {
        return new Message.Link(
                label(item.alert().acknowledgedAt() == null && !isEnd(item)).in(language), url);
    }

    static Text label(boolean needsAcknowledging) {
        return needsAcknowledging
                ? new Text("Open and acknowledge", "Öffnen und quittieren")
                : new Text("Open", "Öffnen");
    }

    private Message.Fact fact(Text label, Text value) {
        return new Message.Fact(label.in(language), value.in(language));
    }
}

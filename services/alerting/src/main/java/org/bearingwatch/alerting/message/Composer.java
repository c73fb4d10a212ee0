package org.bearingwatch.alerting.message;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.bearingwatch.model.Language;
import org.bearingwatch.model.alert.Site;
import org.bearingwatch.model.delivery.Notification;
import org.bearingwatch.model.report.Text;
import org.bearingwatch.model.wording.Directions;
import org.bearingwatch.model.wording.Quantities;

/** Turns a notification into a message whose first lines say where to go and why. */
public final class Composer {
    private static final int LONGEST_NAME_IN_SUBJECT = 60;
    private static final Pattern LINE_BREAKS = Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}]+");

    /** What needs attention comes before what has ended, the structure before its sensors, and then time decides. */
    private static final Comparator<Notification.Item> WORST_FIRST = Comparator.comparing(Entries::isEnd)
            .thenComparing(Notification.Item::severity, Comparator.reverseOrder())
            .thenComparing(item -> item.alert().finding().kind().concernsSensor())
            .thenComparing(item -> item.alert().finding().raisedAt());

    private final Language language;
    private final ConsoleLinks links;

    public Composer(Language language, ConsoleLinks links) {
        this.language = language;
        this.links = links;
    }

    public Message compose(Notification notification) {
        if (notification.items().isEmpty()) {
            return test();
        }
        List<Notification.Item> items =
                notification.items().stream().sorted(WORST_FIRST).toList();
        Map<String, List<Notification.Item>> byBridge = items.stream()
                .collect(Collectors.groupingBy(item -> item.site().bridge(), LinkedHashMap::new, Collectors.toList()));
        List<Message.Section> sections =
                byBridge.values().stream().map(this::section).toList();
        Message.Entry first = sections.get(0).entries().get(0);
        int entries =
                sections.stream().mapToInt(section -> section.entries().size()).sum();

        String list =
                sections.size() == 1 ? links.alertsOf(items.get(0).site().bridge(), language) : links.inbox(language);
        Message.Link action =
                entries == 1 ? first.link() : new Message.Link(new Text("Open all", "Alle öffnen").in(language), list);
        Text subject = notification.purpose() == Notification.Purpose.DIGEST
                ? digestSubject(items.size(), sections.size())
                : subject(items.get(0), first, entries - 1);
        return new Message(
                language,
                LINE_BREAKS.matcher(subject.in(language)).replaceAll(" "),
                first.severity(),
                null,
                sections,
                action);
    }

    private Message.Section section(List<Notification.Item> items) {
        Site site = items.get(0).site();
        String map = new Text("Map", "Karte").in(language);
        return new Message.Section(
                site.name() + (site.simulated() ? new Text(" (simulated)", " (simuliert)").in(language) : ""),
                site.location() == null ? null : site.location().description(),
                Directions.mapUrl(site.location())
                        .map(url -> new Message.Link(map, url))
                        .orElse(null),
                new Entries(language, links).of(items));
    }

    private static Text subject(Notification.Item item, Message.Entry entry, int others) {
        Site site = item.site();
        Text spot = entry.where() == null
                ? Text.NONE
                : site.bearingOf(item.alert().finding())
                        .map(bearing -> Text.of(", axis %s, %s", ", Achse %s, %s", bearing.axis(), bearing.id()))
                        .orElse(Text.NONE);
        String name = site.name()
                .codePoints()
                .limit(LONGEST_NAME_IN_SUBJECT)
                .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
                .toString();
        return Text.of(
                "[%s] %s%s: %s%s",
                "[%s] %s%s: %s%s",
                entry.status(),
                name,
                spot,
                entry.title(),
                others == 0 ? Text.NONE : Text.of(" (+%s more)", " (+%s weitere)", others));
    }

    private static Text digestSubject(int advisories, int bridges) {
        return Text.of(
                "[Daily digest] %s at %s",
                "[Tagesübersicht] %s an %s",
                Quantities.count(advisories, new Text("advisory", "Hinweis"), new Text("advisories", "Hinweise")),
                Quantities.count(bridges, new Text("bridge", "Brücke"), new Text("bridges", "Brücken")));
    }

    private Message test() {
        return new Message(
                language,
                new Text("[Test] A message from Bearingwatch", "[Test] Eine Nachricht von Bearingwatch").in(language),
                null,
                new Text(
                                "This is a test, and nothing needs doing. Alerts will reach you this way. Check that the link opens the console.",
                                "Dies ist ein Test; es ist nichts zu tun. Meldungen erreichen Sie auf diesem Weg. Bitte prüfen, ob der Link die Konsole öffnet.")
                        .in(language),
                List.of(),
                new Message.Link(Entries.label(false).in(language), links.inbox(language)));
    }
}

package org.bearingwatch.reports;

import static org.bearingwatch.reports.Markup.add;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bearingwatch.model.alert.Finding;
import org.bearingwatch.model.alert.Severity;
import org.bearingwatch.model.alert.Site;
import org.bearingwatch.model.wording.AlertWords;
import org.bearingwatch.model.wording.Captions;
import org.bearingwatch.model.wording.Directions;
import org.jsoup.nodes.Element;

/** The findings of a data check, numbered worst first, so that the plots can point to them. */
final class FindingSections {
    /** Years of a faulty sensor can give thousands. The table lists them all. */
    private static final int MOST_IN_FULL = 100;

    private final List<Finding> findings;
    private final Site site;
    private final Words words;

    FindingSections(DataCheck check, Words words) {
        this.findings = check.findings().stream()
                .sorted(Comparator.comparing(Finding::severity, Comparator.reverseOrder())
                        .thenComparing(finding -> finding.kind().concernsSensor())
                        .thenComparing(finding -> !finding.isOpen())
                        .thenComparing(Finding::raisedAt))
                .toList();
        this.site = Site.of(check.bridge());
        this.words = words;
    }

    Optional<Severity> worst() {
        return findings.stream().findFirst().map(Finding::severity);
    }

    static String style(Severity severity) {
        return switch (severity) {
            case CRITICAL -> "fail";
            case WARNING -> "incomplete";
            case ADVISORY -> "advisory";
        };
    }

    String tally() {
        return Stream.of(Severity.CRITICAL, Severity.WARNING, Severity.ADVISORY)
                .filter(severity -> count(severity) > 0)
                .map(severity -> words.say(AlertWords.severity(severity)) + ": " + count(severity))
                .collect(Collectors.joining(" · "));
    }

    private long count(Severity severity) {
        return findings.stream()
                .filter(finding -> finding.severity() == severity)
                .count();
    }

    List<PlotFigure.Flag> flags(Predicate<Finding> chosen) {
        return IntStream.range(0, Math.min(findings.size(), MOST_IN_FULL))
                .filter(index -> chosen.test(findings.get(index)))
                .mapToObj(index ->
                        new PlotFigure.Flag(index + 1, findings.get(index).raisedAt()))
                .toList();
    }

    void overview(Element section) {
        Element table = add(add(section, "div.wide").attr("tabindex", "0"), "table.summary");
        Element head = add(add(table, "thead"), "tr");
        Stream.of(
                        words.say("No.", "Nr."),
                        words.say("Severity", "Stufe"),
                        words.say("Finding", "Befund"),
                        words.say("Where", "Wo"))
                .forEach(heading -> add(head, "th", heading));
        Stream.of(words.say("From", "Ab"), words.say("Until", "Bis"))
                .forEach(heading -> add(head, "th.detail", heading));
        Element body = add(table, "tbody");
        for (int index = 0; index < findings.size(); index++) {
            Finding finding = findings.get(index);
            Element row = add(body, "tr");
            add(row, "td", Integer.toString(index + 1));
            add(
                    add(row, "td"),
                    "span.mark." + style(finding.severity()),
                    words.say(AlertWords.severity(finding.severity())));
            Element title = add(row, "td");
            (index < MOST_IN_FULL ? add(title, "a").attr("href", "#finding-" + (index + 1)) : title)
                    .text(words.say(AlertWords.title(finding.kind())));
            add(row, "td", finding.subject());
            add(row, "td.detail", words.time(finding.raisedAt()));
            add(row, "td.detail", end(finding));
        }
    }

    void details(Element section) {
        for (int index = 0; index < Math.min(findings.size(), MOST_IN_FULL); index++) {
            Finding finding = findings.get(index);
            Element block = add(section, "div.check.block").id("finding-" + (index + 1));
            Element heading = add(block, "h3");
            add(heading, "span.mark." + style(finding.severity()), words.say(AlertWords.severity(finding.severity())));
            heading.appendText(
                    (index + 1) + "\u2002" + words.say(AlertWords.title(finding.kind())) + " · " + finding.subject());
            Element facts = Markup.facts(block);
            Captions captions = Captions.of(finding);
            Markup.fact(
                    facts,
                    words.say("Where", "Wo"),
                    site.bearingOf(finding)
                            .map(spot -> words.say(Directions.to(spot)))
                            .orElse(null));
            Markup.fact(facts, words.say("Seen", "Beobachtet"), words.say(finding.summaryText()));
            Markup.fact(
                    facts,
                    words.say(captions.value()),
                    words.say(AlertWords.quantity(finding, finding.value())) + " · " + words.time(finding.valueAt()));
            Markup.fact(
                    facts,
                    words.say(captions.limit()),
                    words.say(AlertWords.quantity(finding, finding.limit())) + " · " + words.clause(finding.clause()));
            Markup.fact(
                    facts,
                    words.say("When", "Wann"),
                    words.time(finding.raisedAt()) + " – " + end(finding)
                            + (finding.excursionCount() > 1
                                    ? words.say(", %s times", ", %s-mal", finding.excursionCount())
                                    : ""));
            Markup.fact(facts, words.say("On site", "Vor Ort"), words.say(finding.adviceText()));
        }
    }

    private String end(Finding finding) {
        return finding.clearedAt() == null ? words.say("still open", "noch offen") : words.time(finding.clearedAt());
    }
}

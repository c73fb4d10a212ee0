package org.bearingwatch.reports;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.bearingwatch.model.report.Check;
import org.bearingwatch.model.report.Report;
import org.bearingwatch.model.report.Verdict;

/** The report in brief, for a terminal. */
final class PlainText {
    private final Report report;
    private final Words words;
    private final Outline outline;
    private final List<String> lines = new ArrayList<>();

    PlainText(Report report, Words words) {
        this.report = report;
        this.words = words;
        this.outline = new Outline(report, words);
    }

    List<String> lines() {
        lines.add(words.say("Reassessment of %s (%s)", "Nachrechnung: %s (%s)", report.bridgeName(), report.bridge()));
        if (report.simulated()) {
            lines.add(words.simulated());
        }
        lines.add("");
        lines.add(words.verdict(report.verdict()) + ". " + outline.tally());
        outline.governing().ifPresent(lines::add);
        lines.add(words.highestClass(report));
        section(
                words.say("What to do", "Maßnahmen"),
                report.actions().stream().map(action -> "- " + words.say(action)));
        section(
                words.say("Since the last report", "Seit dem letzten Bericht"),
                report.changes().stream().map(change -> "- " + words.say(change)));
        section(
                words.say("Checks, worst first", "Nachweise, der ungünstigste zuerst"),
                outline.assessed().stream().flatMap(this::check));
        section(
                words.say("Not assessed, and so not passed", "Nicht geführt und daher nicht erfüllt"),
                outline.gaps().stream()
                        .flatMap(gap -> Stream.concat(
                                Stream.of(gap.reason()), gap.checks().stream().map(check -> "  " + check))));
        lines.add("");
        lines.add(words.say(
                "Data: %s (%s). Report %s, Bearingwatch %s.",
                "Daten: %s (%s). Bericht %s, Bearingwatch %s.",
                words.dataWindow(report),
                report.timeZone(),
                report.id(),
                report.softwareVersion()));
        lines.add(words.say(report.notice()));
        return List.copyOf(lines);
    }

    /** Only a failure shows its working. */
    private Stream<String> check(Check check) {
        String result = outline.result(check);
        String head = words.verdict(check.verdict()) + "  " + outline.name(check)
                + (result.isEmpty() ? "" : ": " + result) + " [" + words.clause(check.clause()) + "]";
        Stream<String> working = Stream.concat(
                        Stream.of(words.formula(check.formula())),
                        check.working().stream().map(words::say))
                .filter(line -> check.verdict() == Verdict.FAIL && !line.isEmpty());
        return Stream.concat(Stream.of(head), working.map(line -> "    " + line));
    }

    private void section(String heading, Stream<String> content) {
        List<String> indented = content.map(line -> "  " + line).toList();
        if (!indented.isEmpty()) {
            lines.add("");
            lines.add(heading);
            lines.addAll(indented);
        }
    }
}

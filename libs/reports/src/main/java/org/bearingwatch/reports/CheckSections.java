package org.bearingwatch.reports;

import static org.bearingwatch.reports.Markup.add;
import static org.bearingwatch.reports.Markup.fact;

import java.util.List;
import org.bearingwatch.model.report.Check;
import org.bearingwatch.model.report.Verdict;
import org.jsoup.nodes.Element;

/** The checks: at a glance, in full, and those that could not be made. */
final class CheckSections {
    private final Outline outline;
    private final Words words;
    private final List<Check> assessed;

    CheckSections(Outline outline, Words words) {
        this.outline = outline;
        this.words = words;
        this.assessed = outline.assessed();
    }

    void summary(Element section) {
        Element table = add(section, "table.summary");
        Element head = add(add(table, "thead"), "tr");
        add(head, "th.number.detail", words.say("No.", "Nr."));
        add(head, "th", words.say("Check", "Nachweis"));
        add(head, "th.number.detail", words.say("Demand", "Einwirkung"));
        add(head, "th.number.detail", words.say("Resistance", "Widerstand"));
        add(head, "th.number", words.say("Utilisation", "Ausnutzung"));
        add(head, "th.result", words.say("Result", "Ergebnis"));
        Element body = add(table, "tbody");
        for (int number = 1; number <= assessed.size(); number++) {
            Check check = assessed.get(number - 1);
            Element row = add(body, "tr");
            add(row, "td.number.detail.quiet", Integer.toString(number));
            add(add(row, "td"), "a", outline.name(check)).attr("href", "#check-" + number);
            add(row, "td.number.detail", words.quantity(check.demand(), check.unit()));
            add(row, "td.number.detail", words.quantity(check.resistance(), check.unit()));
            add(row, "td.number", words.utilisation(check.utilisation()));
            add(row, "td.mark." + check.verdict().label(), words.verdict(check.verdict()));
        }
        long open = outline.count(Verdict.NOT_ASSESSED);
        if (open > 0) {
            add(
                            add(section, "p.not-assessed"),
                            "a",
                            words.say(
                                    "? Not assessed, and listed further down: %s",
                                    "? Nicht geführt und weiter unten aufgelistet: %s", open))
                    .attr("href", "#not-assessed");
        }
    }

    void working(Element section) {
        for (int number = 1; number <= assessed.size(); number++) {
            Check check = assessed.get(number - 1);
            Element block = add(section, "div.check.block").id("check-" + number);
            Element heading = add(block, "h3");
            add(heading, "span.mark." + check.verdict().label(), words.verdict(check.verdict()));
            heading.appendText(words.say("No. %s", "Nr. %s", number) + "\u2002" + outline.name(check));
            Element facts = Markup.facts(block);
            fact(
                    facts,
                    words.say("Clause", "Regel"),
                    words.clause(check.clause()) + " · " + words.grade(check.grade()) + " · " + check.id());
            fact(facts, words.say("Forces", "Kräfte"), words.basis(check.basis()));
            fact(facts, words.say("Formula", "Formel"), words.formula(check.formula()));
            fact(
                    facts,
                    words.say("Working", "Rechnung"),
                    check.working().stream().map(words::say).toList());
            facts.select("p").forEach(Markup::symbols);
            fact(facts, words.say("Result", "Ergebnis"), outline.result(check));
            fact(facts, words.say("To do", "Maßnahme"), check.action() == null ? null : words.say(check.action()));
        }
    }

    void gaps(Element section) {
        section.id("not-assessed");
        add(
                section,
                "p",
                words.say(
                        "These checks could not be made. None of them counts as passed.",
                        "Diese Nachweise konnten nicht geführt werden. Keiner davon gilt als erfüllt."));
        for (Outline.Gap gap : outline.gaps()) {
            Element block = add(section, "div.block");
            add(block, "h3.not-assessed", "? " + gap.reason());
            Element list = add(block, "ul");
            gap.checks().forEach(check -> add(list, "li", check));
        }
    }
}

package org.bearingwatch.reports;

import static java.util.Objects.requireNonNull;
import static org.bearingwatch.reports.Markup.add;

import java.util.List;
import org.bearingwatch.model.report.Report;
import org.bearingwatch.model.report.SignOff;
import org.bearingwatch.model.report.Table;
import org.bearingwatch.model.report.Text;
import org.bearingwatch.model.report.Verdict;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;

/** The report's sections in their order: what a reader has to know first, and then how to check it. */
final class Layout {
    private static final int LONGEST_NAME_IN_FOOTER = 60;

    private final Report report;
    private final Words words;
    private final Outline outline;
    private final Sheet sheet;
    private final Element main;

    Layout(Report report, Words words) {
        this.report = report;
        this.words = words;
        this.outline = new Outline(report, words);
        this.sheet = new Sheet(report.bridgeName() + " · " + kind(), words);
        this.main = sheet.main();
    }

    Document document(List<SignOff> signOffs) {
        head();
        verdict();
        list(sheet.section(words.say("What to do", "Maßnahmen")), "ol", report.actions());
        list(sheet.section(words.say("Since the last report", "Seit dem letzten Bericht")), "ul", report.changes());
        checks();
        evidence();
        Provenance provenance = new Provenance(report, words);
        provenance.basis(sheet.section(words.say("Basis of this report", "Grundlagen dieses Berichts")));
        Element end = sheet.section(words.say("Sign-off", "Freigabe")).addClass("block");
        provenance.signOffs(end, signOffs);
        add(end, "p.notice", words.say(report.notice()));
        return sheet.document();
    }

    private String kind() {
        return words.say("Reassessment", "Nachrechnung");
    }

    private void head() {
        String id = report.bridge() + " · " + words.say("Report %s", "Bericht %s", report.id());
        boolean named = report.bridgeName().length() <= LONGEST_NAME_IN_FOOTER
                && !report.bridgeName().equals(report.bridge());
        add(
                main,
                "div.running",
                (named ? report.bridgeName() + " · " : "")
                        + id
                        + (report.simulated() ? words.say(" · simulated", " · simuliert") : ""));
        add(main, "p.quiet", kind());
        add(main, "h1", report.bridgeName());
        add(main, "p.quiet", id + " · " + words.dataWindow(report));
        if (report.simulated()) {
            add(main, "p.simulated", words.simulated());
        }
    }

    private void verdict() {
        Element box = add(main, "div.verdict." + report.verdict().label());
        add(box, "div.word", words.verdict(report.verdict()));
        outline.governing().ifPresent(governing -> add(box, "p", governing));
        add(box, "p", outline.tally());
        add(box, "p", words.highestClass(report));
    }

    private void list(Element section, String tag, List<Text> items) {
        Element list = add(section, tag);
        items.forEach(item -> add(list, "li", words.say(item)));
    }

    private void checks() {
        CheckSections checks = new CheckSections(outline, words);
        if (!outline.assessed().isEmpty()) {
            checks.summary(sheet.section(words.say("Checks, worst first", "Nachweise, der ungünstigste zuerst")));
            checks.working(sheet.section(words.say("The checks in full", "Nachweise im Einzelnen")));
        }
        if (outline.count(Verdict.NOT_ASSESSED) > 0) {
            checks.gaps(sheet.section(words.say("Not assessed", "Nicht geführte Nachweise")));
        }
    }

    private void evidence() {
        if (!report.tables().isEmpty()) {
            Element section = sheet.section(words.say("Findings and forces", "Befunde und Kräfte"))
                    .addClass("tables");
            report.tables().forEach(table -> table(add(section, "div.block"), table));
        }
        if (!report.plots().isEmpty()) {
            Element section =
                    sheet.section(words.say("Measurements", "Messwerte")).addClass("plots");
            add(
                    section,
                    "p.quiet",
                    words.say(
                            "Each band runs from the least to the greatest sound reading. Dashed lines are limits.",
                            "Jedes Band reicht vom kleinsten bis zum größten gültigen Messwert. Grenzwerte sind gestrichelt."));
            report.plots()
                    .forEach(plot -> new PlotFigure(
                                    plot,
                                    plot.series(),
                                    requireNonNull(report.dataFrom()),
                                    requireNonNull(report.dataUntil()),
                                    words)
                            .addTo(section, "h3", List.of()));
        }
        if (!report.inspections().isEmpty()) {
            Element section = sheet.section(words.say("Inspections", "Bauwerksprüfungen"));
            report.inspections().forEach(inspection -> new InspectionRecord(inspection, words).addTo(section));
        }
    }

    private void table(Element block, Table table) {
        add(add(block, "h3", words.say(table.title()) + " "), "span.quiet", "· " + words.clause(table.clause()));
        Markup.figures(
                block,
                words.say(table.headings()),
                table.rows().stream().map(words::say).toList());
        block.select("th, td:first-child").forEach(Markup::symbols);
        table.notes().forEach(note -> Markup.symbols(add(block, "p.quiet", words.say(note))));
    }
}

package org.bearingwatch.reports;

import static java.util.Objects.requireNonNull;
import static org.bearingwatch.reports.Markup.add;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.bearingwatch.model.alert.AlertKind;
import org.bearingwatch.model.alert.Severity;
import org.bearingwatch.model.alert.Site;
import org.bearingwatch.model.diagnosis.Diagnosis;
import org.bearingwatch.model.history.Summary;
import org.bearingwatch.model.report.Table;
import org.bearingwatch.model.wording.Directions;
import org.bearingwatch.model.wording.Quantities;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;

/** A data check's sections in their order: the result, the findings, each bearing, and then what went in. */
final class DataCheckLayout {
    private static final Set<AlertKind> IN_THE_RESIDUAL =
            Set.of(AlertKind.BEARING_SHIFT, AlertKind.BEARING_DRIFT, AlertKind.BEARING_SEIZED);

    private final DataCheck check;
    private final Words words;
    private final FindingSections findings;
    private final Sheet sheet;

    DataCheckLayout(DataCheck check, Words words) {
        this.check = check;
        this.words = words;
        this.findings = new FindingSections(check, words);
        this.sheet = new Sheet(check.bridge().name() + " · " + kind(), words);
    }

    private String kind() {
        return words.say("Check of measurements", "Auswertung der Messwerte");
    }

    Document document() {
        head();
        if (findings.worst().isPresent()) {
            Element section = sheet.section(words.say("Findings, worst first", "Befunde, der schwerste zuerst"));
            findings.overview(section);
            findings.details(section);
        }
        bearings();
        List<DataCheck.Readings> others = check.sensors().stream()
                .filter(readings -> readings.sensor().bearing() == null && readings.all() != null)
                .toList();
        if (!others.isEmpty()) {
            Element section = sheet.section(words.say("Temperatures", "Temperaturen"));
            others.forEach(readings -> plot(section, readings));
        }
        input(sheet.section(words.say("Input", "Eingangsdaten")));
        add(
                sheet.main(),
                "p.notice",
                words.say(
                        "Made by Bearingwatch %s. This check supports the responsible engineer and does not replace them.",
                        "Erstellt mit Bearingwatch %s. Diese Auswertung unterstützt die ingenieurmäßige Beurteilung und ersetzt sie nicht.",
                        check.softwareVersion()));
        return sheet.document();
    }

    private void head() {
        Element main = sheet.main();
        add(main, "p.quiet", kind());
        add(main, "h1", check.bridge().name());
        add(
                main,
                "p.quiet",
                words.say(
                        "%s · %s · %s to %s (%s)",
                        "%s · %s · %s bis %s (%s)",
                        check.bridge().id(),
                        Quantities.size(
                                (double) check.summaries()
                                        .mapToLong(Summary::count)
                                        .sum(),
                                "readings"),
                        words.time(check.from()),
                        words.time(check.until()),
                        words.zone().getId().replaceFirst("^Z$", "UTC").replaceFirst("^(?=[+-])", "UTC")));
        if (check.bridge().simulated()) {
            add(main, "p.simulated", words.simulated());
        }
        Optional<Severity> worst = findings.worst().filter(severity -> severity != Severity.ADVISORY);
        Element box = add(
                main,
                "div.verdict."
                        + worst.map(FindingSections::style).orElse(check.gaps().isEmpty() ? "pass" : "incomplete"));
        if (worst.isPresent()) {
            add(box, "div.word", words.say("✗ There is something to act on", "✗ Es besteht Handlungsbedarf"));
        } else if (check.gaps().isEmpty()) {
            add(box, "div.word", words.say("✓ Nothing to act on", "✓ Kein Handlungsbedarf"));
        } else {
            add(
                    box,
                    "div.word",
                    words.say(
                            "? Nothing to act on in what could be checked", "? Kein Handlungsbedarf, soweit prüfbar"));
        }
        if (findings.worst().isPresent()) {
            add(box, "p", findings.tally());
        }
        check.gaps().forEach(gap -> add(box, "p", words.say(gap)));
    }

    private void bearings() {
        List<Diagnosis> measured = check.diagnoses().stream()
                .filter(diagnosis -> sensorsOn(diagnosis.bearing()).findAny().isPresent())
                .toList();
        if (measured.isEmpty()) {
            return;
        }
        Element section = sheet.section(words.say("Bearings, at the end of the data", "Lager, am Ende der Messreihe"));
        add(
                section,
                "p.quiet",
                words.say(
                        "Blue bands run from the least to the greatest sound reading, and grey ones take in the suspect readings. Dashed lines are the limits nearby, and numbers are findings. %s",
                        "Blaue Bänder reichen vom kleinsten bis zum größten gültigen Messwert, graue schließen die zweifelhaften ein. Nahe Grenzwerte sind gestrichelt, Nummern sind Befunde. %s",
                        DiagnosisWords.PATHS_ARE_LOWER_BOUNDS));
        Site site = Site.of(check.bridge());
        for (Diagnosis diagnosis : measured) {
            Element part = add(section, "div.bearing");
            site.bearings().stream()
                    .filter(spot -> spot.id().equals(diagnosis.bearing()))
                    .forEach(spot -> add(part, "h3.part", words.say(Directions.to(spot))));
            bearing(part, diagnosis);
        }
    }

    private void bearing(Element part, Diagnosis diagnosis) {
        if (diagnosis.slide() != null || diagnosis.seal() != null) {
            Element facts = Markup.facts(part).addClass("capitalised");
            Markup.fact(facts, words.say("state", "Zustand"), words.say(DiagnosisWords.state(diagnosis)));
            DiagnosisWords.rows(diagnosis)
                    .forEach(row -> Markup.fact(facts, words.say(row.label()), words.say(row.words())));
        }
        sensorsOn(diagnosis.bearing()).forEach(readings -> plot(part, readings));
        CloudFigure cloud = new CloudFigure(check, diagnosis, words);
        cloud.addTo(part);
        cloud.residual()
                .ifPresent(residual -> new PlotFigure(residual, residual.series(), check.from(), check.until(), words)
                        .addTo(
                                part,
                                "h4",
                                findings.flags(finding -> finding.subject().equals(diagnosis.bearing())
                                        && IN_THE_RESIDUAL.contains(finding.kind()))));
        Table limits = check.limits().get(diagnosis.bearing());
        if (limits != null) {
            Element block = add(part, "div.block.limits");
            add(block, "h4", words.say(limits.title()));
            Markup.figures(
                    block,
                    words.say(limits.headings()),
                    limits.rows().stream().map(words::say).toList());
            limits.notes().forEach(note -> add(block, "p.incomplete", words.say(note)));
        }
    }

    private Stream<DataCheck.Readings> sensorsOn(String bearing) {
        return check.sensors().stream()
                .filter(readings -> bearing.equals(readings.sensor().bearing()) && readings.all() != null);
    }

    private void plot(Element parent, DataCheck.Readings readings) {
        String sensor = readings.sensor().id();
        new PlotFigure(readings.plot(), requireNonNull(readings.all()).series(), check.from(), check.until(), words)
                .closeUp()
                .addTo(
                        parent,
                        "h4",
                        findings.flags(finding -> finding.excursions().stream()
                                .anyMatch(excursion ->
                                        List.of(excursion.source().split(" & ")).contains(sensor))));
    }

    private void input(Element section) {
        Markup.figures(
                section,
                List.of(
                        "Sensor",
                        words.say("Readings", "Messwerte"),
                        words.say("Suspect", "Zweifelhaft"),
                        words.say("Missing", "Fehlend"),
                        "Min.",
                        "Max.",
                        words.say("First", "Erster"),
                        words.say("Last", "Letzter")),
                check.sensors().stream().map(this::row).toList());
        add(
                section,
                "p.quiet",
                words.say(
                        "The extremes take in suspect readings.",
                        "Die Extremwerte schließen zweifelhafte Messwerte ein."));
        Element facts = Markup.facts(section);
        Markup.fact(facts, words.say("Files", "Dateien"), String.join(", ", check.files()));
        Markup.fact(facts, words.say("Notes", "Hinweise"), check.inputNotes());
    }

    private List<String> row(DataCheck.Readings readings) {
        Summary all = readings.all();
        String missing = words.say(Quantities.whole(readings.missing()));
        String unit = readings.sensor().measures().unit();
        return all == null
                ? List.of(readings.sensor().id(), words.say("none", "keine"), "–", missing, "–", "–", "–", "–")
                : List.of(
                        readings.sensor().id(),
                        words.say(Quantities.whole(all.count())),
                        words.say(Quantities.whole(readings.suspect())),
                        missing,
                        words.quantity(all.min().value(), unit),
                        words.quantity(all.max().value(), unit),
                        words.time(all.first()),
                        words.time(all.last()));
    }
}

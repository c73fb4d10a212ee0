package org.bearingwatch.reports;

import static org.bearingwatch.reports.Markup.add;
import static org.bearingwatch.reports.Markup.fact;

import java.time.ZoneOffset;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bearingwatch.model.report.Cause;
import org.bearingwatch.model.report.Report;
import org.bearingwatch.model.report.SignOff;
import org.jsoup.nodes.Element;

/** What a report was made from, and who answers for it. */
record Provenance(Report report, Words words) {
    void basis(Element section) {
        Element facts = Markup.facts(section);
        fact(
                facts,
                words.say("Causes", "Anlass"),
                report.causes().stream().map(this::cause).toList());
        fact(
                facts,
                words.say("Description", "Beschreibung"),
                report.descriptionVersion() == 0
                        ? words.say("a file, not a registered version", "eine Datei, keine registrierte Version")
                        : words.say("version %s", "Version %s", report.descriptionVersion()));
        fact(facts, words.say("Data window", "Messzeitraum"), words.dataWindow(report));
        fact(
                facts,
                words.say("Time zone", "Zeitzone"),
                report.timeZone().normalized().equals(ZoneOffset.UTC)
                        ? "UTC"
                        : report.timeZone().getId());
        fact(facts, "Software", "Bearingwatch " + report.softwareVersion());
        fact(facts, words.say("Report", "Bericht"), report.id());
        fact(facts, words.say("Compared with", "Verglichen mit"), report.previousReport());
    }

    private String cause(Cause cause) {
        String kind =
                switch (cause.kind()) {
                    case FINDING -> words.say("Finding of the monitor", "Befund der Überwachung");
                    case INSPECTION -> words.say("Inspection", "Bauwerksprüfung");
                    case DESCRIPTION -> words.say("New version of the description", "Neue Version der Beschreibung");
                    case SCHEDULE -> words.say("Yearly schedule", "Jährlicher Turnus");
                    case REQUEST -> words.say("Request", "Anforderung");
                };
        return Stream.of(kind, cause.reference(), cause.detail())
                .filter(Objects::nonNull)
                .collect(Collectors.joining(" · "));
    }

    void signOffs(Element section, List<SignOff> signOffs) {
        if (signOffs.isEmpty()) {
            add(
                    section,
                    "p",
                    words.say("This report has not been signed off.", "Dieser Bericht ist nicht freigegeben."));
            Element table = add(add(section, "table.signature"), "tbody");
            Element lines = add(table, "tr");
            Element labels = add(table, "tr");
            for (String label : List.of(
                    words.say("Engineer", "Ingenieur/in"),
                    words.say("Place and date", "Ort, Datum"),
                    words.say("Signature", "Unterschrift"))) {
                add(lines, "td");
                add(labels, "th", label);
            }
        }
        for (SignOff signOff : signOffs) {
            add(section, "h3", words.say("Signed off by %s", "Freigegeben von %s", signOff.engineer()));
            Element facts = Markup.facts(section);
            fact(
                    facts,
                    words.say("Recorded", "Erfasst"),
                    words.say("%s, by %s", "%s, durch %s", words.time(signOff.at()), signOff.by()));
            fact(
                    facts,
                    "Name",
                    signOff.verified()
                            ? words.say("That of the signed-in account", "Der des angemeldeten Kontos")
                            : words.say(
                                    "Stated with the administrator's token, not verified",
                                    "Mit dem Administrator-Token angegeben, nicht überprüft"));
            fact(facts, words.say("Remark", "Bemerkung"), signOff.remark());
        }
    }
}

package org.bearingwatch.reports;

import static org.bearingwatch.reports.Markup.add;
import static org.bearingwatch.reports.Markup.fact;

import java.util.List;
import java.util.stream.Stream;
import org.bearingwatch.model.inspection.BearingInspection;
import org.bearingwatch.model.inspection.Damage;
import org.bearingwatch.model.inspection.Inspection;
import org.bearingwatch.model.inspection.MemberInspection;
import org.bearingwatch.model.member.Measurable;
import org.bearingwatch.model.wording.MemberWords;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/** One inspection as it was recorded. */
record InspectionRecord(Inspection inspection, Words words) {
    void addTo(Element section) {
        add(
                section,
                "h3",
                kind() + ", " + words.date(inspection.date())
                        + (inspection.time() == null ? "" : " " + inspection.time()));
        Element facts = Markup.facts(section);
        fact(facts, words.say("Inspector", "Geprüft von"), inspection.inspector());
        fact(
                facts,
                words.say("Structure at", "Bauwerkstemperatur"),
                words.quantity(inspection.structureTemperatureC(), "°C"));
        fact(facts, words.say("Notes", "Bemerkungen"), inspection.notes());
        inspection
                .bearings()
                .forEach(bearing -> fact(
                        facts,
                        bearing.id(),
                        remarks(bearing.damage(), bearing.notes()).toList()));
        inspection.members().forEach(member -> fact(facts, member.id(), findings(member)));
        if (!inspection.bearings().isEmpty()) {
            List<String> headings = List.of(
                    words.say("Bearing", "Lager"),
                    words.say("Position", "Stellung"),
                    words.say("Across", "Quer"),
                    words.say("Sliding gap", "Gleitspalt"),
                    words.say("Tilting gap", "Kippspalt"),
                    words.say("Lost anchors", "Ausgefallene Anker"),
                    words.say("Seized", "Blockiert"));
            Markup.figures(
                    section,
                    headings,
                    inspection.bearings().stream().map(this::row).toList());
        }
    }

    private String kind() {
        return switch (inspection.kind()) {
            case MAIN -> words.say("Main inspection", "Hauptprüfung");
            case SIMPLE -> words.say("Simple inspection", "Einfache Prüfung");
            case SPECIAL -> words.say("Special inspection", "Sonderprüfung");
        };
    }

    private List<String> row(BearingInspection bearing) {
        return List.of(
                bearing.id(),
                words.quantity(bearing.positionMm(), "mm"),
                words.quantity(bearing.transversePositionMm(), "mm"),
                words.quantity(bearing.slidingGapMm(), "mm"),
                words.quantity(bearing.tiltingGapMm(), "mm"),
                Integer.toString(bearing.lostAnchors()),
                yesOrNo(bearing.seized()));
    }

    private List<String> findings(MemberInspection member) {
        Stream<String> plates =
                member.plates().stream().map(plate -> plate.id() + ": " + words.quantity(plate.thicknessMm(), "mm"));
        Stream<String> measured = Stream.of(Measurable.values())
                .flatMap(what -> Stream.ofNullable(member.valueOf(what))
                        .map(value -> words.say(MemberWords.name(what)) + ": "
                                + (MemberWords.isYesOrNo(what)
                                        ? yesOrNo(value > 0)
                                        : words.quantity(value, MemberWords.unit(what)))));
        List<String> all = Stream.of(plates, measured, remarks(member.damage(), member.notes()))
                .flatMap(some -> some)
                .toList();
        return all.isEmpty() ? List.of(words.say("Nothing found", "Ohne Befund")) : all;
    }

    private String yesOrNo(boolean yes) {
        return yes ? words.say("yes", "ja") : words.say("no", "nein");
    }

    private Stream<String> remarks(List<Damage> defects, @Nullable String notes) {
        Stream<String> damage = defects.stream()
                .map(found -> words.say(
                        "%s (stability %s, traffic safety %s, durability %s)",
                        "%s (Standsicherheit %s, Verkehrssicherheit %s, Dauerhaftigkeit %s)",
                        found.description(),
                        found.stability(),
                        found.trafficSafety(),
                        found.durability()));
        return Stream.concat(damage, Stream.ofNullable(notes));
    }
}

package org.bearingwatch.assessment;

import static java.util.Objects.requireNonNullElse;
import static org.bearingwatch.assessment.CompositeChecks.rule;

import java.util.ArrayList;
import java.util.List;
import org.bearingwatch.model.Range;
import org.bearingwatch.model.inspection.MemberInspection;
import org.bearingwatch.model.member.AnchorKind;
import org.bearingwatch.model.member.BlockDowels;
import org.bearingwatch.model.member.CompositeSection;
import org.bearingwatch.model.member.GirderEnd;
import org.bearingwatch.model.member.SlabAnchors;
import org.bearingwatch.model.member.Studs;
import org.bearingwatch.model.report.Check;
import org.bearingwatch.model.report.Text;
import org.bearingwatch.standards.composite1974.Composite1974;
import org.bearingwatch.standards.composite1974.SlabOnGirder;
import org.jspecify.annotations.Nullable;

/** The guideline for composite girders, §12 and §15: what joins slab and steel. */
final class ConnectorChecks {
    private static final Rule TOTAL = rule(
            "composite.connectors",
            "Shear connectors",
            "Verbundmittel",
            "§12",
            "D_b · max(M_u / M_pl; 0.5) ≤ Σ max D",
            "kN");
    private static final Rule LIFTING = rule(
            "composite.lifting",
            "Loops against lifting",
            "Schlaufen gegen Abheben",
            "§12.3",
            "0.1 · T ≤ Σ β_s · F_e",
            "kN");
    private static final Rule END = rule(
            "composite.end",
            "Shear at the girder's end",
            "Endschub",
            "§15.2",
            "1.7 · Q · S / J + 1.3 · 2 N / b_m ≤ n · max D",
            "kN/m");

    private final LoadedMember loaded;
    private final CompositeSection composite;
    private final double modulusMPa;
    private final int lost;
    private final List<Text> working = new ArrayList<>();
    private @Nullable Missing missing;
    private int built;
    private double eachKN;

    /** @param beyondRange why the section itself is not assessed */
    ConnectorChecks(LoadedMember loaded, CompositeSection composite, @Nullable Missing beyondRange) {
        this.loaded = loaded;
        this.composite = composite;
        this.modulusMPa = Composite1974.modulus(composite.concrete(), composite.concreteModulusMPa());
        this.lost = loaded.condition().count(MemberInspection::lostFasteners);
        if (beyondRange != null) {
            missing = beyondRange;
        } else if (composite.studs() != null) {
            studs(composite.studs());
        } else if (composite.blockDowels() != null) {
            dowels(composite.blockDowels());
        } else if (composite.anchors() != null) {
            built = composite.anchors().count();
            eachKN = anchor(composite.anchors());
        } else {
            missing = Missing.fields("members[].composite.studs / blockDowels / anchors");
        }
    }

    private void studs(Studs studs) {
        if (!Composite1974.covers(studs)) {
            missing = Missing.method(
                    "members[].composite.studs",
                    "Equation (3) holds for d ≤ 23 mm, h ≥ 3 d, and spacings of 5 d along and 2.5 d across.",
                    "Gleichung (3) gilt für d ≤ 23 mm, h ≥ 3 d und Abstände von 5 d längs und 2,5 d quer.");
            return;
        }
        double stud = Composite1974.stud(studs, composite.concrete(), modulusMPa);
        built = studs.count();
        eachKN = Composite1974.ON_BRIDGES * stud;
        working.add(Text.formula(
                "max D = min(%s%s · 0.25 · %s² · √(%s · %s); 0.55 · %s² · %s) = %s kN",
                studs.spirals() ? Text.formula("1.15 · ") : Text.NONE,
                Text.number(Composite1974.slenderness(studs), 3),
                studs.diameterMm(),
                composite.concrete().cubeMPa(),
                modulusMPa,
                studs.diameterMm(),
                Composite1974.studYield(studs),
                stud));
        working.add(
                Text.of("On a bridge two thirds: %s kN a stud", "Bei Brücken zwei Drittel: %s kN je Dübel", eachKN));
    }

    private void dowels(BlockDowels dowels) {
        Double pressure = dowels.pressureMPa();
        if (pressure == null) {
            missing = Missing.data(
                    "members[].composite.blockDowels.pressureMPa",
                    "blockDowels.pressureMPa, the value of equation (6), which is not legible in the source",
                    "blockDowels.pressureMPa, der Wert der Gleichung (6), die in der Vorlage nicht lesbar ist");
        } else if (dowels.spreadAreaMm2() < 3 * dowels.faceAreaMm2()) {
            missing = Missing.method(
                    "members[].composite.blockDowels.spreadAreaMm2",
                    "§12.3 asks for F ≥ 3 F_Dü.",
                    "§12.3 verlangt F ≥ 3 F_Dü.");
        } else {
            built = dowels.count();
            eachKN = Composite1974.ON_BRIDGES * pressure * dowels.faceAreaMm2() / 1000;
            working.add(Text.of(
                    "A dowel: 2/3 · %s N/mm² · %s mm² = %s kN. The pressure is entered, as equation (6) is not legible in the source",
                    "Je Dübel: 2/3 · %s N/mm² · %s mm² = %s kN. Die Pressung ist eingegeben, da Gleichung (6) in der Vorlage nicht lesbar ist",
                    pressure,
                    dowels.faceAreaMm2(),
                    eachKN));
            SlabAnchors anchors = composite.anchors();
            if (anchors != null) {
                double share = Composite1974.shareBesideDowels(anchors.kind());
                eachKN += share * anchor(anchors) * anchors.count() / built;
                working.add(Text.of(
                        "With %s of %s anchors for %s dowels: %s kN a dowel",
                        "Mit dem %sfachen von %s Ankern auf %s Dübel: %s kN je Dübel",
                        share,
                        anchors.count(),
                        built,
                        eachKN));
            }
        }
    }

    private static double anchorKN(SlabAnchors anchors) {
        return Composite1974.anchorYield(anchors) * anchors.areaMm2() / 1000;
    }

    private double anchor(SlabAnchors anchors) {
        working.add(Text.of(
                "An anchor, to equation (7): %s N/mm² · %s mm² = %s kN",
                "Je Anker nach Gleichung (7): %s N/mm² · %s mm² = %s kN",
                Composite1974.anchorYield(anchors),
                anchors.areaMm2(),
                anchorKN(anchors)));
        return anchorKN(anchors);
    }

    /** @param use the ultimate moment against the plastic one */
    List<Check> all(SlabOnGirder section, SlabOnGirder.Plastic plastic, Outcome use, Facts facts) {
        double share = Math.min(1, Math.max(0.5, use.utilisation()));
        double force = share * plastic.slabKN();
        int left = Math.max(0, built - lost);
        List<Text> demand = new ArrayList<>(use.working());
        demand.add(Text.formula(
                "T = %s kN · max(%s / %s; 0.5) = %s kN",
                plastic.slabKN(), Math.min(use.demand(), use.resistance()), use.resistance(), force));
        List<Check> checks = new ArrayList<>();
        checks.add(judge(
                TOTAL,
                Outcome.of(force, left * eachKN, Text.formula("Σ max D = %s · %s kN", left, eachKN))
                        .after(working)
                        .after(demand)));
        if (composite.blockDowels() != null) {
            checks.add(lifting(force, demand));
        }
        GirderEnd end = composite.end();
        if (end != null) {
            checks.add(judge(END, end(end, section, facts)));
        }
        return checks;
    }

    private Check judge(Rule rule, Outcome outcome) {
        return missing == null
                ? loaded.judge(rule.noBetterThan(CompositeChecks.grade(composite.concrete())), outcome)
                : loaded.lacking(rule, missing);
    }

    private Check lifting(double shearKN, List<Text> demand) {
        SlabAnchors loops = composite.anchors();
        if (loops == null || loops.kind() != AnchorKind.LOOP) {
            return loaded.lacking(
                    LIFTING,
                    Missing.data(
                            "members[].composite.anchors",
                            "the loops that hold the slab down on block dowels",
                            "die Schlaufen, die den Betongurt auf Blockdübeln niederhalten"));
        }
        return judge(
                LIFTING,
                Outcome.of(
                                0.1 * shearKN,
                                loops.count() * anchorKN(loops),
                                Text.formula("Σ β_s · F_e = %s · %s kN", loops.count(), anchorKN(loops)))
                        .after(demand));
    }

    /** A warm slab shears the joint as the loads do. A cold and shrunken one shears it the other way, with no help from them. */
    private Outcome end(GirderEnd end, SlabOnGirder whole, Facts facts) {
        SlabOnGirder section =
                new SlabOnGirder(whole.steel(), 1000 * end.effectiveWidthM(), whole.thicknessMm(), whole.haunchMm());
        Range gradient = facts.gradient();
        Range designed = facts.limits().temperature().gradient().range();
        double perKelvin = Composite1974.EXPANSION * section.restraintKN(modulusMPa);
        double shrinkage =
                end.shrinkageStrain() * section.restraintKN(requireNonNullElse(end.shrinkageModulusMPa(), modulusMPa));
        double flow = section.shearFlowPerM(modulusMPa);
        double peak = Composite1974.END_SAFETY * 2 / end.effectiveWidthM();
        double warm = Composite1974.MAIN_SAFETY * end.shearKN() * flow + peak * perKelvin * Math.max(0, gradient.max());
        double cold = peak * (perKelvin * Math.max(0, -gradient.min()) + shrinkage);
        // Where connectors were lost is not known, so all are taken to be missing here.
        double perMetre = Math.max(0, end.connectorsPerM() - lost / end.effectiveWidthM());
        return Outcome.of(
                        Math.max(warm, cold),
                        perMetre * eachKN,
                        Text.of(
                                "Slab minus steel: %s K to %s K, %s",
                                "Betongurt minus Stahl: %s K bis %s K, %s",
                                Text.signed(gradient.min()),
                                Text.signed(gradient.max()),
                                gradient.equals(designed)
                                        ? new Text(
                                                "the design values, which no measurement has exceeded",
                                                "Bemessungswerte, von keiner Messung überschritten")
                                        : new Text(
                                                "as measured beyond the design values",
                                                "über die Bemessungswerte hinaus gemessen")),
                        Text.formula(
                                "N = ε / (1 / (E_b F_b) + 1 / (E_a F_a) + a² / (E_b J_b + E_a J_a)), E_b = %s N/mm², F_a = %s cm², J_a = %s cm⁴, a = %s mm",
                                modulusMPa,
                                section.steel().areaMm2() / 100,
                                Text.number(section.steel().inertiaMm4() / 1e4, 0),
                                section.leverMm()),
                        Text.of(
                                "Warm slab: 1.7 · %s kN · %s /m + 1.3 · 2 · %s kN/K · %s K / %s m = %s kN/m",
                                "Warmer Gurt: 1,7 · %s kN · %s /m + 1,3 · 2 · %s kN/K · %s K / %s m = %s kN/m",
                                end.shearKN(),
                                Text.number(flow, 4),
                                perKelvin,
                                Math.max(0, gradient.max()),
                                end.effectiveWidthM(),
                                warm),
                        Text.of(
                                "Cold slab with shrinkage: 1.3 · 2 · (%s kN/K · %s K + %s kN) / %s m = %s kN/m",
                                "Kalter Gurt mit Schwinden: 1,3 · 2 · (%s kN/K · %s K + %s kN) / %s m = %s kN/m",
                                perKelvin,
                                Math.max(0, -gradient.min()),
                                shrinkage,
                                end.effectiveWidthM(),
                                cold),
                        Text.formula("n · max D = %s /m · %s kN", perMetre, eachKN))
                .after(working);
    }
}

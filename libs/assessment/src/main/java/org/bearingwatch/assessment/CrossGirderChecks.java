package org.bearingwatch.assessment;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.bearingwatch.model.member.CrossGirder;
import org.bearingwatch.model.member.GirderForces;
import org.bearingwatch.model.member.GirderWeight;
import org.bearingwatch.model.member.KerbStep;
import org.bearingwatch.model.member.PlateKind;
import org.bearingwatch.model.report.Check;
import org.bearingwatch.model.report.Text;
import org.bearingwatch.standards.Grade;
import org.bearingwatch.standards.b88.BarrierLoad;

/** BASt B 88 §6.3.4: one steel cross girder under the whole impact on a barrier. */
final class CrossGirderChecks {
    private static final Rule TOP =
            rule("top", "Cross girder, deck plate", "Querträger, Deckblech", "|σ_o| = |N / A + M / W_o| ≤ f_y");
    private static final Rule BOTTOM =
            rule("bottom", "Cross girder, bottom flange", "Querträger, Untergurt", "|σ_u| = |N / A − M / W_u| ≤ f_y");
    private static final Rule COMBINED = rule(
            "deck-combined",
            "Deck plate, combined stress",
            "Deckblech, Vergleichsspannung",
            "σ_v = √(σ_o² + σ_x² − σ_o · σ_x) ≤ f_y");
    private static final Rule SHEAR =
            rule("shear", "Cross girder, shear", "Querträger, Schub", "τ = V / A_w ≤ f_y / √3");
    private static final Rule WEB = rule(
                    "web-combined", "Web, combined stress", "Steg, Vergleichsspannung", "σ_v = √(σ² + 3 τ²) ≤ f_y")
            .noBetterThan(Grade.C);
    private static final Rule STEP = rule(
            "kerb-step",
            "Web at the kerb's step",
            "Steg am Schrammbordsprung",
            "τ = (M / z + N / 2) / (l_s · s) ≤ f_y / √3");

    private static final Missing NO_WEB =
            Missing.data("members[].crossGirder.plates", "a plate of the kind web", "ein Blech der Art web");

    private final LoadedMember loaded;
    private final CrossGirder girder;
    private final BarrierImpact impact;
    private final CrossGirderSection section;
    private final Demand demand;
    private final double yieldMPa;

    private record Demand(GirderForces forces, List<Text> working) {}

    CrossGirderChecks(LoadedMember loaded, CrossGirder girder) {
        this.loaded = loaded;
        this.girder = girder;
        this.impact = new BarrierImpact(girder.barrier());
        this.section = CrossGirderSection.of(girder, loaded.condition().thicknessesMm());
        this.yieldMPa = girder.material().yieldMPa();
        double builtMm = CrossGirderSection.of(girder, Map.of()).plates().centroidMm();
        double centroidMm =
                girder.section() != null || section.plates().pieces().isEmpty()
                        ? builtMm
                        : section.plates().centroidMm();
        GirderForces entered = girder.designForces();
        this.demand =
                entered == null ? asCantilever(girder, impact, centroidMm) : shifted(entered, centroidMm - builtMm);
    }

    private static Rule rule(String id, String en, String de, String formula) {
        return BarrierImpact.rule("cross-girder." + id, en, de, "§6.3.4", formula, "N/mm²");
    }

    private static Demand asCantilever(CrossGirder girder, BarrierImpact impact, double centroidMm) {
        GirderWeight weight = requireNonNull(girder.permanent());
        BarrierLoad load = impact.load();
        double belowM = (girder.raisedMm() + centroidMm) / 1000;
        double moment = weight.momentKNm()
                + load.verticalKN() * girder.lengthM()
                + load.horizontalKN() * (load.heightM() + belowM);
        double shear = weight.shearKN() + load.verticalKN();
        return new Demand(
                new GirderForces(moment, shear, load.horizontalKN()),
                List.of(
                        impact.summary(),
                        Text.formula(
                                "M = %s + %s · %s + %s · (%s + %s) = %s kNm",
                                weight.momentKNm(),
                                load.verticalKN(),
                                girder.lengthM(),
                                load.horizontalKN(),
                                load.heightM(),
                                Text.number(belowM, 3),
                                moment),
                        Text.formula(
                                "V = %s + %s = %s kN; N = %s kN",
                                weight.shearKN(), load.verticalKN(), shear, load.horizontalKN())));
    }

    /** The normal force keeps its line when corrosion moves the centroid. */
    private static Demand shifted(GirderForces entered, double loweredMm) {
        if (loweredMm == 0) {
            return new Demand(entered, List.of(BarrierImpact.ENTERED));
        }
        double moment = entered.momentKNm() + entered.normalKN() * loweredMm / 1000;
        return new Demand(
                new GirderForces(moment, entered.shearKN(), entered.normalKN()),
                List.of(
                        BarrierImpact.ENTERED,
                        Text.of(
                                "Corrosion has moved the centroid: %s",
                                "Die Korrosion verschiebt den Schwerpunkt: %s",
                                Text.formula(
                                        "M = %s kNm + %s kN · %s mm = %s kNm",
                                        entered.momentKNm(), entered.normalKN(), loweredMm, moment))));
    }

    List<Check> all() {
        List<Check> checks = new ArrayList<>(
                section.values().areaCm2() > 0
                        ? global()
                        : List.of(judge(TOP, Outcome.of(Double.POSITIVE_INFINITY, yieldMPa))));
        checks.add(PostChecks.plates(loaded, girder));
        if (girder.padWeld() != null) {
            checks.add(PostChecks.weld(loaded, girder.padWeld()));
        }
        PostChecks.bolts(loaded, girder.barrier()).ifPresent(checks::add);
        return checks;
    }

    private Check judge(Rule rule, Outcome outcome) {
        Outcome whole = outcome.after(demand.working());
        return girder.designForces() == null
                ? BarrierImpact.judge(loaded, rule.noBetterThan(impact.grade()), whole, impact.beyondClasses())
                : loaded.judge(rule, whole);
    }

    private List<Check> global() {
        Outcome top = edge("σ_o", 1, section.values().topModulusCm3());
        Outcome bottom = edge("σ_u", -1, section.values().bottomModulusCm3());
        List<Check> checks = new ArrayList<>(List.of(
                judge(TOP, top.after(section.working())),
                judge(BOTTOM, bottom.after(section.working())),
                judge(COMBINED, deck(top.demand()).after(top.working()))));
        boolean hasWeb = girder.plates().stream().anyMatch(plate -> plate.kind() == PlateKind.WEB);
        Double shearKN = demand.forces().shearKN();
        if (shearKN == null || !hasWeb) {
            checks.add(loaded.lacking(
                    SHEAR, shearKN == null ? Missing.fields("members[].crossGirder.designForces.shearKN") : NO_WEB));
        } else {
            Outcome shear = shear(shearKN);
            checks.add(judge(SHEAR, shear));
            checks.add(judge(WEB, web(top.demand() > bottom.demand() ? top : bottom, shear)));
        }
        KerbStep step = girder.kerbStep();
        if (step != null) {
            checks.add(hasWeb ? judge(STEP, step(step)) : loaded.lacking(STEP, NO_WEB));
        }
        return checks;
    }

    /** @param sense 1 at the top, −1 at the bottom */
    private Outcome edge(String symbol, int sense, double modulusCm3) {
        GirderForces forces = demand.forces();
        double area = section.values().areaCm2();
        double stress = 10 * forces.normalKN() / area + sense * 1000 * forces.momentKNm() / modulusCm3;
        return Outcome.of(
                Math.abs(stress),
                yieldMPa,
                Text.formula(
                        "%s = %s kN / %s cm² %s %s kNm / %s cm³ = %s N/mm²",
                        symbol,
                        forces.normalKN(),
                        area,
                        sense > 0 ? "+" : "−",
                        forces.momentKNm(),
                        modulusCm3,
                        stress));
    }

    private Outcome deck(double across) {
        double along = girder.deckStressMPa();
        double combined = Math.sqrt(across * across + along * along + across * along);
        return Outcome.of(
                combined,
                yieldMPa,
                Text.of(
                        "σ_x = %s N/mm² from the bridge's own weight is entered, and taken with the worse sign",
                        "σ_x = %s N/mm² aus dem Eigengewicht der Brücke ist eingegeben und wirkt mit dem ungünstigeren Vorzeichen",
                        along),
                Text.formula("σ_v = √(%s² + %s² + %s · %s) = %s N/mm²", across, along, across, along, combined));
    }

    private Outcome shear(double shearKN) {
        double area = section.plates().webs().areaMm2();
        double stress = SteelChecks.over(1000 * shearKN, area);
        return Outcome.of(
                stress, yieldMPa / Math.sqrt(3), Text.formula("τ = %s kN / %s mm² = %s N/mm²", shearKN, area, stress));
    }

    /** Not in the report, whose web has reserves; without it a web at yield in both ways would pass. */
    private Outcome web(Outcome edge, Outcome shear) {
        double combined = Math.hypot(edge.demand(), Math.sqrt(3) * shear.demand());
        return Outcome.of(
                        combined,
                        yieldMPa,
                        Text.formula("σ_v = √(%s² + 3 · %s²) = %s N/mm²", edge.demand(), shear.demand(), combined))
                .after(shear.working())
                .after(edge.working());
    }

    private Outcome step(KerbStep step) {
        GirderForces forces = demand.forces();
        double force = 1000 * Math.abs(forces.momentKNm()) / step.leverMm() + forces.normalKN() / 2;
        double stress = SteelChecks.over(1000 * force, step.stiffenerLengthMm() * section.webThicknessMm());
        return Outcome.of(
                stress,
                yieldMPa / Math.sqrt(3),
                Text.formula(
                        "Z = %s kNm / %s mm + %s kN / 2 = %s kN",
                        Math.abs(forces.momentKNm()), step.leverMm(), forces.normalKN(), force),
                Text.formula(
                        "τ = %s kN / (%s mm · %s mm) = %s N/mm²",
                        force, step.stiffenerLengthMm(), section.webThicknessMm(), stress));
    }
}

package org.bearingwatch.assessment;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.bearingwatch.model.inspection.MemberInspection;
import org.bearingwatch.model.member.Cantilever;
import org.bearingwatch.model.member.RootForces;
import org.bearingwatch.model.member.SpreadMethod;
import org.bearingwatch.model.report.Check;
import org.bearingwatch.model.report.Text;
import org.bearingwatch.standards.Grade;
import org.bearingwatch.standards.b88.SlabStrip;

/** BASt B 88 §6.1: bending and shear at the root of a concrete cantilever under an impact on its barrier. */
final class CantileverChecks {
    private static final Rule BENDING = BarrierImpact.rule(
            "cantilever.bending",
            "Cantilever, bending",
            "Kragarm, Biegung",
            "§4.2.6 and §6.1.4",
            "a_s,req = (ω · d · f_cd + n) / σ_s ≤ a_s",
            "cm²/m");
    private static final Rule SHEAR = BarrierImpact.rule(
            "cantilever.shear",
            "Cantilever, shear",
            "Kragarm, Querkraft",
            "§6.1.4",
            "v ≤ v_Rd,ct = (max(v_c; v_min) − 0.12 σ_cd) · d",
            "kN/m");

    private static final Missing BEHIND_ROOT = Missing.method(
            "members[].cantilever.rootForces",
            "The barrier stands behind the root, where the hand methods do not apply.",
            "Die Schutzeinrichtung steht hinter dem Anschnitt; dort gelten die Handverfahren nicht.");
    private static final Missing ALL_IN_TENSION = Missing.method(
            "members[].cantilever.rootForces",
            "The whole depth of the slab is in tension, which the design for bending does not cover.",
            "Die Platte ist über die ganze Höhe gezogen; das deckt die Biegebemessung nicht ab.");
    private static final Missing UNSAFE_SPREAD = Missing.method(
            "members[].cantilever.spread",
            "A spread of 45° gives too little shear (BASt B 88 §4.2.5). Choose another, or enter rootForces.",
            "Eine Ausbreitung unter 45° ergibt zu kleine Querkräfte (BASt B 88 §4.2.5). Ein anderes Verfahren wählen oder rootForces eingeben.");

    private final LoadedMember loaded;
    private final Cantilever slab;
    private final BarrierImpact impact;
    private final SlabStrip strip;
    private final BarsLeft bars;

    /** @param tooLow why the forces may be below the true ones */
    private record Demand(RootForces forces, List<Text> working, Grade grade, Optional<Missing> tooLow) {}

    CantileverChecks(LoadedMember loaded, Cantilever slab) {
        this.loaded = loaded;
        this.slab = slab;
        this.impact = new BarrierImpact(slab.barrier());
        this.strip = new SlabStrip(
                slab.rootThicknessMm(),
                slab.effectiveDepthMm(),
                slab.concrete().cylinderMPa(),
                slab.reinforcement().yieldMPa());
        this.bars = new BarsLeft(slab.bars(), loaded.condition().left(MemberInspection::reinforcementLossPercent));
    }

    List<Check> all() {
        List<Check> checks = new ArrayList<>(atRoot());
        checks.add(PostChecks.capAnchorage(loaded, slab));
        PostChecks.bolts(loaded, slab.barrier()).ifPresent(checks::add);
        return checks;
    }

    private List<Check> atRoot() {
        RootForces given = slab.rootForces();
        if (given != null) {
            Text forces = Text.formula(
                    "m = %s kNm/m; v = %s kN/m; n = %s kN/m",
                    given.momentKNmPerM(), given.shearKNPerM(), given.normalKNPerM());
            Demand entered = new Demand(given, List.of(BarrierImpact.ENTERED, forces), Grade.A, Optional.empty());
            return List.of(bending(entered), shear(entered));
        }
        HandForces hand = HandForces.of(slab).orElseThrow();
        if (!hand.applies()) {
            return List.of(loaded.lacking(BENDING, BEHIND_ROOT), loaded.lacking(SHEAR, BEHIND_ROOT));
        }
        Optional<Missing> shearTooLow =
                hand.method() == SpreadMethod.DEGREES_45 ? Optional.of(UNSAFE_SPREAD) : impact.beyondClasses();
        return List.of(
                bending(byHand(hand, hand.moment(), impact.beyondClasses())),
                shear(byHand(hand, hand.shear(), shearTooLow)));
    }

    private Demand byHand(HandForces hand, Text force, Optional<Missing> tooLow) {
        return new Demand(
                hand.forces(), List.of(impact.summary(), hand.origin(), force, hand.normal()), impact.grade(), tooLow);
    }

    private Check judge(Rule rule, Demand demand, Outcome outcome) {
        return BarrierImpact.judge(
                loaded, rule.noBetterThan(demand.grade()), outcome.after(demand.working()), demand.tooLow());
    }

    private Check bending(Demand demand) {
        RootForces forces = demand.forces();
        double aboutBars = strip.momentAboutBars(forces);
        if (aboutBars < 0) {
            return loaded.lacking(BENDING, ALL_IN_TENSION);
        }
        SlabStrip.Design design = strip.design(forces);
        List<Text> steps = new ArrayList<>(List.of(
                Text.formula(
                        "%s: f_cd = 0.85 · %s / 1.3 = %s N/mm²",
                        slab.concrete().label(), strip.cylinderMPa(), strip.concreteMPa()),
                Text.formula(
                        "m_Eds = %s − %s · (%s − %s / 2) / 1000 = %s kNm/m",
                        forces.momentKNmPerM(), forces.normalKNPerM(), strip.depthMm(), strip.thicknessMm(), aboutBars),
                Text.formula("μ = m_Eds / (d² · f_cd) = %s", Text.number(design.mu(), 4))));
        if (Double.isInfinite(design.areaCm2PerM())) {
            steps.add(new Text(
                    "The concrete cannot carry this moment with any top bars",
                    "Der Beton trägt dieses Moment mit keiner oberen Bewehrung"));
            return judge(BENDING, demand, new Outcome(design.areaCm2PerM(), bars.areaCm2PerM(), steps));
        }
        SlabStrip.Strains strains = design.strains();
        Text omega = Text.number(strains.omega(), 4);
        steps.add(Text.formula(
                "ε_c = −%s mm/m; ε_s = %s mm/m; ω = %s; σ_s = %s N/mm²",
                strains.concretePermille(), strains.steelPermille(), omega, design.steelMPa()));
        steps.add(Text.formula(
                "a_s,req = (%s · %s mm · %s N/mm² + %s kN/m) / %s N/mm² = %s cm²/m",
                omega,
                strip.depthMm(),
                strip.concreteMPa(),
                forces.normalKNPerM(),
                design.steelMPa(),
                design.areaCm2PerM()));
        return judge(
                bars.naming(BENDING, design.areaCm2PerM()),
                demand,
                bars.against(design.areaCm2PerM()).after(steps));
    }

    private Check shear(Demand demand) {
        RootForces forces = demand.forces();
        SlabStrip.Shear shear = strip.shear(bars.areaCm2PerM(), forces.normalKNPerM());
        Text tension = Text.number(shear.tensionMPa(), 3);
        Outcome outcome = Outcome.of(
                forces.shearKNPerM(),
                shear.resistanceKNPerM(),
                Text.formula("κ = min(1 + √(200 / %s); 2) = %s", strip.depthMm(), Text.number(shear.kappa(), 3)),
                Text.formula(
                        "ρ = min(%s cm²/m / %s mm; 0.02) = %s",
                        bars.areaCm2PerM(), strip.depthMm(), Text.number(shear.ratio(), 5)),
                Text.formula("σ_cd = %s kN/m / %s mm = %s N/mm²", forces.normalKNPerM(), strip.thicknessMm(), tension),
                Text.formula(
                        "v_c = 0.15 / 1.3 · κ · (100 ρ · %s)^(1/3) = %s N/mm²",
                        strip.cylinderMPa(), Text.number(shear.fromBarsMPa(), 4)),
                Text.formula(
                        "v_min = %s / 1.3 · √(κ³ · %s) = %s N/mm²",
                        Text.number(shear.kappa1(), 4), strip.cylinderMPa(), Text.number(shear.leastMPa(), 4)),
                Text.formula(
                        "v_Rd,ct = (%s − 0.12 · %s) · %s = %s kN/m",
                        Text.number(Math.max(shear.fromBarsMPa(), shear.leastMPa()), 4),
                        tension,
                        strip.depthMm(),
                        shear.resistanceKNPerM()));
        return judge(strip.depthMm() > SlabStrip.SHALLOW_MM ? SHEAR.noBetterThan(Grade.C) : SHEAR, demand, outcome);
    }
}

package org.bearingwatch.assessment;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.bearingwatch.assessment.LoadedMember.Effects;
import org.bearingwatch.model.inspection.MemberInspection;
import org.bearingwatch.model.member.Bars;
import org.bearingwatch.model.member.ConcreteLayer;
import org.bearingwatch.model.member.PrestressedSection;
import org.bearingwatch.model.member.RebarGrade;
import org.bearingwatch.model.member.TendonSurface;
import org.bearingwatch.model.member.Tendons;
import org.bearingwatch.model.report.Basis;
import org.bearingwatch.model.report.Check;
import org.bearingwatch.model.report.Text;
import org.bearingwatch.standards.Grade;
import org.bearingwatch.standards.composite1974.Composite1974;
import org.bearingwatch.standards.din1072.LoadCase;
import org.bearingwatch.standards.din4227.BondedSection;
import org.bearingwatch.standards.din4227.Din4227;

/** The amendment to DIN 4227 Part 1, on a section that has lost bars or tendons. */
final class PrestressedChecks {
    /** §9.2.5 (2) and §11.1 (5) waive the full gradient with less traffic. */
    static final List<MemberCase> SERVICE = MemberCase.ORDINARY.stream()
            .filter(loadCase -> loadCase != LoadCase.HZ_FULL_GRADIENT)
            .map(MemberCase::of)
            .toList();

    static final double BAR_MODULUS_MPA = 210_000;
    private static final double WIRE_MODULUS_MPA = 205_000;
    private static final double STRAND_MODULUS_MPA = 195_000;

    // The amendment gives the load, and the strength follows the guideline for composite girders, which cites DIN 4227.
    private static final Rule ULTIMATE = Rule.named(
                    "prestressed.ultimate", "Ultimate moment", "Rechnerischer Bruchzustand")
            .from("DIN 4227-1 §11.1", Grade.B)
            .under(Basis.ULTIMATE)
            .by("1.75 · (M_g + M_p) + M_Zw + M_v ≤ M_u", "kNm")
            .orElse(LoadedMember.STRENGTHEN);
    private static final Rule OVER_SUPPORT = Rule.named(
                    "prestressed.support", "Least reinforcement over a support", "Mindestbewehrung im Stützenbereich")
            .from("DIN 4227-1 §6.7.6", Grade.A)
            .under(Basis.SERVICE)
            .by("0.3 % · (1 − σ_u / 2) · A_b ≤ A_s", "cm²")
            .orElse(CrackControl.WATCH);

    private final LoadedMember loaded;
    private final PrestressedSection described;
    private final double barsLeft;
    private final BondedSection section;

    PrestressedChecks(LoadedMember loaded, PrestressedSection described) {
        this.loaded = loaded;
        this.described = described;
        this.barsLeft = loaded.condition().left(MemberInspection::reinforcementLossPercent);
        double wiresLeft = loaded.condition().left(MemberInspection::wireLossPercent);
        Stream<BondedSection.Steel> bars = described.bars().stream()
                .map(layer -> new BondedSection.Steel(
                        barsLeft * layer.areaMm2(),
                        layer.depthMm(),
                        BAR_MODULUS_MPA,
                        described.reinforcement().yieldMPa(),
                        0));
        Stream<BondedSection.Steel> tendons = described.tendons().stream()
                .map(group -> new BondedSection.Steel(
                        wiresLeft * group.count() * group.areaMm2(),
                        group.depthMm(),
                        modulus(group),
                        group.yieldMPa(),
                        wiresLeft * group.count() * group.forceKN()));
        this.section = new BondedSection(
                described.layers(),
                Stream.concat(bars, tendons).toList(),
                Composite1974.modulus(described.concrete(), described.concreteModulusMPa()));
    }

    static double modulus(Tendons tendons) {
        return tendons.surface() == TendonSurface.STRAND ? STRAND_MODULUS_MPA : WIRE_MODULUS_MPA;
    }

    List<Check> all() {
        List<Check> checks = new ArrayList<>(List.of(ultimate(), new CrackControl(loaded, described, section).check()));
        if (described.overSupport()) {
            checks.add(overSupport());
        }
        return checks;
    }

    private Check ultimate() {
        List<MemberCase> cases = SERVICE.stream()
                .map(loadCase -> loadCase.times(action -> MemberActions.isRestraint(action) ? 1 : Din4227.SAFETY))
                .toList();
        Map<List<Double>, Optional<BondedSection.Ultimate>> states = new HashMap<>();
        Function<Resultant, Optional<BondedSection.Ultimate>> state = forces -> states.computeIfAbsent(
                List.of(forces.normal(), forces.moment() < 0 ? -1.0 : 1.0),
                key -> (forces.moment() < 0 ? section.turned() : section)
                        .ultimate(forces.normal(), Composite1974.designStrength(described.concrete())));
        if (loaded.corners(cases, Effects.NORMAL_AND_MOMENT).map(state).anyMatch(Optional::isEmpty)) {
            return loaded.lacking(
                    ULTIMATE,
                    Missing.method(
                            "members[].forces",
                            "The whole section is pressed or pulled, and the method is one for bending.",
                            "Der ganze Querschnitt ist gedrückt oder gezogen; das Verfahren gilt für Biegung."));
        }
        Outcome worst = loaded.worst(cases, Effects.NORMAL_AND_MOMENT, (loadCase, forces) -> {
            BondedSection.Ultimate found = state.apply(forces).orElseThrow();
            return Outcome.of(
                    Math.abs(forces.moment()),
                    found.momentKNm(),
                    Text.of(
                            "Parabola and rectangle with β_R = 0.6 · %s N/mm²; the pressed edge at %s ‰, the neutral axis %s mm from it",
                            "Parabel-Rechteck mit β_R = 0,6 · %s N/mm²; Druckrand bei %s ‰, Nulllinie %s mm davon entfernt",
                            described.concrete().cubeMPa(),
                            1000 * found.strain().top(),
                            found.strain().axisMm()),
                    Text.formula(
                            "D_b = %s kN, Z = %s kN, M_u = %s kNm",
                            found.concreteKN(), found.steelKN(), found.momentKNm()));
        });
        return loaded.judge(ULTIMATE.noBetterThan(CompositeChecks.grade(described.concrete())), worst);
    }

    private Check overSupport() {
        if (described.reinforcement() == RebarGrade.BST_22_34) {
            return loaded.lacking(OVER_SUPPORT, CrackControl.SMOOTH_BARS);
        }
        double depth = section.depthMm();
        double area = webAndBottomSlabMm2();
        double bars = barsLeft
                * described.bars().stream()
                        .filter(layer -> layer.depthMm() >= depth * 2 / 3)
                        .mapToDouble(Bars::areaMm2)
                        .sum();
        double lever = depth - section.centroidMm();
        return loaded.judge(OVER_SUPPORT, loaded.worst(SERVICE, Effects.NORMAL_AND_MOMENT, (loadCase, forces) -> {
            double normal = forces.normal() - section.prestressKN();
            double moment = forces.moment() + section.prestressKNm();
            double pressure = -1e3 * normal / section.areaMm2() - 1e6 * moment * lever / section.inertiaMm4();
            double percent = Din4227.supportReinforcement(pressure);
            return Outcome.of(
                    percent * area / 1e4,
                    bars / 100,
                    Text.of(
                            "Pressure at the lower edge, with the prestress: σ_u = −(%s kN / %s m² + %s kNm · %s mm / %s m⁴) = %s N/mm²",
                            "Druck am unteren Rand, mit Vorspannung: σ_u = −(%s kN / %s m² + %s kNm · %s mm / %s m⁴) = %s N/mm²",
                            normal,
                            Text.number(section.areaMm2() / 1e6, 4),
                            moment,
                            lever,
                            Text.number(section.inertiaMm4() / 1e12, 5),
                            pressure),
                    Text.of(
                            "%s %% of %s m² of web and lower slab, against the bars in the lowest third",
                            "%s %% von %s m² Steg und unterer Platte, gegen die Stäbe im unteren Drittel",
                            Text.number(percent, 3),
                            Text.number(area / 1e6, 4)));
        }));
    }

    /** The web counts up through the top slab. */
    private double webAndBottomSlabMm2() {
        double top = 0;
        for (ConcreteLayer layer : described.layers()) {
            if (layer.web()) {
                return top * layer.widthMm() + section.areaMm2(top, section.depthMm());
            }
            top += layer.heightMm();
        }
        return section.areaMm2();
    }
}

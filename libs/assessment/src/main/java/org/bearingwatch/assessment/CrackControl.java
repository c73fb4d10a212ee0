package org.bearingwatch.assessment;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.bearingwatch.assessment.LoadedMember.Effects;
import org.bearingwatch.model.inspection.MemberInspection;
import org.bearingwatch.model.member.Bending;
import org.bearingwatch.model.member.MemberAction;
import org.bearingwatch.model.member.PrestressedSection;
import org.bearingwatch.model.member.RebarGrade;
import org.bearingwatch.model.member.TendonSurface;
import org.bearingwatch.model.member.Tendons;
import org.bearingwatch.model.report.Basis;
import org.bearingwatch.model.report.Check;
import org.bearingwatch.model.report.Text;
import org.bearingwatch.standards.Grade;
import org.bearingwatch.standards.din4227.BondedSection;
import org.bearingwatch.standards.din4227.Din4227;

/** DIN 4227 Part 1 §10.2: whether the bars are thin enough for the stress that they take when the section cracks. */
final class CrackControl {
    static final Text WATCH = new Text(
            "Map the cracks at this section and measure their width; plan to strengthen it.",
            "Risse in diesem Schnitt aufnehmen und ihre Breite messen; Verstärkung planen.");
    static final Missing SMOOTH_BARS = Missing.method(
            "members[].prestressed.reinforcement",
            "The rule holds for ribbed steel only.",
            "Die Regel gilt nur für gerippten Stahl.");

    private static final Rule RULE = Rule.named("prestressed.cracks", "Crack control", "Beschränkung der Rissbreite")
            .from("DIN 4227-1 §10.2 (8), (9)", Grade.A)
            .under(Basis.SERVICE)
            .by("d_s ≤ r · μ_z / σ_s² · 10⁴", "mm")
            .orElse(WATCH);

    private final LoadedMember loaded;
    private final PrestressedSection described;
    private final BondedSection section;
    private final double depthMm;
    private final double addedKNm;
    private final double leastKNm;
    private boolean pulledThrough;

    /** Steel that controls cracks, at its distance from the edge in tension. */
    private record Layer(double areaMm2, double diameterMm, double coverMm, double stressMPa, boolean ribbed) {}

    CrackControl(LoadedMember loaded, PrestressedSection described, BondedSection section) {
        this.loaded = loaded;
        this.described = described;
        this.section = section;
        this.depthMm = section.depthMm();
        this.addedKNm = Din4227.addedMoment(section.modulusMPa() * section.inertiaMm4(), depthMm);
        this.leastKNm = Din4227.leastMoment(section.modulusMPa() * section.inertiaMm4(), depthMm);
    }

    Check check() {
        if (described.reinforcement() == RebarGrade.BST_22_34) {
            return loaded.lacking(RULE, SMOOTH_BARS);
        }
        Stream<Outcome> outcomes = DoubleStream.of(0.9, 1.1)
                .mapToObj(prestress -> loaded.worst(
                        PrestressedChecks.SERVICE.stream()
                                .map(loadCase -> loadCase.with(MemberAction.PRESTRESS, prestress))
                                .toList(),
                        Effects.NORMAL_AND_MOMENT,
                        (loadCase, forces) -> Outcome.worst(
                                        Stream.of(bent(forces, prestress, 1), bent(forces, prestress, -1)))
                                .orElseThrow()));
        Outcome worst = Outcome.worst(outcomes).orElseThrow();
        if (pulledThrough && worst.utilisation() <= 1) {
            return loaded.lacking(
                    RULE,
                    Missing.method(
                            "members[].forces",
                            "The whole section is in tension, for which §10.2 (4) asks for a check of each layer.",
                            "Der ganze Querschnitt ist gezogen; §10.2 (4) verlangt dann einen Nachweis je Lage."));
        }
        return loaded.judge(RULE.noBetterThan(CompositeChecks.grade(described.concrete())), worst);
    }

    /** §10.2 (5), with ΔM₁ and M₂ in this sense: 1 for sagging, −1 for hogging. */
    private Outcome bent(Resultant forces, double prestress, int sense) {
        Bending asked = described.leastMoment();
        double moment = forces.moment() + sense * addedKNm;
        boolean raised = sense * moment < leastKNm
                && (asked == Bending.BOTH || asked == (sense > 0 ? Bending.SAGGING : Bending.HOGGING));
        double outer = raised ? sense * leastKNm : moment;
        double normal = forces.normal() - prestress * section.prestressKN();
        double total = outer + prestress * section.prestressKNm();
        return cracked(section.cracked(normal, total))
                .after(List.of(
                        Text.formula(
                                "EI / d_0 = %s N/mm² · %s m⁴ / %s mm; ΔM_1 = ±%s kNm; M_2 = ±%s kNm",
                                section.modulusMPa(),
                                Text.number(section.inertiaMm4() / 1e12, 5),
                                depthMm,
                                addedKNm,
                                leastKNm),
                        raised
                                ? Text.of(
                                        "M_2 governs: %s kNm. Where it applies is entered, as Bild 4 is missing from the source",
                                        "M_2 ist maßgebend: %s kNm. Wo es gilt, ist eingegeben, da Bild 4 in der Vorlage fehlt",
                                        outer)
                                : Text.formula("M ± ΔM_1 = %s kNm", outer),
                        Text.of(
                                "With %s of the prestress (%s kN, %s kNm): N = %s kN, M = %s kNm",
                                "Mit der %sfachen Vorspannung (%s kN, %s kNm): N = %s kN, M = %s kNm",
                                prestress,
                                -section.prestressKN(),
                                section.prestressKNm(),
                                normal,
                                total)));
    }

    private Outcome cracked(BondedSection.Strain strain) {
        boolean bottom = strain.perMm() > 0;
        if (strain.at(bottom ? depthMm : 0) <= 0) {
            return Outcome.of(
                    0,
                    0,
                    new Text("The whole section stays in compression", "Der ganze Querschnitt bleibt überdrückt"));
        }
        boolean through = strain.at(bottom ? 0 : depthMm) > 0;
        pulledThrough |= through;
        double crack = through ? depthMm : bottom ? depthMm - strain.axisMm() : strain.axisMm();
        double zone = Math.min(crack, Din4227.HIGHEST_TENSION_ZONE_MM);
        List<Layer> layers = layers(strain, bottom);
        List<Layer> inZone = layers.stream()
                .filter(layer -> layer.coverMm() <= zone && layer.areaMm2() > 0)
                .toList();
        Text height = Text.of(
                "State II: the tension zone at the %s is %s mm high",
                "Zustand II: die Zugzone %s ist %s mm hoch",
                bottom ? new Text("bottom", "unten") : new Text("top", "oben"),
                crack);
        if (inZone.isEmpty()) {
            // A zone that ends within the cover of the edge's own bars stresses nothing.
            boolean covered = layers.stream()
                    .anyMatch(layer -> layer.areaMm2() > 0
                            && layer.coverMm() > crack
                            && layer.coverMm() <= Math.min(150, depthMm / 2));
            return covered
                    ? Outcome.of(
                            0, 0, height, new Text("It does not reach the bars", "Sie reicht nicht bis zur Bewehrung"))
                    : Outcome.of(
                            Double.POSITIVE_INFINITY,
                            0,
                            height,
                            new Text("It has no reinforcement", "Sie ist unbewehrt"));
        }
        double concrete = bottom ? section.areaMm2(depthMm - zone, depthMm) : section.areaMm2(0, zone);
        return equation8(inZone, concrete, grouted(bottom, zone)).after(List.of(height));
    }

    private List<Layer> layers(BondedSection.Strain strain, boolean bottom) {
        double barsLeft = loaded.condition().left(MemberInspection::reinforcementLossPercent);
        double wiresLeft = loaded.condition().left(MemberInspection::wireLossPercent);
        Stream<Layer> bars = described.bars().stream()
                .map(layer -> new Layer(
                        barsLeft * layer.areaMm2(),
                        layer.diameterMm(),
                        cover(layer.depthMm(), bottom),
                        PrestressedChecks.BAR_MODULUS_MPA * strain.at(layer.depthMm()),
                        true));
        Stream<Layer> castIn = described.tendons().stream()
                .filter(group -> group.pretensioned() && group.surface() != TendonSurface.SMOOTH)
                .map(group -> new Layer(
                        wiresLeft * group.count() * group.areaMm2(),
                        requireNonNull(group.diameterMm()),
                        cover(group.depthMm(), bottom),
                        PrestressedChecks.modulus(group) * strain.at(group.depthMm()),
                        group.surface() == TendonSurface.RIBBED));
        return Stream.concat(bars, castIn).toList();
    }

    private double cover(double belowTopMm, boolean bottom) {
        return bottom ? depthMm - belowTopMm : belowTopMm;
    }

    private List<Tendons> grouted(boolean bottom, double zoneMm) {
        return described.tendons().stream()
                .filter(group -> !group.pretensioned() && cover(group.depthMm(), bottom) <= zoneMm)
                .toList();
    }

    private Outcome equation8(List<Layer> layers, double concreteMm2, List<Tendons> grouted) {
        double bar = layers.stream().mapToDouble(Layer::diameterMm).max().orElseThrow();
        double found = layers.stream().mapToDouble(Layer::stressMPa).max().orElseThrow();
        double stress = Math.max(1, Math.min(found, described.reinforcement().yieldMPa()));
        double factor =
                Din4227.bondFactor(described.environment(), layers.stream().allMatch(Layer::ribbed));
        double steel = layers.stream().mapToDouble(Layer::areaMm2).sum();
        // A tendon stands in for no more than is needed in the square around it.
        double neededNearby = bar / Din4227.largestBar(factor, 1, stress) / 100 * Din4227.TENDON_REACH_MM2;
        double credit = loaded.condition().left(MemberInspection::wireLossPercent)
                * grouted.stream()
                        .mapToDouble(group -> group.count() * Math.min(neededNearby, Din4227.tendonCredit(group, bar)))
                        .sum();
        double percent = 100 * (steel + credit) / concreteMm2;
        return Outcome.of(
                bar,
                Din4227.largestBar(factor, percent, stress),
                Text.formula(
                        "σ_s = min(%s; %s) N/mm²",
                        found, described.reinforcement().yieldMPa()),
                Text.formula(
                        "μ_z = 100 · (A_s + ΔA_s) / A_bz = 100 · (%s + %s) cm² / %s cm² = %s %%",
                        steel / 100, credit / 100, concreteMm2 / 100, Text.number(percent, 3)),
                Text.formula("%s · %s / %s² · 10⁴", factor, Text.number(percent, 3), stress));
    }
}

package org.bearingwatch.assessment;

import static java.util.Objects.requireNonNullElse;
import static org.bearingwatch.assessment.SteelChecks.over;
import static org.bearingwatch.assessment.SteelChecks.rule;

import java.util.List;
import org.bearingwatch.assessment.LoadedMember.Effects;
import org.bearingwatch.model.inspection.MemberInspection;
import org.bearingwatch.model.member.Rope;
import org.bearingwatch.model.report.Check;
import org.bearingwatch.model.report.Text;
import org.bearingwatch.standards.din1073.Ropes;
import org.bearingwatch.standards.din1073.StressCase;

/** DIN 1073 §6.5: ropes and wire bundles, less their broken wires. */
final class RopeChecks {
    private static final Rule STRESS =
            rule("rope.stress", "Stress in the rope", "Seilspannung", "§6.5", "σ = N / F ≤ zul σ");
    private static final Rule FATIGUE =
            rule("rope.fatigue", "Fatigue of the rope", "Dauerfestigkeit des Seils", "§5.4, §6.5", "σ_o ≤ zul σ_D(κ)");

    private final LoadedMember loaded;
    private final Rope rope;
    private final double areaMm2;
    private final Text area;

    RopeChecks(LoadedMember loaded, Rope rope) {
        this.loaded = loaded;
        this.rope = rope;
        int broken = loaded.condition().count(MemberInspection::brokenWires);
        double wire = requireNonNullElse(rope.wireAreaMm2(), rope.areaMm2() / rope.wires());
        double left = loaded.condition().left(MemberInspection::wireLossPercent);
        this.areaMm2 = Math.max(0, rope.areaMm2() - broken * wire) * left;
        this.area = Text.formula(
                "F = (%s − %s · %s) · %s = %s mm²", rope.areaMm2(), broken, wire, Text.number(left, 3), areaMm2);
    }

    List<Check> all() {
        return FatigueCase.isAsked(loaded) ? List.of(stress(), fatigue()) : List.of(stress());
    }

    private Check stress() {
        if (rope.strengthMPa() > Ropes.GREATEST_STRENGTH_MPA) {
            return loaded.lacking(
                    STRESS,
                    Missing.method(
                            "members[].rope.strengthMPa",
                            "§6.5 holds for wires of at most 1600 N/mm².",
                            "§6.5 gilt für Drähte bis 1600 N/mm²."));
        }
        return loaded.judge(
                STRESS,
                loaded.worstInSteel(
                        Effects.NORMAL_AND_SHEAR,
                        (column, forces) -> Outcome.of(
                                over(1000 * Math.max(0, forces.normal()), areaMm2),
                                Ropes.allowed(rope, column),
                                area,
                                Text.formula(
                                        "zul σ = min(%s · %s; %s · %s)",
                                        Text.number(Ropes.strengthShare(rope.kind(), column), 3),
                                        rope.strengthMPa(),
                                        Text.number(Ropes.proofShare(column), 3),
                                        rope.proofStrengthMPa()))));
    }

    private Check fatigue() {
        if (rope.strengthMPa() > Ropes.GREATEST_STRENGTH_MPA || rope.strengthMPa() < Ropes.LEAST_FATIGUE_STRENGTH_MPA) {
            return loaded.lacking(
                    FATIGUE,
                    Missing.method(
                            "members[].rope.strengthMPa",
                            "Tables 9 and 10 hold for wires of 1200 to 1600 N/mm².",
                            "Die Tabellen 9 und 10 gelten für Drähte von 1200 bis 1600 N/mm²."));
        }
        return FatigueCase.of(loaded).map(this::fatigue).orElseGet(() -> loaded.lacking(FATIGUE, FatigueCase.NO_SHARE));
    }

    private Check fatigue(List<MemberCase> cases) {
        double least = loaded.corners(cases, Effects.NORMAL_AND_SHEAR)
                .mapToDouble(Resultant::normal)
                .min()
                .orElse(0);
        if (least < 0) {
            return loaded.lacking(
                    FATIGUE,
                    Missing.method(
                            "members[].forces",
                            "The rope goes slack, and the tables begin at κ = 0.",
                            "Das Seil wird schlaff, und die Tabellen beginnen bei κ = 0."));
        }
        return loaded.judge(FATIGUE, loaded.worst(cases, Effects.NORMAL_AND_SHEAR, (loadCase, forces) -> {
            double ratio = over(least, forces.normal());
            return Outcome.of(
                    over(1000 * forces.normal(), areaMm2),
                    Ropes.allowedInFatigue(rope.kind(), rope.strengthMPa(), ratio),
                    area,
                    Text.formula("κ = %s / %s = %s", least, forces.normal(), Text.number(ratio, 3)),
                    Text.formula(
                            "zul σ_D = min(%s / (1 − %s · κ); %s · %s)",
                            Ropes.pulsating(rope.kind()),
                            Text.number(Ropes.ratioFactor(rope.kind()), 3),
                            Ropes.strengthShare(rope.kind(), StressCase.H),
                            rope.strengthMPa()));
        }));
    }
}

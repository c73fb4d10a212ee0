package org.bearingwatch.assessment;

import static org.bearingwatch.assessment.SteelChecks.over;
import static org.bearingwatch.assessment.SteelChecks.rule;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.bearingwatch.assessment.LoadedMember.Effects;
import org.bearingwatch.model.inspection.MemberInspection;
import org.bearingwatch.model.member.SteelJoint;
import org.bearingwatch.model.report.Basis;
import org.bearingwatch.model.report.Check;
import org.bearingwatch.model.report.Text;
import org.bearingwatch.standards.Grade;
import org.bearingwatch.standards.din1073.Fasteners;
import org.bearingwatch.standards.din1073.StressCase;

/** DIN 1073 §7.2: rivets, bolts and friction-grip joints. */
final class FastenerChecks {
    private static final Rule SHEAR = rule(
            "joint.shear", "Shear of the fasteners", "Abscheren", "(1), Table 6", "τ_a = S / (n · m · A) ≤ zul τ_a");
    private static final Rule HOLES = rule(
            "joint.bearing", "Bearing in the holes", "Lochleibung", "(2), Table 5", "σ_l = S / (n · Σt · d) ≤ zul σ_l");
    private static final Rule TENSION = rule(
            "joint.tension",
            "Tension in the fasteners",
            "Zug in den Verbindungsmitteln",
            "(3), Table 6",
            "σ_Z = N / (n · A_S) ≤ zul σ_Z");
    private static final Rule PULL = Rule.named(
                    "joint.pull", "Pull on preloaded bolts", "Zug auf vorgespannte Schrauben")
            .from("DIN 1073:1974 §7.2.1, Table 7", Grade.A)
            .under(Basis.SERVICE)
            .by("Z ≤ n · k · P_V", "kN")
            .orElse(LoadedMember.STRENGTHEN);
    private static final Rule GRIP = Rule.named("joint.grip", "Friction grip", "Gleitfeste Verbindung")
            .from("DIN 1073:1974 (4) – (6), Table 7", Grade.A)
            .under(Basis.SERVICE)
            .by("S ≤ n · m · (κ_Z · μ / ν · P_V + ½ N_SLP)", "kN")
            .orElse(LoadedMember.STRENGTHEN);
    private static final Missing UNKNOWN_SIZE = Missing.method(
            "members[].joint.diameterMm",
            "The tables have no bolt of this diameter.",
            "Die Tabellen enthalten keine Schraube dieses Durchmessers.");

    private final LoadedMember loaded;
    private final SteelJoint joint;
    private final int count;
    private final boolean pulled;

    FastenerChecks(LoadedMember loaded, SteelJoint joint) {
        this.loaded = loaded;
        this.joint = joint;
        this.count = Math.max(0, joint.count() - loaded.condition().count(MemberInspection::lostFasteners));
        this.pulled =
                loaded.corners(MemberCase.ofSteel(), Effects.NORMAL_AND_SHEAR).anyMatch(forces -> forces.normal() > 0);
    }

    List<Check> all() {
        List<Check> checks = new ArrayList<>();
        checks.add(Fasteners.grips(joint.fastener()) ? withPreload(GRIP, this::grip) : check(SHEAR, this::shear));
        checks.add(check(HOLES, this::holes));
        if (pulled) {
            checks.add(Fasteners.isPreloaded(joint.fastener()) ? withPreload(PULL, this::pull) : tension());
        }
        return checks;
    }

    private Check check(Rule rule, BiFunction<StressCase, Resultant, Outcome> verification) {
        return loaded.judge(rule, loaded.worstInSteel(Effects.NORMAL_AND_SHEAR, verification));
    }

    private Check withPreload(Rule rule, Function<Double, Outcome> verification) {
        return Fasteners.preload(joint.diameterMm())
                .map(preload -> loaded.judge(rule, verification.apply(preload)))
                .orElseGet(() -> loaded.lacking(rule, UNKNOWN_SIZE));
    }

    private Outcome shear(StressCase column, Resultant forces) {
        double area = Fasteners.shearArea(joint);
        double stress = over(1000 * Math.abs(forces.shear()), area * count * joint.shearPlanes());
        return Outcome.of(
                stress,
                Fasteners.shear(joint.fastener(), column),
                Text.formula("A = π · %s² / 4 = %s mm²", Fasteners.diameter(joint), area),
                Text.formula(
                        "τ_a = %s kN / (%s · %s · %s mm²)",
                        Math.abs(forces.shear()), count, joint.shearPlanes(), area));
    }

    private Outcome holes(StressCase column, Resultant forces) {
        double plate = loaded.condition().thicknessesMm().getOrDefault(SteelJoint.PLATE, joint.plateMm());
        double diameter = Fasteners.diameter(joint);
        return Outcome.of(
                over(1000 * Math.abs(forces.shear()), count * plate * diameter),
                Fasteners.holeBearing(joint, pulled, column),
                Text.formula("σ_l = %s kN / (%s · %s mm · %s mm)", Math.abs(forces.shear()), count, plate, diameter));
    }

    private Check tension() {
        if (Fasteners.tension(joint.fastener(), StressCase.H).isEmpty()) {
            return check(
                    PULL,
                    (column, forces) -> Outcome.of(
                            Math.max(0, forces.normal()),
                            0,
                            new Text(
                                    "High-strength bolts in tension must be preloaded",
                                    "Hochfeste Schrauben unter Zug müssen vorgespannt sein")));
        }
        return Fasteners.tensionArea(joint)
                .map(area -> check(
                        TENSION,
                        (column, forces) -> Outcome.of(
                                over(1000 * Math.max(0, forces.normal()), count * area),
                                Fasteners.tension(joint.fastener(), column).orElseThrow(),
                                Text.formula("σ_Z = %s kN / (%s · %s mm²)", forces.normal(), count, area))))
                .orElseGet(() -> loaded.lacking(TENSION, UNKNOWN_SIZE));
    }

    private Outcome pull(double preload) {
        return loaded.worstInSteel(
                Effects.NORMAL_AND_SHEAR,
                (column, forces) -> Outcome.of(
                        Math.max(0, forces.normal()),
                        count * Fasteners.preloadShare(column) * preload,
                        Text.formula("n · k · P_V = %s · %s · %s kN", count, Fasteners.preloadShare(column), preload)));
    }

    private Outcome grip(double preload) {
        DoubleSummaryStatistics swing = loaded.corners(MemberCase.ofSteel(), Effects.NORMAL_AND_SHEAR)
                .mapToDouble(Resultant::shear)
                .summaryStatistics();
        double mainSense = swing.getMax() >= -swing.getMin() ? 1 : -1;
        return loaded.worstInSteel(Effects.NORMAL_AND_SHEAR, (column, forces) -> {
            double left = Fasteners.gripLeft(over(forces.normal(), count), preload, column);
            // §7.2.2.2: where the force reverses, the shanks help in the stronger sense only.
            double shank = forces.shear() * mainSense >= 0 ? Fasteners.shankShare(joint, column) : 0;
            double each = left * Fasteners.grip(joint, preload, column) + shank;
            return Outcome.of(
                    Math.abs(forces.shear()),
                    each * count * joint.shearPlanes(),
                    Text.formula(
                            "κ_Z = 1 − 0.8 · Z / (%s · n · P_V) = %s",
                            Fasteners.preloadShare(column), Text.number(left, 3)),
                    Text.formula(
                            "%s · %s · (%s · %s / %s · %s kN + %s kN)",
                            count,
                            joint.shearPlanes(),
                            Text.number(left, 3),
                            Fasteners.slipFactor(joint),
                            Fasteners.slipSafety(column),
                            preload,
                            shank));
        });
    }
}

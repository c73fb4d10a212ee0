package org.bearingwatch.assessment;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.bearingwatch.model.member.Member;
import org.bearingwatch.model.member.MemberAction;
import org.bearingwatch.model.member.SectionForce;
import org.bearingwatch.model.report.Check;
import org.bearingwatch.model.report.Text;
import org.bearingwatch.model.structure.BridgeClass;
import org.bearingwatch.standards.din1073.StressCase;
import org.jspecify.annotations.Nullable;

/** A member in its condition under its forces: finds the worst case for a rule. */
record LoadedMember(
        Member member,
        MemberCondition condition,
        MemberForces forces,
        @Nullable BridgeClass bridgeClass) {
    static final Text STRENGTHEN = new Text(
            "Restrict traffic now, and have the member repaired or strengthened.",
            "Verkehr sofort beschränken und das Bauteil instand setzen oder verstärken lassen.");

    /** The two effects that a check depends on. */
    record Effects(ToDoubleFunction<SectionForce> one, ToDoubleFunction<SectionForce> other) {
        static final Effects NORMAL_AND_MOMENT = new Effects(SectionForce::normalKN, SectionForce::momentKNm);
        static final Effects NORMAL_AND_SHEAR = new Effects(SectionForce::normalKN, SectionForce::shearKN);
        static final Effects SHEAR = new Effects(SectionForce::shearKN, SectionForce::shearKN);
        static final Effects MOMENT_AND_SHEAR = new Effects(SectionForce::momentKNm, SectionForce::shearKN);

        boolean dependOn(double normal, double moment, double shear) {
            SectionForce probe = new SectionForce(MemberAction.PERMANENT, normal, moment, shear);
            return one.applyAsDouble(probe) != 0 || other.applyAsDouble(probe) != 0;
        }
    }

    Stream<Resultant> corners(List<MemberCase> cases, Effects effects) {
        return cases.stream().flatMap(loadCase -> forces.corners(loadCase, effects.one(), effects.other()));
    }

    /** The worst outcome, after the load case and the forces that it comes from. */
    Outcome worst(List<MemberCase> cases, Effects effects, BiFunction<MemberCase, Resultant, Outcome> verification) {
        record Tried(MemberCase loadCase, Resultant forces, Outcome outcome) {}
        return cases.stream()
                .flatMap(loadCase -> forces.corners(loadCase, effects.one(), effects.other())
                        .map(corner -> new Tried(loadCase, corner, verification.apply(loadCase, corner))))
                .reduce((worst, next) ->
                        next.outcome().utilisation() > worst.outcome().utilisation() + 1e-12 ? next : worst)
                .map(worst -> worst.outcome()
                        .after(worst.forces().working(effects))
                        .after(List.of(worst.loadCase().name())))
                .orElseGet(() -> Outcome.of(0, 0));
    }

    /** The worst of DIN 1073's load cases. */
    Outcome worstInSteel(Effects effects, BiFunction<StressCase, Resultant, Outcome> verification) {
        return worst(
                MemberCase.ofSteel(), effects, (loadCase, corner) -> verification.apply(loadCase.column(), corner));
    }

    /** With forces missing, a check is not assessed, whatever the rest would give. */
    Check judge(Rule rule, Outcome outcome) {
        Missing missing = forces.missing();
        return missing == null
                ? located(rule).noBetterThan(forces.grade()).judge(member.id(), outcome.after(condition.losses()))
                : lacking(rule, missing);
    }

    /** A check that needs no forces. */
    Check judgeFinding(Rule rule, Outcome outcome) {
        return located(rule).judge(member.id(), outcome);
    }

    Check lacking(Rule rule, Missing what) {
        return rule.lacking(member.id(), what);
    }

    /** The action reaches the crew in an alert, so it says where to go. */
    private Rule located(Rule rule) {
        String position = member.position();
        return position == null ? rule : rule.orElse(Text.of("%s Where: %s.", "%s Ort: %s.", rule.action(), position));
    }
}

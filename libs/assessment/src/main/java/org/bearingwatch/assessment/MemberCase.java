package org.bearingwatch.assessment;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.bearingwatch.model.member.MemberAction;
import org.bearingwatch.model.report.Basis;
import org.bearingwatch.model.report.Text;
import org.bearingwatch.standards.din1072.LoadCase;
import org.bearingwatch.standards.din1073.StressCase;

/** A load case of a member: the factor on each action, and the column of allowable values. */
record MemberCase(Text name, StressCase column, ToDoubleFunction<MemberAction> factor) {
    /** DIN 1072's cases without impact, unfactored. */
    static final List<LoadCase> ORDINARY = List.of(
            LoadCase.H,
            LoadCase.H_JACKING,
            LoadCase.HZ_FULL_TRAFFIC,
            LoadCase.HZ_FULL_GRADIENT,
            LoadCase.HZ_WITHOUT_TRAFFIC,
            LoadCase.HZ_JACKING);

    static MemberCase of(LoadCase loadCase) {
        ToDoubleFunction<MemberAction> share = action -> loadCase.share(MemberActions.sortedAs(action), Basis.SERVICE);
        return switch (loadCase.kind()) {
            case MAIN -> new MemberCase(Names.of(loadCase), StressCase.H, share);
            case ADDITIONAL -> new MemberCase(Names.of(loadCase), StressCase.HZ, share);
            case SPECIAL ->
                new MemberCase(
                        new Text("Load case: HA, with impact", "Lastfall: HA, mit Anprall"), StressCase.HA, share);
        };
    }

    /** DIN 1073 §4.1. An additional load as a main one governs only where it exceeds the traffic, as the text asks. */
    static List<MemberCase> ofSteel() {
        Stream<MemberCase> promoted = Stream.of(MemberAction.values())
                .filter(MemberActions::isAdditional)
                .map(additional -> new MemberCase(
                        Text.of(
                                "Load case: H, with %s as the main load",
                                "Lastfall: H, mit %s als Hauptlast", MemberActions.symbol(additional)),
                        StressCase.H,
                        action -> action == additional || MemberActions.lasts(action) ? 1 : 0));
        return Stream.concat(
                        Stream.concat(ORDINARY.stream(), Stream.of(LoadCase.S_KERB))
                                .map(MemberCase::of),
                        promoted)
                .toList();
    }

    /** A case that is named after jacking or an impact is none without it. */
    boolean appliesTo(MemberForces forces) {
        return Stream.of(MemberAction.JACKING, MemberAction.IMPACT)
                .allMatch(own -> factor.applyAsDouble(own) == 0 || forces.any(force -> force.action() == own));
    }

    MemberCase times(ToDoubleFunction<MemberAction> more) {
        return new MemberCase(name, column, action -> factor.applyAsDouble(action) * more.applyAsDouble(action));
    }

    MemberCase with(MemberAction changed, double value) {
        return new MemberCase(name, column, action -> action == changed ? value : factor.applyAsDouble(action));
    }
}

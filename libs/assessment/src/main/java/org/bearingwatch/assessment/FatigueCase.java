package org.bearingwatch.assessment;

import java.util.List;
import java.util.Optional;
import org.bearingwatch.model.member.Fatigue;
import org.bearingwatch.model.member.MemberAction;
import org.bearingwatch.model.report.Text;
import org.bearingwatch.standards.din1073.Din1073;
import org.bearingwatch.standards.din1073.StressCase;

/** DIN 1073 §5.4: permanent loads, a share of the road traffic, and rail. */
final class FatigueCase {
    static final Missing NO_SHARE = Missing.fields("members[].fatigue.trafficShare");

    private FatigueCase() {}

    static boolean isAsked(LoadedMember loaded) {
        return loaded.member().fatigue() != null || loaded.forces().any(force -> force.action() == MemberAction.RAIL);
    }

    static Optional<List<MemberCase>> of(LoadedMember loaded) {
        return Optional.ofNullable(loaded.member().fatigue())
                .map(Fatigue::trafficShare)
                .or(() -> Optional.ofNullable(loaded.bridgeClass()).flatMap(Din1073::fatigueTrafficShare))
                .map(share -> List.of(new MemberCase(
                        Text.of(
                                "Load case: H for fatigue, with m = %s",
                                "Lastfall: H für Dauerfestigkeit, mit m = %s", share),
                        StressCase.H,
                        action -> switch (action) {
                            case PERMANENT, PRESTRESS, RAIL -> 1;
                            case TRAFFIC -> share;
                            default -> 0;
                        })));
    }
}

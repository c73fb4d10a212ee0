package org.bearingwatch.model.member;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One section or part to be checked, of exactly one kind; {@code docs/members.md} explains them. */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Member(
        String id,
        @Nullable String position,
        List<SectionForce> forces,
        @Nullable BeamPlace fromBeam,
        @Nullable String fromBearing,
        @Nullable SteelSection steel,
        @Nullable SteelJoint joint,
        @Nullable BearingPart bearingPart,
        @Nullable SlidingJoint sliding,
        @Nullable Rope rope,
        @Nullable CompositeSection composite,
        @Nullable PrestressedSection prestressed,
        @Nullable Cantilever cantilever,
        @Nullable CrossGirder crossGirder,
        @Nullable Fatigue fatigue,
        Double allowedCrackWidthMm) {
    public Member {
        allowedCrackWidthMm = requireNonNullElse(allowedCrackWidthMm, 0.2);
        forces = List.copyOf(requireNonNullElse(forces, List.of()));
    }

    /** The plates whose thickness an inspection can state, with that as built. */
    public Map<String, Double> thicknessesMm() {
        if (crossGirder != null) {
            return crossGirder.thicknessesMm();
        }
        Map<String, Double> byId = new LinkedHashMap<>();
        List<Plate> plates = steel != null ? steel.plates() : composite != null ? composite.plates() : List.of();
        plates.forEach(plate -> byId.put(plate.id(), plate.thicknessMm()));
        if (joint != null) {
            byId.put(SteelJoint.PLATE, joint.plateMm());
        }
        return byId;
    }

    /** What else its checks take from an inspection. */
    public Set<Measurable> measurables() {
        if (cantilever != null) {
            Set<Measurable> taken =
                    withBarrier(cantilever.barrier(), Measurable.CRACK_WIDTH, Measurable.REINFORCEMENT_LOSS);
            if (cantilever.capAnchorage() != null) {
                taken.add(Measurable.ANCHOR_LOSS);
            }
            return taken;
        }
        if (crossGirder != null) {
            return withBarrier(crossGirder.barrier(), Measurable.CRACKED);
        }
        if (rope != null) {
            return EnumSet.of(Measurable.BROKEN_WIRES, Measurable.WIRE_LOSS);
        }
        if (prestressed != null) {
            return EnumSet.of(Measurable.CRACK_WIDTH, Measurable.REINFORCEMENT_LOSS, Measurable.WIRE_LOSS);
        }
        if (composite != null) {
            return EnumSet.of(Measurable.CRACKED, Measurable.CRACK_WIDTH, Measurable.LOST_FASTENERS);
        }
        return joint != null
                ? EnumSet.of(Measurable.CRACKED, Measurable.LOST_FASTENERS)
                : EnumSet.of(Measurable.CRACKED);
    }

    private static Set<Measurable> withBarrier(Barrier barrier, Measurable... own) {
        Set<Measurable> taken = EnumSet.of(Measurable.STRUCK, own);
        if (barrier.hasBolts()) {
            taken.add(Measurable.LOST_FASTENERS);
        }
        return taken;
    }
}

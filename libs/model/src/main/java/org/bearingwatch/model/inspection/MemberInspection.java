package org.bearingwatch.model.inspection;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import org.bearingwatch.model.member.Measurable;
import org.jspecify.annotations.Nullable;

/** What was found at one member. A value holds until a later inspection states it again. */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record MemberInspection(
        String id,
        List<PlateThickness> plates,
        @Nullable Double reinforcementLossPercent,
        @Nullable Double anchorLossPercent,
        @Nullable Double wireLossPercent,
        @Nullable Integer brokenWires,
        @Nullable Integer lostFasteners,
        @Nullable Boolean cracked,
        @Nullable Double crackWidthMm,
        @Nullable Boolean struck,
        List<Damage> damage,
        @Nullable String notes) {
    public MemberInspection {
        plates = List.copyOf(requireNonNullElse(plates, List.of()));
        damage = List.copyOf(requireNonNullElse(damage, List.of()));
    }

    /** Null if it was not stated; a yes is 1 and a no is 0. */
    public @Nullable Double valueOf(Measurable what) {
        return switch (what) {
            case REINFORCEMENT_LOSS -> reinforcementLossPercent;
            case ANCHOR_LOSS -> anchorLossPercent;
            case WIRE_LOSS -> wireLossPercent;
            case BROKEN_WIRES -> number(brokenWires);
            case LOST_FASTENERS -> number(lostFasteners);
            case CRACKED -> number(cracked);
            case CRACK_WIDTH -> crackWidthMm;
            case STRUCK -> number(struck);
        };
    }

    private static @Nullable Double number(@Nullable Integer count) {
        return count == null ? null : Double.valueOf(count);
    }

    private static @Nullable Double number(@Nullable Boolean yes) {
        return yes == null ? null : Double.valueOf(yes ? 1 : 0);
    }
}

package org.bearingwatch.standards.limits;

import com.fasterxml.jackson.annotation.JsonInclude;
import org.bearingwatch.model.bridge.BearingType;
import org.bearingwatch.standards.Limit;
import org.jspecify.annotations.Nullable;

/**
 * A bridge's temperature limits, overrides applied.
 *
 * @param sizing the range that the bearings were sized for: the service range if all that move are elastomeric
 * @param projection the range to which measured movement is projected; elastomeric bearings take {@code service}
 * @param steelMemberDifference applies in place of {@code memberDifference} to exposed steel on a concrete bridge;
 *     likewise {@code steelEdgeDifference}
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record TemperatureLimits(
        Limit service,
        Limit sizing,
        Limit projection,
        Limit gradient,
        Limit memberDifference,
        Limit steelMemberDifference,
        @Nullable Limit edgeDifference,
        @Nullable Limit steelEdgeDifference) {

    /** The range to which a bearing of this type is projected. */
    public Limit projectionFor(BearingType type) {
        return type == BearingType.ELASTOMERIC ? service : projection;
    }
}

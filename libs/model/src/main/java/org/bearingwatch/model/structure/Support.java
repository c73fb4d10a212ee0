package org.bearingwatch.model.structure;

import com.fasterxml.jackson.annotation.JsonInclude;
import org.jspecify.annotations.Nullable;

/**
 * A line of bearings.
 *
 * @param settlementMm probable; {@code possibleSettlementMm} is for uplift, and counts as no less
 * @param stiffnessKNPerMm of the pier or abutment along the bridge, at its top
 * @param impactPierHeightM given for a pier that road vehicles can hit: from the road to the bearings
 * @param designTrafficKN the traffic reaction for which the support was originally designed
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Support(
        String axis,
        double settlementMm,
        @Nullable Double possibleSettlementMm,
        @Nullable Double stiffnessKNPerMm,
        @Nullable Double impactPierHeightM,
        @Nullable Double designTrafficKN) {}

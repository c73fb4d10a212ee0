package org.bearingwatch.model.member;

import com.fasterxml.jackson.annotation.JsonInclude;
import org.bearingwatch.model.structure.BridgeClass;
import org.jspecify.annotations.Nullable;

/** A vehicle restraint system, and the standard that gives its loads. */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Barrier(
        BarrierRules loads,
        double heightM,
        @Nullable BarrierClass loadClass,
        @Nullable Double verticalFactor,
        @Nullable CrashTest crashTest,
        @Nullable Double axleFactor,
        @Nullable BridgeClass bridgeClass,
        boolean behindGuardRail,
        @Nullable Double verticalKN,
        @Nullable Post post) {

    boolean hasBolts() {
        return post != null && post.bolts() != null;
    }
}

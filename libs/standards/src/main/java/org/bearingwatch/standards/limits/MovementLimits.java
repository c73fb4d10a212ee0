package org.bearingwatch.standards.limits;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import org.bearingwatch.standards.Limit;
import org.jspecify.annotations.Nullable;

/**
 * A bearing's limits in one direction, in mm from its centre, overrides applied.
 *
 * @param design absent across the deck unless the bridge file gives a transverse expansion length
 * @param designAlert where {@code movement.design} is raised: {@code design}, or the play of a bearing that should
 *     not move at all
 * @param installed absent when the bridge file gives no capacity
 * @param capacityWarning the positions at which the reserve begins; absent where there is no reserve
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record MovementLimits(
        @Nullable Limit design,
        @Nullable Limit designAlert,
        Limit required,
        @Nullable Limit installed,
        @Nullable Limit capacityWarning) {

    /** Whether the installed bearing is known to be smaller than required. */
    @JsonProperty
    public boolean undersized() {
        return installed != null && !installed.range().covers(required.range());
    }
}

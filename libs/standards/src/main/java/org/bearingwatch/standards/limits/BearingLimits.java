package org.bearingwatch.standards.limits;

import com.fasterxml.jackson.annotation.JsonInclude;
import org.jspecify.annotations.Nullable;

/** @param across absent unless the bridge file gives a transverse length or capacity */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record BearingLimits(
        String id, MovementLimits along, @Nullable MovementLimits across, PartLimits parts) {}

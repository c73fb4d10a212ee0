package org.bearingwatch.model.member;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import org.jspecify.annotations.Nullable;

/** Equal bonded tendons at one level. */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Tendons(
        Integer count,
        double areaMm2,
        double depthMm,
        double forceKN,
        double yieldMPa,
        TendonSurface surface,
        @Nullable Double diameterMm,
        boolean pretensioned) {
    public Tendons {
        count = requireNonNullElse(count, 1);
    }
}

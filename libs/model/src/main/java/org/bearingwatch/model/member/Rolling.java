package org.bearingwatch.model.member;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import org.jspecify.annotations.Nullable;

/** Rollers, a rocker or a ball on a plate of the same material. */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Rolling(
        double radiusMm,
        @Nullable Double hollowRadiusMm,
        @Nullable Double lengthMm,
        Integer count) {
    public Rolling {
        count = requireNonNullElse(count, 1);
    }
}

package org.bearingwatch.model.member;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import org.jspecify.annotations.Nullable;

/** Headed studs. */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Studs(
        int count,
        double diameterMm,
        double heightMm,
        Double yieldMPa,
        double spacingAlongMm,
        @Nullable Double spacingAcrossMm,
        boolean spirals) {
    public Studs {
        yieldMPa = requireNonNullElse(yieldMPa, 350.0);
    }
}

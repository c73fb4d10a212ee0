package org.bearingwatch.model.member;

import com.fasterxml.jackson.annotation.JsonInclude;
import org.jspecify.annotations.Nullable;

/** Block dowels or stiffened profiles. */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record BlockDowels(
        int count,
        double faceAreaMm2,
        double spreadAreaMm2,
        @Nullable Double pressureMPa) {}

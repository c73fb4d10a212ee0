package org.bearingwatch.model.member;

import com.fasterxml.jackson.annotation.JsonInclude;
import org.jspecify.annotations.Nullable;

/** A part of a steel bearing or hinge, to DIN 1073 Table 8. */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record BearingPart(
        BearingSteel material,
        @Nullable Rolling rolling,
        @Nullable Double areaMm2,
        @Nullable Double sectionModulusCm3,
        double leverMm,
        @Nullable Double pinAreaMm2) {}

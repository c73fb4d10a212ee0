package org.bearingwatch.model.member;

import com.fasterxml.jackson.annotation.JsonInclude;
import org.jspecify.annotations.Nullable;

/** The end of a composite girder, for §15. */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record GirderEnd(
        double effectiveWidthM,
        double connectorsPerM,
        double shearKN,
        double shrinkageStrain,
        @Nullable Double shrinkageModulusMPa) {}

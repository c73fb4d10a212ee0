package org.bearingwatch.model.member;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import org.jspecify.annotations.Nullable;

/** Rivets or bolts that share a force equally: shearKN across their shanks, normalKN along them. */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record SteelJoint(
        Fastener fastener,
        int count,
        double diameterMm,
        @Nullable Double holeMm,
        Integer shearPlanes,
        double plateMm,
        SteelGrade material,
        boolean blasted) {
    /** How inspections name its plates. */
    public static final String PLATE = "plate";

    public SteelJoint {
        shearPlanes = requireNonNullElse(shearPlanes, 1);
    }
}

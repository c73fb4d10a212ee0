package org.bearingwatch.model.member;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import org.jspecify.annotations.Nullable;

/** One plate of a steel section, or several equal ones at the same level. */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Plate(
        String id,
        PlateKind kind,
        double widthMm,
        double thicknessMm,
        @Nullable Double topMm,
        Integer count,
        double holesMm) {
    public Plate {
        count = requireNonNullElse(count, 1);
    }
}

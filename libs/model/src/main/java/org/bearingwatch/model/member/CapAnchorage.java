package org.bearingwatch.model.member;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The bars that tie the cap to the cantilever's tip. */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record CapAnchorage(List<SpacedBars> bars, @Nullable RebarGrade reinforcement, double leverMm, double offsetMm) {
    public CapAnchorage {
        bars = List.copyOf(requireNonNullElse(bars, List.of()));
    }
}

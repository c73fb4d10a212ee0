package org.bearingwatch.model.member;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A reinforced concrete cantilever that carries a barrier, to BASt B 88. */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Cantilever(
        Barrier barrier,
        ConcreteGrade concrete,
        RebarGrade reinforcement,
        double rootThicknessMm,
        double effectiveDepthMm,
        List<SpacedBars> bars,
        @Nullable CantileverShape shape,
        @Nullable SpreadMethod spread,
        @Nullable RootForces rootForces,
        @Nullable CapAnchorage capAnchorage) {
    public Cantilever {
        bars = List.copyOf(requireNonNullElse(bars, List.of()));
    }
}

package org.bearingwatch.model.member;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A prestressed concrete section, to the amendment of DIN 4227 Part 1. */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record PrestressedSection(
        ConcreteGrade concrete,
        @Nullable Double concreteModulusMPa,
        List<ConcreteLayer> layers,
        RebarGrade reinforcement,
        List<Bars> bars,
        List<Tendons> tendons,
        Integer environment,
        Bending leastMoment,
        boolean overSupport) {
    public PrestressedSection {
        environment = requireNonNullElse(environment, 3);
        layers = List.copyOf(requireNonNullElse(layers, List.of()));
        bars = List.copyOf(requireNonNullElse(bars, List.of()));
        tendons = List.copyOf(requireNonNullElse(tendons, List.of()));
    }
}

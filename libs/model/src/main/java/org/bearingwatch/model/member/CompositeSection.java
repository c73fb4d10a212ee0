package org.bearingwatch.model.member;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A steel girder under a concrete slab, to the guideline of 1974. */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record CompositeSection(
        SteelGrade material,
        List<Plate> plates,
        ConcreteGrade concrete,
        @Nullable Double concreteModulusMPa,
        double slabWidthMm,
        double slabThicknessMm,
        double haunchMm,
        double zeroMomentsM,
        @Nullable Studs studs,
        @Nullable BlockDowels blockDowels,
        @Nullable SlabAnchors anchors,
        @Nullable GirderEnd end) {
    public CompositeSection {
        plates = List.copyOf(requireNonNullElse(plates, List.of()));
    }
}

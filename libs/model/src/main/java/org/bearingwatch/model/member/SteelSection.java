package org.bearingwatch.model.member;

import static java.util.Objects.requireNonNullElse;

import java.util.List;

/** A steel section, to DIN 1073. */
public record SteelSection(SteelGrade material, List<Plate> plates, Buckling buckling) {
    public SteelSection {
        buckling = requireNonNullElse(buckling, Buckling.OPEN);
        plates = List.copyOf(requireNonNullElse(plates, List.of()));
    }
}

package org.bearingwatch.model.member;

import static java.util.Objects.requireNonNullElse;

/** A cantilever and its cap, for the hand methods of BASt B 88 §4.2.3. */
public record CantileverShape(
        double lengthM,
        double tipThicknessMm,
        double capWidthM,
        double corniceM,
        double capThicknessMm,
        double surfacingMm,
        double barrierFromKerbM,
        double barrierKNPerM,
        double edgeKNPerM,
        Double loadLengthM) {
    public CantileverShape {
        loadLengthM = requireNonNullElse(loadLengthM, 0.5);
    }
}

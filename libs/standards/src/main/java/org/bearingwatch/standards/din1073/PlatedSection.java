package org.bearingwatch.standards.din1073;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.bearingwatch.model.member.Plate;
import org.bearingwatch.model.member.PlateKind;

/** A steel section of rectangles, with the values of DIN 1073 Table 2. Lengths are in mm, downwards from the top as built. */
public record PlatedSection(List<Piece> pieces) {

    /** @param widthMm across the section, of all equal plates together */
    public record Piece(PlateKind kind, double topMm, double heightMm, double widthMm, double holesMm2) {
        double areaMm2() {
            return heightMm * widthMm;
        }

        public double middleMm() {
            return topMm + heightMm / 2;
        }

        public double bottomMm() {
            return topMm + heightMm;
        }
    }

    /** @param thicknessesMm what is left of the plates, by id; a plate thins about its middle */
    public static PlatedSection of(List<Plate> plates, Map<String, Double> thicknessesMm) {
        List<Piece> pieces = new ArrayList<>();
        double below = 0;
        for (Plate plate : plates) {
            double top = requireNonNullElse(plate.topMm(), below);
            double left = thicknessesMm.getOrDefault(plate.id(), plate.thicknessMm());
            double holes = plate.count() * plate.holesMm() * left;
            boolean flat = plate.kind() == PlateKind.FLANGE;
            below = top + (flat ? plate.thicknessMm() : plate.widthMm());
            if (left > 0) {
                pieces.add(
                        flat
                                ? new Piece(
                                        plate.kind(),
                                        top + (plate.thicknessMm() - left) / 2,
                                        left,
                                        plate.count() * plate.widthMm(),
                                        holes)
                                : new Piece(plate.kind(), top, plate.widthMm(), plate.count() * left, holes));
            }
        }
        return new PlatedSection(List.copyOf(pieces));
    }

    public PlatedSection only(Predicate<Piece> test) {
        return new PlatedSection(pieces.stream().filter(test).toList());
    }

    public PlatedSection webs() {
        return only(piece -> piece.kind() == PlateKind.WEB);
    }

    private double sum(ToDoubleFunction<Piece> part) {
        return pieces.stream().mapToDouble(part).sum();
    }

    public double areaMm2() {
        return sum(Piece::areaMm2);
    }

    /** F − ΔF. */
    public double netAreaMm2() {
        return areaMm2() - sum(Piece::holesMm2);
    }

    public double centroidMm() {
        return sum(piece -> piece.areaMm2() * piece.middleMm()) / areaMm2();
    }

    public double topMm() {
        return pieces.stream().mapToDouble(Piece::topMm).min().orElse(0);
    }

    public double bottomMm() {
        return pieces.stream().mapToDouble(Piece::bottomMm).max().orElse(0);
    }

    public double inertiaMm4() {
        double centroid = centroidMm();
        return sum(piece ->
                piece.areaMm2() * (Math.pow(piece.heightMm(), 2) / 12 + Math.pow(piece.middleMm() - centroid, 2)));
    }

    /** J − ΔJ: only the holes in the flanges on the side in tension count. */
    public double netInertiaMm4(boolean sagging) {
        double centroid = centroidMm();
        return inertiaMm4()
                - only(piece -> piece.kind() == PlateKind.FLANGE && (piece.middleMm() > centroid) == sagging)
                        .sum(piece -> piece.holesMm2() * Math.pow(piece.middleMm() - centroid, 2));
    }
}

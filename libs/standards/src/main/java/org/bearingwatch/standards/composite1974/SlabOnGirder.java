package org.bearingwatch.standards.composite1974;

import org.bearingwatch.model.member.PlateKind;
import org.bearingwatch.standards.din1073.Din1073;
import org.bearingwatch.standards.din1073.PlatedSection;

/**
 * A composite section. Lengths are in mm.
 *
 * @param haunchMm between the slab and the top of the steel as built; it carries nothing
 */
public record SlabOnGirder(PlatedSection steel, double widthMm, double thicknessMm, double haunchMm) {
    private static final int HALVINGS = 60;

    /**
     * Bild 5.
     *
     * @param axisMm below the top of the slab
     * @param slabKN D_b
     * @param steelTensionKN Z_a
     */
    public record Plastic(double axisMm, double slabKN, double steelTensionKN, double momentKNm, boolean axisInWeb) {}

    private double steelTopMm() {
        return thicknessMm + haunchMm;
    }

    /** §6.3.3, in sagging. Holes are taken off, and the slab's reinforcement is left out. */
    public Plastic plastic(double yieldMPa, double concreteMPa) {
        double above = 0;
        double below = steelTopMm() + steel.bottomMm();
        for (int halving = 0; halving < HALVINGS; halving++) {
            double axis = (above + below) / 2;
            double tension = steelBelow(axis);
            double pressure =
                    concreteMPa * widthMm * Math.min(axis, thicknessMm) + yieldMPa * (steel.netAreaMm2() - tension);
            if (pressure < yieldMPa * tension) {
                above = axis;
            } else {
                below = axis;
            }
        }
        double block = Math.min(below, thicknessMm);
        double slab = concreteMPa * widthMm * block;
        double moment = slab * (below - block / 2);
        for (PlatedSection.Piece piece : steel.pieces()) {
            double from = steelTopMm() + piece.topMm() - below;
            double to = from + piece.heightMm();
            moment += yieldMPa * netWidth(piece) * (to * Math.abs(to) - from * Math.abs(from)) / 2;
        }
        PlatedSection webs = steel.webs();
        boolean inWeb = !webs.pieces().isEmpty() && below > steelTopMm() + webs.topMm() + 1e-6;
        return new Plastic(below, slab / 1e3, yieldMPa * steelBelow(below) / 1e3, moment / 1e6, inWeb);
    }

    private double steelBelow(double axisMm) {
        return steel.pieces().stream()
                .mapToDouble(piece -> netWidth(piece)
                        * Math.max(0, Math.min(piece.heightMm(), steelTopMm() + piece.bottomMm() - axisMm)))
                .sum();
    }

    private static double netWidth(PlatedSection.Piece piece) {
        return piece.widthMm() - piece.holesMm2() / piece.heightMm();
    }

    /** For M_Gurt. */
    public SlabOnGirder withoutWebs() {
        return new SlabOnGirder(steel.only(piece -> piece.kind() != PlateKind.WEB), widthMm, thicknessMm, haunchMm);
    }

    /** Between the middles of slab and steel. */
    public double leverMm() {
        return thicknessMm / 2 + haunchMm + steel.centroidMm();
    }

    private double bendingStiffness(double concreteModulusMPa) {
        return Din1073.MODULUS_MPA * steel.inertiaMm4() + concreteModulusMPa * widthMm * Math.pow(thicknessMm, 3) / 12;
    }

    /** The force between slab and steel if the slab alone would stretch by a strain of 1. */
    public double restraintKN(double concreteModulusMPa) {
        double give = 1 / (concreteModulusMPa * widthMm * thicknessMm)
                + 1 / (Din1073.MODULUS_MPA * steel.areaMm2())
                + leverMm() * leverMm() / bendingStiffness(concreteModulusMPa);
        return 1 / give / 1000;
    }

    /** S / J: the shear along the joint, per metre, for a shear force of 1. */
    public double shearFlowPerM(double concreteModulusMPa) {
        return 1e6 * restraintKN(concreteModulusMPa) * leverMm() / bendingStiffness(concreteModulusMPa);
    }
}

package org.bearingwatch.standards.composite1974;

import org.bearingwatch.model.member.AnchorKind;
import org.bearingwatch.model.member.ConcreteGrade;
import org.bearingwatch.model.member.SlabAnchors;
import org.bearingwatch.model.member.SteelGrade;
import org.bearingwatch.model.member.Studs;
import org.jspecify.annotations.Nullable;

/** The guideline for composite girders of June 1974: safety factors, concrete and connectors. Stresses are in N/mm², forces in kN. */
public final class Composite1974 {
    /** §6.2. */
    public static final double MAIN_SAFETY = 1.7;

    public static final double ADDITIONAL_SAFETY = 1.5;
    public static final double POSSIBLE_SETTLEMENT_SHARE = 0.4;

    /** §6.3.1 (1): up to this share of Q_pl, shear takes nothing from the moment. */
    public static final double HARMLESS_SHEAR = 0.3;

    /** §12.2 and §12.3. */
    public static final double ON_BRIDGES = 2.0 / 3;

    /** §15.2. */
    public static final double END_SAFETY = 1.3;

    /** §5.3, per kelvin. */
    public static final double EXPANSION = 1.2e-5;

    private Composite1974() {}

    /** §3.2. */
    public static boolean suitsBridges(ConcreteGrade concrete) {
        return concrete.cubeMPa() >= 25;
    }

    /** β_R of Bild 2. */
    public static double designStrength(ConcreteGrade concrete) {
        return 0.6 * concrete.cubeMPa();
    }

    /** E_b as stated, or else that of DIN 1045, with straight lines between its classes. */
    public static double modulus(ConcreteGrade concrete, @Nullable Double statedMPa) {
        if (statedMPa != null) {
            return statedMPa;
        }
        double[] from15 = {26_000, 30_000, 34_000, 37_000, 39_000};
        double steps = (concrete.cubeMPa() - 15) / 10;
        int lower = Math.min((int) steps, from15.length - 2);
        return from15[lower] + (steps - lower) * (from15[lower + 1] - from15[lower]);
    }

    /** Equation (2). */
    public static double plasticShear(double webAreaMm2, SteelGrade steel) {
        return webAreaMm2 * steel.yieldMPa() / Math.sqrt(3) / 1000;
    }

    /** Bild 4, as the straight line between the two ends that the text states. */
    public static double momentWithShear(double plasticKNm, double flangesKNm, double shearShare) {
        double used = Math.min(1, Math.max(0, (shearShare - HARMLESS_SHEAR) / (1 - HARMLESS_SHEAR)));
        return plasticKNm - used * (plasticKNm - flangesKNm);
    }

    /** Whether equation (3) reaches these studs. */
    public static boolean covers(Studs studs) {
        double diameter = studs.diameterMm();
        Double across = studs.spacingAcrossMm();
        return diameter <= 23
                && studs.heightMm() >= 3 * diameter
                && studs.spacingAlongMm() >= 5 * diameter
                && (across == null || across >= 2.5 * diameter);
    }

    /** α of equation (3). */
    public static double slenderness(Studs studs) {
        return Math.min(1, 0.85 + 0.15 * (studs.heightMm() / studs.diameterMm() - 3) / 1.2);
    }

    public static double studYield(Studs studs) {
        return Math.min(350, studs.yieldMPa());
    }

    /** Equation (3), before the reduction for bridges. Spirals help the concrete, and not the shank. */
    public static double stud(Studs studs, ConcreteGrade concrete, double modulusMPa) {
        double square = studs.diameterMm() * studs.diameterMm();
        double inConcrete = slenderness(studs) * 0.25 * square * Math.sqrt(concrete.cubeMPa() * modulusMPa);
        return Math.min((studs.spirals() ? 1.15 : 1) * inConcrete, 0.55 * square * studYield(studs)) / 1000;
    }

    /** Annex 1 rows 70 and 71. */
    public static double anchorYield(SlabAnchors anchors) {
        return Math.min(420, anchors.material().yieldMPa());
    }

    /** §12.4: what counts of an anchor beside block dowels, which are stiffer. */
    public static double shareBesideDowels(AnchorKind kind) {
        return kind == AnchorKind.LOOP ? 0.7 : 0.5;
    }
}

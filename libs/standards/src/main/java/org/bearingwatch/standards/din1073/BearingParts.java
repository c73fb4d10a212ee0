package org.bearingwatch.standards.din1073;

import org.bearingwatch.model.member.BearingSteel;
import org.bearingwatch.model.member.Rolling;

/** DIN 1073 Table 8, in N/mm². */
public final class BearingParts {
    private BearingParts() {}

    public static double compression(BearingSteel material, StressCase loads) {
        return switch (material) {
            case GG_14 -> loads.of(100, 110);
            case ST_37 -> loads.of(160, 180);
            case ST_52 -> loads.of(240, 270);
            case GS_52 -> loads.of(180, 200);
            case C_35_N -> loads.of(200, 220);
        };
    }

    public static double bendingTension(BearingSteel material, StressCase loads) {
        return material == BearingSteel.GG_14 ? loads.of(45, 50) : compression(material, loads);
    }

    public static double bendingCompression(BearingSteel material, StressCase loads) {
        return material == BearingSteel.GG_14 ? loads.of(90, 100) : compression(material, loads);
    }

    /** Note 2: more than two rollers do not share evenly. */
    public static double hertz(BearingSteel material, int rollers, StressCase loads) {
        double less = rollers > 2 ? 100 : 0;
        return switch (material) {
            case GG_14 -> loads.of(500 - less, 600 - less);
            case ST_37 -> loads.of(650 - less, 800 - less);
            case ST_52, GS_52 -> loads.of(850 - less, 1100 - less);
            case C_35_N -> loads.of(950 - less, 1200 - less);
        };
    }

    /** Note 3: cast iron must not be a pin. */
    public static double pinBearing(BearingSteel material, StressCase loads) {
        return switch (material) {
            case GG_14 -> 0;
            case ST_37 -> loads.of(210, 240);
            case ST_52 -> loads.of(310, 350);
            case GS_52 -> loads.of(240, 260);
            case C_35_N -> loads.of(260, 290);
        };
    }

    /** Table 1. */
    public static double modulus(BearingSteel material) {
        return material == BearingSteel.GG_14 ? 100_000 : Din1073.MODULUS_MPA;
    }

    /** The radius of the roller or ball that would press as hard on a flat plate. */
    public static double radiusMm(Rolling rolling) {
        Double hollow = rolling.hollowRadiusMm();
        return hollow == null ? rolling.radiusMm() : 1 / (1 / rolling.radiusMm() - 1 / hollow);
    }

    /** After Hertz, for the load on all rollers or balls together. */
    public static double pressure(Rolling rolling, BearingSteel material, double loadKN) {
        double newtons = 1000 * Math.max(0, loadKN) / rolling.count();
        double perRadius = modulus(material) / radiusMm(rolling);
        Double length = rolling.lengthMm();
        return length == null
                ? 0.388 * Math.cbrt(newtons * perRadius * perRadius)
                : 0.418 * Math.sqrt(newtons * perRadius / length);
    }
}

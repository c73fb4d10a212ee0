package org.bearingwatch.standards.din4227;

import org.bearingwatch.model.member.TendonSurface;
import org.bearingwatch.model.member.Tendons;

/** The amendment to DIN 4227 Part 1 that came with DIN 1072:1985. Stresses are in N/mm² and lengths in mm. */
public final class Din4227 {
    /** §11.1 (1). */
    public static final double SAFETY = 1.75;

    /** §10.2 (2). */
    public static final double HIGHEST_TENSION_ZONE_MM = 800;

    /** §10.2 (3): the square around a grouted tendon in which it may stand in for bars. */
    public static final double TENDON_REACH_MM2 = 300 * 300;

    private Din4227() {}

    /** r of Table 9. */
    public static double bondFactor(int environment, boolean ribbed) {
        return switch (environment) {
            case 1 -> ribbed ? 200 : 150;
            case 2 -> ribbed ? 150 : 110;
            default -> ribbed ? 100 : 75;
        };
    }

    /** Equation (8). */
    public static double largestBar(double bondFactor, double reinforcementPercent, double steelStress) {
        return bondFactor * reinforcementPercent / (steelStress * steelStress) * 1e4;
    }

    /** ζ of equation (9). */
    private static double bondRatio(TendonSurface surface) {
        return switch (surface) {
            case SMOOTH -> 0.2;
            case PROFILED, STRAND -> 0.4;
            case RIBBED -> 0.6;
        };
    }

    /** u_v of equation (9). */
    private static double perimeter(Tendons tendons) {
        Double single = tendons.diameterMm();
        return single == null || tendons.surface() == TendonSurface.STRAND
                ? 1.6 * Math.PI * Math.sqrt(tendons.areaMm2())
                : Math.PI * single;
    }

    /** Equation (9): the bars, in mm², that one grouted tendon stands in for. */
    public static double tendonCredit(Tendons tendons, double barMm) {
        return perimeter(tendons) * bondRatio(tendons.surface()) * barMm / 4;
    }

    /** ΔM₁ in kNm, from EI in N·mm². */
    public static double addedMoment(double stiffness, double depthMm) {
        return 5e-5 * stiffness / depthMm / 1e6;
    }

    /** M₂ in kNm, from EI in N·mm². */
    public static double leastMoment(double stiffness, double depthMm) {
        return 15e-5 * stiffness / depthMm / 1e6;
    }

    /** §6.7.6 (1), in percent, from the pressure at the lower edge. */
    public static double supportReinforcement(double edgePressure) {
        return 0.3 * Math.min(1, Math.max(0, 1 - edgePressure / 2));
    }
}

package org.bearingwatch.standards.din1073;

import static java.util.Objects.requireNonNullElse;

import java.util.Map;
import java.util.Optional;
import org.bearingwatch.model.member.Fastener;
import org.bearingwatch.model.member.SteelJoint;

/** DIN 1073 §7.2 with Tables 4 to 7. Stresses are in N/mm², forces in kN and lengths in mm. */
public final class Fasteners {
    private static final Map<Double, Double> PRELOAD_KN =
            Map.of(12.0, 50.0, 16.0, 100.0, 20.0, 160.0, 22.0, 190.0, 24.0, 220.0, 27.0, 290.0, 30.0, 350.0);

    /** ISO coarse threads. */
    private static final Map<Double, Double> PITCH_MM = Map.of(
            10.0, 1.5, 12.0, 1.75, 16.0, 2.0, 20.0, 2.5, 22.0, 2.5, 24.0, 3.0, 27.0, 3.0, 30.0, 3.5, 33.0, 3.5, 36.0,
            4.0);

    private Fasteners() {}

    public static boolean grips(Fastener fastener) {
        return fastener == Fastener.FRICTION_GRIP || fastener == Fastener.FRICTION_GRIP_FITTED;
    }

    public static boolean isPreloaded(Fastener fastener) {
        return grips(fastener) || fastener == Fastener.FITTED_10_9_PRELOADED;
    }

    /** Table 6: rivets and fitted bolts fill their hole. */
    public static double diameter(SteelJoint joint) {
        boolean loose = joint.fastener() == Fastener.BLACK_4_6 || joint.fastener() == Fastener.FRICTION_GRIP;
        return loose ? joint.diameterMm() : requireNonNullElse(joint.holeMm(), joint.diameterMm() + 1);
    }

    public static double shearArea(SteelJoint joint) {
        return Math.PI * Math.pow(diameter(joint), 2) / 4;
    }

    /** Table 6 row 1. A friction-grip bolt that is not fitted carries nothing in shear. */
    public static double shear(Fastener fastener, StressCase loads) {
        return switch (fastener) {
            case RIVET_ST_36, FITTED_4_6 -> loads.of(140, 160);
            case RIVET_ST_44, FITTED_5_6 -> loads.of(210, 240);
            case BLACK_4_6 -> loads.of(112, 126);
            case FITTED_10_9, FITTED_10_9_PRELOADED, FRICTION_GRIP_FITTED -> loads.of(280, 320);
            case FRICTION_GRIP -> 0;
        };
    }

    /** Table 5 rows 4 to 6, and Table 6 note 1 for a high-strength fitted bolt that is pulled as well. */
    public static double holeBearing(SteelJoint joint, boolean pulled, StressCase loads) {
        boolean st52 = joint.material().isSt52();
        double fitted = st52 ? loads.of(480, 540) : loads.of(320, 360);
        double preloaded = st52 ? loads.of(720, 810) : loads.of(480, 540);
        return switch (joint.fastener()) {
            case BLACK_4_6 -> st52 ? loads.of(360, 410) : loads.of(240, 270);
            case FITTED_10_9_PRELOADED, FRICTION_GRIP_FITTED -> pulled ? (fitted + preloaded) / 2 : preloaded;
            case FRICTION_GRIP -> preloaded;
            default -> fitted;
        };
    }

    /** Table 6 row 3. Empty for high-strength bolts, which are judged by their preload. */
    public static Optional<Double> tension(Fastener fastener, StressCase loads) {
        return switch (fastener) {
            case RIVET_ST_36 -> Optional.of(loads.of(48, 54));
            case RIVET_ST_44 -> Optional.of(loads.of(72, 81));
            case BLACK_4_6, FITTED_4_6 -> Optional.of(loads.of(100, 100));
            case FITTED_5_6 -> Optional.of(loads.of(150, 150));
            default -> Optional.empty();
        };
    }

    /** Equation (3). Empty for a thread that is not known. */
    public static Optional<Double> tensionArea(SteelJoint joint) {
        if (joint.fastener() == Fastener.RIVET_ST_36 || joint.fastener() == Fastener.RIVET_ST_44) {
            return Optional.of(shearArea(joint));
        }
        return Optional.ofNullable(PITCH_MM.get(joint.diameterMm()))
                .map(pitch -> Math.PI / 4 * Math.pow(joint.diameterMm() - 0.938194 * pitch, 2));
    }

    /** Table 7 column 2. */
    public static Optional<Double> preload(double diameterMm) {
        return Optional.ofNullable(PRELOAD_KN.get(diameterMm));
    }

    /** §7.2.1. The text gives nothing for impact, so the value for HZ stays. */
    public static double preloadShare(StressCase loads) {
        return loads == StressCase.H ? 0.6 : 0.7;
    }

    /** Table 4. */
    public static double slipFactor(SteelJoint joint) {
        return joint.blasted() && joint.material().isSt52() ? 0.55 : 0.50;
    }

    /** Equation (4). Under impact it stays that of HZ: one and a half times H would lie beyond slipping. */
    public static double slipSafety(StressCase loads) {
        return loads == StressCase.H ? 1.40 : 1.25;
    }

    /** Equation (5), continued down to nothing where the pull is more than is allowed. */
    public static double gripLeft(double pullKN, double preloadKN, StressCase loads) {
        return Math.max(0, 1 - 0.8 * Math.max(0, pullKN) / (preloadShare(loads) * preloadKN));
    }

    /** What one bolt carries by friction on one face, without a pull. */
    public static double grip(SteelJoint joint, double preloadKN, StressCase loads) {
        return slipFactor(joint) / slipSafety(loads) * preloadKN;
    }

    /** Equation (6): what a fitted shank adds to that. */
    public static double shankShare(SteelJoint joint, StressCase loads) {
        return shear(joint.fastener(), loads) * shearArea(joint) / 2000;
    }
}

package org.bearingwatch.standards.b88;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import org.bearingwatch.model.member.Barrier;
import org.bearingwatch.model.member.BarrierClass;
import org.bearingwatch.model.member.CrashTest;
import org.bearingwatch.standards.din1072.RoadLoads;

/**
 * BASt B 88 §2: the static loads that stand for an impact on a barrier.
 *
 * @param heightM of the horizontal force, above the surface that the barrier stands on
 */
public record BarrierLoad(double horizontalKN, double heightM, double verticalKN) {
    /** The horizontal force acts along this length. */
    static final double LENGTH_M = 0.5;

    /** Q_1k. */
    public static final double AXLE_KN = 300;

    /** α_Q1 of DIN-Fachbericht 101. */
    static final double GERMAN_AXLE_FACTOR = 0.8;

    /** A barrier whose crash test lies beyond class D gets that class's force, which is then too low. */
    public static BarrierLoad of(Barrier barrier) {
        double top = barrier.heightM();
        double axleKN = axleFactor(barrier) * AXLE_KN;
        return switch (barrier.loads()) {
            case DIN_1072 ->
                new BarrierLoad(sideImpactKN(barrier), Math.min(top - 0.05, 1.2), requireNonNull(barrier.verticalKN()));
            case DIN_FB_2003 -> new BarrierLoad(100, Math.min(top - 0.1, 1), 0.5 * axleKN);
            case DIN_FB_2009 ->
                new BarrierLoad(
                        horizontalKN(loadClass(barrier)),
                        Math.max(top - 0.1, 1),
                        verticalFactor(barrier) * 0.75 * axleKN);
            case EN_1991_2 -> new BarrierLoad(horizontalKN(loadClass(barrier)), Math.min(top - 0.1, 1), 0.75 * axleKN);
        };
    }

    /** Table 1. */
    private static double sideImpactKN(Barrier barrier) {
        double direct = RoadLoads.of(requireNonNull(barrier.bridgeClass()))
                .orElseThrow()
                .kerbImpactKN();
        return barrier.behindGuardRail() ? direct / 2 : direct;
    }

    /** Table 6. */
    static double horizontalKN(BarrierClass loadClass) {
        return switch (loadClass) {
            case A -> 100;
            case B -> 200;
            case C -> 400;
            case D -> 600;
        };
    }

    /** Under the two standards that have classes. */
    public static BarrierClass loadClass(Barrier barrier) {
        CrashTest test = barrier.crashTest();
        return test == null
                ? requireNonNull(barrier.loadClass())
                : Classification.of(test).loadClass().orElse(BarrierClass.D);
    }

    /** f_V, which DIN-Fachbericht 101 of 2009 alone applies. */
    public static double verticalFactor(Barrier barrier) {
        CrashTest test = barrier.crashTest();
        return test == null
                ? requireNonNullElse(barrier.verticalFactor(), 1.0)
                : Classification.of(test).verticalFactor();
    }

    /** α_Q1. */
    public static double axleFactor(Barrier barrier) {
        return requireNonNullElse(barrier.axleFactor(), GERMAN_AXLE_FACTOR);
    }
}

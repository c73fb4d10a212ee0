package org.bearingwatch.standards.din1073;

import org.bearingwatch.model.member.Rope;
import org.bearingwatch.model.member.RopeKind;

/** DIN 1073 §6.5, in N/mm². */
public final class Ropes {
    public static final double GREATEST_STRENGTH_MPA = 1600;

    /** Tables 9 and 10 begin here. */
    public static final double LEAST_FATIGUE_STRENGTH_MPA = 1200;

    private Ropes() {}

    /** The share of the nominal strength that is allowed. */
    public static double strengthShare(RopeKind kind, StressCase loads) {
        return kind == RopeKind.LOCKED_COIL ? loads.of(0.42, 0.46) : loads.of(0.45, 0.50);
    }

    /** The share of the proof strength that is allowed. */
    public static double proofShare(StressCase loads) {
        return loads.of(0.67, 0.75);
    }

    public static double allowed(Rope rope, StressCase loads) {
        return Math.min(
                strengthShare(rope.kind(), loads) * rope.strengthMPa(), proofShare(loads) * rope.proofStrengthMPa());
    }

    /** zul σ_D where the stress swings from nothing. */
    public static double pulsating(RopeKind kind) {
        return kind == RopeKind.LOCKED_COIL ? 200 : 250;
    }

    public static double ratioFactor(RopeKind kind) {
        return kind == RopeKind.LOCKED_COIL ? 0.896 : 0.895;
    }

    /** @param ratio κ, the least stress over the greatest */
    public static double allowedInFatigue(RopeKind kind, double strengthMPa, double ratio) {
        return Math.min(
                pulsating(kind) / (1 - ratioFactor(kind) * ratio), strengthShare(kind, StressCase.H) * strengthMPa);
    }
}

package org.bearingwatch.standards.en1337;

import org.bearingwatch.model.Range;
import org.bearingwatch.model.alert.Severity;
import org.bearingwatch.model.bridge.SlidingMaterial;
import org.bearingwatch.standards.Grade;
import org.bearingwatch.standards.Limit;

/** EN 1337-2, sliding elements. UHMWPE is outside it; its figures are those of makers' approvals. */
public final class En1337Part2 {
    private static final String GAP_CLAUSE = "Inspection practice for sliding gaps";

    private En1337Part2() {}

    public static Limit temperatures(SlidingMaterial material) {
        return switch (material) {
            case PTFE -> Limit.of(new Range(-35, 48), "°C", "EN 1337-2 §1", Grade.B, "PTFE: −35 / +48 °C");
            case UHMWPE -> Limit.of(new Range(-50, 70), "°C", "UHMWPE approvals", Grade.C, "UHMWPE: −50 / +70 °C");
        };
    }

    /** The slide path of the type test: a yardstick for wear, not a service limit. */
    public static Limit testedPath(SlidingMaterial material) {
        return switch (material) {
            case PTFE -> Limit.single(10_242, "m", "EN 1337-2, type test", Grade.C, "PTFE: tested over 10,242 m");
            case UHMWPE -> Limit.single(50_000, "m", "UHMWPE approvals", Grade.C, "UHMWPE: tested over 50,000 m");
        };
    }

    /** f_k of PTFE, MPa. */
    public static final double PTFE_STRENGTH_MPA = 90;

    /** γ_m. Recalled. */
    public static final double MATERIAL_FACTOR = 1.4;

    public static final double GREATEST_FRICTION = 0.08;

    /** 2 % less for each kelvin above 30 °C. Recalled. */
    public static double strengthShare(double temperatureC) {
        return Math.max(0, 1 - 0.02 * Math.max(0, temperatureC - 30));
    }

    /** μ = 1.2 / (10 + σ), from 0.03 to 0.08. The formula is recalled. */
    public static double friction(double pressureMPa) {
        return Math.max(0.03, Math.min(GREATEST_FRICTION, 1.2 / (10 + Math.max(0, pressureMPa))));
    }

    /** EN 1337-10 gives no limits for the gap, so these do not cite it. */
    public static Limit gap(Severity severity) {
        return switch (severity) {
            case ADVISORY -> Limit.single(1.0, "mm", GAP_CLAUSE, Grade.C, "below 1 mm: inspect yearly");
            case WARNING -> Limit.single(0.5, "mm", GAP_CLAUSE, Grade.C, "below 0.5 mm: plan the repair");
            case CRITICAL -> Limit.single(0.2, "mm", GAP_CLAUSE, Grade.C, "below 0.2 mm: act now");
        };
    }
}

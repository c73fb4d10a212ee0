package org.bearingwatch.standards.en1337;

import org.bearingwatch.model.Range;
import org.bearingwatch.standards.Grade;
import org.bearingwatch.standards.Limit;

/** EN 1337-3, elastomeric bearings. */
public final class En1337Part3 {
    public static final Limit TEMPERATURES =
            Limit.of(new Range(-25, 50), "°C", "EN 1337-3 §1", Grade.B, "elastomer: −25 / +50 °C");

    public static final Limit SHEAR_STRAIN =
            Limit.single(1.0, "mm/mm", "EN 1337-3 §5.3.3.3", Grade.B, "√(vx² + vy²) / T is at most 1.0");

    public static final Limit SHEAR_STRAIN_IN_SERVICE =
            Limit.single(0.7, "mm/mm", "DIN 4141-14", Grade.C, "√(vx² + vy²) / T is at most 0.7 in service");

    private En1337Part3() {}
}

package org.bearingwatch.standards.en1337;

import org.bearingwatch.model.Numbers;
import org.bearingwatch.model.Range;
import org.bearingwatch.model.bridge.PotSeal;
import org.bearingwatch.standards.Grade;
import org.bearingwatch.standards.Limit;

/** EN 1337-5, pot bearings. */
public final class En1337Part5 {
    public static final Limit TEMPERATURES =
            Limit.of(new Range(-40, 50), "°C", "EN 1337-5 §1", Grade.B, "pot: −40 / +50 °C");

    public static final Limit ROTATION =
            Limit.of(Range.plusMinus(0.03), "rad", "EN 1337-5 §1", Grade.B, "no pot bearing takes more than 0.03 rad");

    private static final double TIMES_TESTED_PATH = 5;

    private En1337Part5() {}

    /** The seal's path is the sum of rotations × D / 2. */
    public static Limit allowedSealPath(PotSeal seal) {
        double testedM =
                switch (seal) {
                    case STEEL -> 500;
                    case BRASS -> 1_000;
                    case POM, CARBON_PTFE -> 2_000;
                };
        return Limit.single(
                TIMES_TESTED_PATH * testedM,
                "m",
                "EN 1337-5, seal path",
                Grade.C,
                "%s seal: 5 × its tested %s m".formatted(seal.label(), Numbers.plain(testedM)));
    }
}

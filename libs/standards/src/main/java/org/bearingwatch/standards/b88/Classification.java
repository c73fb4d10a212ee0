package org.bearingwatch.standards.b88;

import java.util.Optional;
import java.util.stream.Stream;
import org.bearingwatch.model.Numbers;
import org.bearingwatch.model.member.BarrierClass;
import org.bearingwatch.model.member.CrashTest;

/** BASt B 88 §3.6: the auxiliary forces H_H and V_H of a crash test, and what follows from them. */
public record Classification(double horizontalKN, double verticalKN) {
    private static final double BLOCK_M = 4;
    private static final double RIG_M = 12;

    public static Classification of(CrashTest test) {
        double beyondBlockKN = Math.max(0, test.totalVerticalKN() - test.blockVerticalKN());
        return new Classification(
                test.blockHorizontalKN() + test.totalHorizontalKN() / RIG_M * (test.spreadM() - BLOCK_M),
                (test.blockVerticalKN() / BLOCK_M + beyondBlockKN / (RIG_M - BLOCK_M)) / 2 * BLOCK_M);
    }

    /** Empty above class D. */
    public Optional<BarrierClass> loadClass() {
        return Stream.of(BarrierClass.values())
                .filter(candidate -> Numbers.tidy(horizontalKN) <= BarrierLoad.horizontalKN(candidate))
                .findFirst();
    }

    /** f_V. */
    public double verticalFactor() {
        return Math.max(1, verticalKN / (0.75 * BarrierLoad.GERMAN_AXLE_FACTOR * BarrierLoad.AXLE_KN));
    }
}

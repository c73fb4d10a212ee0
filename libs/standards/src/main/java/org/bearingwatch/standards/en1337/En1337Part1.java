package org.bearingwatch.standards.en1337;

import org.bearingwatch.model.Numbers;
import org.bearingwatch.model.Range;
import org.bearingwatch.standards.Limit;
import org.jspecify.annotations.Nullable;

/** EN 1337-1 §5.4, as given in <i>Lager im Bauwesen</i>, item 121. None of it applies to elastomeric bearings. */
public final class En1337Part1 {
    public static final String CLAUSE = "EN 1337-1 §5.4";
    public static final double RESERVE_MM = 20;
    public static final double LEAST_ALONG_MM = 50;
    public static final double LEAST_ACROSS_MM = 20;

    private En1337Part1() {}

    /** The larger of 0.005 rad and 10 mm / r; without a diameter, the first. */
    public static double rotationReserveRad(@Nullable Double diameterMm) {
        return diameterMm == null ? 0.005 : Math.max(0.005, Numbers.tidy(10 / (diameterMm / 2)));
    }

    /** The design movement plus the reserve each way, and at least {@code leastMm} each way. */
    public static Limit requiredCapacity(Limit designMovement, double leastMm) {
        Limit reserved = Limit.of(
                        designMovement.range(),
                        "mm",
                        CLAUSE,
                        designMovement.grade(),
                        "design movement: " + Numbers.signed(designMovement.range()) + " mm")
                .widened(RESERVE_MM, "reserve");
        Range required = reserved.range().union(Range.plusMinus(leastMm));
        return required.equals(reserved.range())
                ? reserved
                : reserved.then(
                        required, "at least ±%s mm: %s mm".formatted(Numbers.plain(leastMm), Numbers.signed(required)));
    }
}

package org.bearingwatch.standards.din1072;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.bearingwatch.model.structure.BridgeClass;
import org.bearingwatch.standards.Grade;
import org.jspecify.annotations.Nullable;

/**
 * DIN 1072:1985 §3.3, Tables 1 and 2: the traffic loads of one bridge class.
 *
 * @param main the vehicle in the main lane; {@code adjacent} stands beside it, and is absent in the older classes
 * @param p1 kN/m² in the main lane before and behind the vehicle; {@code p2} everywhere else
 */
public record RoadLoads(Vehicle main, @Nullable Vehicle adjacent, double p1, double p2, Grade grade) {
    public static final double LANE_WIDTH_M = 3;

    /** No area load acts within this length around a vehicle. */
    public static final double VEHICLE_LENGTH_M = 6;

    public static final double WHEEL_TRACK_M = 2;

    /** §6.2 (5): on the main lane alone, without φ. */
    public static final double OVERTURNING_LANE_KN_PER_M2 = 9;

    private static final double GREATEST_BRAKING_KN = 900;

    /** @param offsetM from the middle of the vehicle */
    public record Axle(double offsetM, double wheelKN) {}

    public record Vehicle(List<Axle> axles) {
        static Vehicle heavy(double totalKN) {
            return new Vehicle(
                    List.of(new Axle(-1.5, totalKN / 6), new Axle(0, totalKN / 6), new Axle(1.5, totalKN / 6)));
        }

        static Vehicle lorry(double rearWheelKN, double frontWheelKN) {
            return new Vehicle(List.of(new Axle(-1.5, rearWheelKN), new Axle(1.5, frontWheelKN)));
        }

        public double totalKN() {
            return 2 * axles.stream().mapToDouble(Axle::wheelKN).sum();
        }
    }

    /** Empty for a footbridge. The drawings of Table 1 and all of Table 2 were not available, hence the grades. */
    public static Optional<RoadLoads> of(BridgeClass bridgeClass) {
        return Optional.ofNullable(
                switch (bridgeClass) {
                    case CLASS_60_30 -> new RoadLoads(Vehicle.heavy(600), Vehicle.heavy(300), 5, 3, Grade.B);
                    case CLASS_30_30 -> new RoadLoads(Vehicle.heavy(300), Vehicle.heavy(300), 5, 3, Grade.B);
                    case CLASS_60 -> new RoadLoads(Vehicle.heavy(600), null, 5, 3, Grade.C);
                    case CLASS_45 -> new RoadLoads(Vehicle.heavy(450), null, 5, 3, Grade.C);
                    case CLASS_30 -> new RoadLoads(Vehicle.heavy(300), null, 5, 3, Grade.C);
                    case CLASS_16_16 -> lorries(50, 30, 5, 3);
                    case CLASS_12_12 -> lorries(40, 20, 4, 3);
                    case CLASS_9_9 -> lorries(30, 15, 4, 3);
                    case CLASS_6_6 -> lorries(20, 10, 4, 2);
                    case CLASS_3_3 -> lorries(10, 5, 3, 2);
                    case FOOTBRIDGE -> null;
                });
    }

    /** A footbridge's load stands in the standard's text. */
    public static Grade gradeOf(BridgeClass bridgeClass) {
        return of(bridgeClass).map(RoadLoads::grade).orElse(Grade.A);
    }

    private static RoadLoads lorries(double rearWheelKN, double frontWheelKN, double p1, double p2) {
        Vehicle lorry = Vehicle.lorry(rearWheelKN, frontWheelKN);
        return new RoadLoads(lorry, lorry, p1, p2, Grade.C);
    }

    /** §3.3.3 (2): lorries count wheel by wheel where the adjacent lane does not fit; a heavy vehicle does not. */
    public boolean countsSingleWheels() {
        return main.axles().size() == 2;
    }

    /** §3.3.4 (3) a: φ, for a structure without earth cover. */
    public static double impactFactor(double lengthM) {
        return Math.max(1, 1.4 - 0.008 * lengthM);
    }

    /** §3.3.4 (4): the mean span, but its own for a span shorter than 0.7 of the longest. */
    public static double impactLength(double spanM, List<Double> spansM) {
        DoubleSummaryStatistics all =
                spansM.stream().mapToDouble(Double::doubleValue).summaryStatistics();
        return spanM < 0.7 * all.getMax() ? spanM : all.getAverage();
    }

    /** §3.3.7 (1), kN/m². */
    public static double footbridgeLoad(double spanM) {
        return Math.max(4, Math.min(5, 5.5 - 0.05 * spanM));
    }

    /** §4.4 (1): a quarter of the main lane's load, at least a third of both vehicles, at most 900 kN; no φ. */
    public double brakingKN(double loadedLengthM) {
        double lane = main.totalKN() + p1 * LANE_WIDTH_M * Math.max(0, loadedLengthM - VEHICLE_LENGTH_M);
        double vehicles = main.totalKN() + (adjacent == null ? 0 : adjacent.totalKN());
        return Math.min(GREATEST_BRAKING_KN, Math.max(lane / 4, vehicles / 3));
    }

    /** §5.4, Table 5: 100 and 50 kN for the heavy classes and a rear wheel for the others, which is always the heaviest wheel. */
    public double kerbImpactKN() {
        return main.axles().get(0).wheelKN();
    }
}

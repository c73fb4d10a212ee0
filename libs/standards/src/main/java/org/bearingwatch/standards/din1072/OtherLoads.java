package org.bearingwatch.standards.din1072;

import java.util.List;
import org.bearingwatch.model.structure.BridgeClass;

/** DIN 1072:1985 §3.6, §4.2, §4.5 and §5.3. */
public final class OtherLoads {
    public static final double JACKING_MM = 10;

    /** §4.5 (4) a. */
    public static final double ROLLER_FRICTION = 0.05;

    /** §4.5 (5): an elastomeric bearing is taken to deform at least this far. */
    public static final double LEAST_DEFORMATION_MM = 10;

    public static final double IMPACT_IN_TRAVEL_KN = 1000;
    public static final double IMPACT_ACROSS_TRAVEL_KN = 500;
    public static final double IMPACT_HEIGHT_M = 1.2;

    private OtherLoads() {}

    /** Table 4, kN/m², for a road up to 100 m above the ground. */
    public static double windPressure(double heightM, boolean withTraffic, boolean noiseBarrier) {
        int row = heightM <= 20 ? 0 : heightM <= 50 ? 1 : 2;
        if (withTraffic) {
            return List.of(0.90, 1.10, 1.25).get(row);
        }
        return (noiseBarrier ? List.of(1.45, 1.75, 2.05) : List.of(1.75, 2.10, 2.50)).get(row);
    }

    /** §4.2.2 (3) c: the height of the traffic that the wind meets. */
    public static double trafficHeightM(BridgeClass bridgeClass) {
        return bridgeClass == BridgeClass.FOOTBRIDGE ? 1.8 : 3.5;
    }
}

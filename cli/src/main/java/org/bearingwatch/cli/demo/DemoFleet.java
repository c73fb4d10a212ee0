package org.bearingwatch.cli.demo;

import java.util.List;
import java.util.function.LongToDoubleFunction;
import java.util.stream.LongStream;

/** The demo's bridges, each with one story. Times count from the demo's first start. */
final class DemoFleet {
    private static final long SECOND = 1000;
    private static final long HOUR = 3600 * SECOND;
    private static final long DAY = 24 * HOUR;

    private DemoFleet() {}

    static List<SimulatedBridge> of(long start) {
        return List.of(
                anchorsShear(start),
                hotAfternoons(start),
                wetCabinet(start),
                lorryStrike(start - 12 * DAY),
                wornOut(start),
                seizedAxis(start - 24 * DAY),
                new SimulatedBridge("lake-bridge.yaml", 7).with("d-20-n", (time, mm) -> mm - 42),
                new SimulatedBridge("mill-bridge.yaml", 8),
                new SimulatedBridge("forest-bridge.yaml", 9));
    }

    /**
     * The bearing's reserve begins at −130 mm and its travel ends at −150 mm. It has crept for two months, but never
     * past −115 mm. It enters the reserve within half a minute of the start, and runs out of travel in three.
     */
    private static SimulatedBridge anchorsShear(long start) {
        SimulatedBridge bridge = new SimulatedBridge("river-viaduct.yaml", 1);
        LongToDoubleFunction healthy = bridge.healthy("d-60-n");
        long begins = start - 60 * DAY;
        double coldest = LongStream.iterate(begins, time -> time <= start, time -> time + HOUR)
                .mapToDouble(healthy)
                .min()
                .orElseThrow();
        double crept = -115 - coldest;
        double lurch = -134 - (healthy.applyAsDouble(start) + crept);
        return bridge.with(
                "d-60-n",
                (time, mm) -> mm
                        + crept * ramp(time, begins, start)
                        + lurch * ramp(time, start + 10 * SECOND, start + 30 * SECOND)
                        - 20 * ramp(time, start + 30 * SECOND, start + 200 * SECOND));
    }

    /** Sun on dark new surfacing, on the days before the start. */
    private static SimulatedBridge hotAfternoons(long start) {
        return new SimulatedBridge("valley-bridge.yaml", 2).with("top", (time, celsius) -> {
            double afternoon = Math.max(0, Math.cos(2 * Math.PI * ((double) time / DAY - 0.55)));
            boolean sunny = time > start - 6 * DAY && time < start - 2 * DAY;
            return celsius + (sunny ? 14 * afternoon : 0);
        });
    }

    /** Water in the logger's cabinet: one channel has frozen, one spikes, and one has died. */
    private static SimulatedBridge wetCabinet(long start) {
        SimulatedBridge bridge = new SimulatedBridge("canal-crossing.yaml", 3);
        long flooded = start - 6 * DAY;
        double last = bridge.healthy("d-10-s").applyAsDouble(flooded);
        return bridge.withSensorFault("d-10-s", (time, mm) -> time < flooded ? mm : last)
                .withSensorFault("d-30-n", (time, mm) -> time > flooded && time % (17 * HOUR) == 0 ? mm + 45 : mm)
                .withSensorFault("d-30-s", (time, mm) -> time < start - 9 * HOUR ? mm : Double.NaN);
    }

    /** A lorry hit the girder above a bearing, pushed it along and across, and burned out beneath it. */
    private static SimulatedBridge lorryStrike(long struck) {
        return new SimulatedBridge("motorway-overpass.yaml", 4)
                .with("d-30-n", (time, mm) -> time < struck ? mm : mm - 15)
                .with("y-30-n", (time, mm) -> time < struck ? mm : mm + 34)
                .with("t-30-n", (time, celsius) -> {
                    double heat =
                            ramp(time, struck, struck + 2 * HOUR) - ramp(time, struck + 2 * HOUR, struck + 10 * HOUR);
                    return celsius + (68 - celsius) * heat;
                });
    }

    /** The bridge file holds the paths of its first decades. What is left of the pad still wears. */
    private static SimulatedBridge wornOut(long start) {
        return new SimulatedBridge("harbour-bridge.yaml", 5)
                .with("gap-20-n", (time, mm) -> mm - 1.62 - 0.25 * ramp(time, start - 90 * DAY, start + 30 * DAY));
    }

    /** Both bearings stop but for a little give, and the restraint works their pier out of plumb. */
    private static SimulatedBridge seizedAxis(long seized) {
        SimulatedBridge bridge = new SimulatedBridge("railway-flyover.yaml", 6);
        for (String sensor : List.of("d-20-n", "d-20-s")) {
            double held = bridge.healthy(sensor).applyAsDouble(seized);
            bridge.with(sensor, (time, mm) -> time < seized ? mm : held + 0.06 * (mm - held));
        }
        return bridge.with("r-20-n", (time, rad) -> rad + 0.006 * ramp(time, seized, seized + 20 * DAY));
    }

    private static double ramp(long time, long from, long to) {
        return Math.max(0, Math.min(1, (double) (time - from) / (double) (to - from)));
    }
}

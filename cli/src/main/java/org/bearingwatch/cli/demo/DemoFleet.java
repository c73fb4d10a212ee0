package org.bearingwatch.cli.demo;

import java.util.List;
import java.util.function.LongToDoubleFunction;
import java.util.stream.LongStream;
import org.bearingwatch.cli.demo.SimulatedBridge.Fault;

/** The demo's bridges and what goes wrong with them. Times count from the demo's first start. */
final class DemoFleet {
    private static final long SECOND = 1000;
    private static final long HOUR = 3600 * SECOND;
    private static final long DAY = 24 * HOUR;

    private DemoFleet() {}

    static List<SimulatedBridge> of(long start) {
        SimulatedBridge viaduct = new SimulatedBridge("river-viaduct.yaml", 1);
        return List.of(
                viaduct.with("d-60-n", abutmentGivesWay(start, viaduct.healthy("d-60-n"))),
                new SimulatedBridge("valley-bridge.yaml", 2).with("top", hotAfternoons(start)),
                new SimulatedBridge("canal-crossing.yaml", 3)
                        .with(
                                "d-30-s",
                                (time, healthy) -> time < start - 9 * HOUR ? healthy.applyAsDouble(time) : Double.NaN),
                new SimulatedBridge("motorway-overpass.yaml", 4));
    }

    /**
     * The bearing's reserve begins at −130 mm and its travel ends at −150 mm. It has crept for two months, but never
     * past −115 mm. It enters the reserve within half a minute of the start, and runs out of travel in three.
     */
    private static Fault abutmentGivesWay(long start, LongToDoubleFunction healthy) {
        long begins = start - 60 * DAY;
        double coldest = LongStream.iterate(begins, time -> time <= start, time -> time + HOUR)
                .mapToDouble(healthy)
                .min()
                .orElseThrow();
        double crept = -115 - coldest;
        double lurch = -134 - (healthy.applyAsDouble(start) + crept);
        return (time, unused) -> healthy.applyAsDouble(time)
                + crept * ramp(time, begins, start)
                + lurch * ramp(time, start + 10 * SECOND, start + 30 * SECOND)
                - 20 * ramp(time, start + 30 * SECOND, start + 200 * SECOND);
    }

    /** Sun on dark new surfacing, on the days before the start. */
    private static Fault hotAfternoons(long start) {
        return (time, healthy) -> {
            double afternoon = Math.max(0, Math.cos(2 * Math.PI * ((double) time / DAY - 0.55)));
            boolean sunny = time > start - 6 * DAY && time < start - 2 * DAY;
            return healthy.applyAsDouble(time) + (sunny ? 9 * afternoon : 0);
        };
    }

    private static double ramp(long time, long from, long to) {
        return Math.max(0, Math.min(1, (double) (time - from) / (double) (to - from)));
    }
}

package org.bearingwatch.cli.demo;

import java.util.List;
import org.bearingwatch.cli.demo.SimulatedBridge.Fault;

/** The demo's bridges and what goes wrong with them. Times count from the demo's first start. */
final class DemoFleet {
    private static final long SECOND = 1000;
    private static final long HOUR = 3600 * SECOND;
    private static final long DAY = 24 * HOUR;

    private DemoFleet() {}

    static List<SimulatedBridge> of(long start) {
        return List.of(
                new SimulatedBridge("river-viaduct.yaml", 1).with("d-60-n", abutmentGivesWay(start)),
                new SimulatedBridge("valley-bridge.yaml", 2).with("top", hotAfternoons(start)),
                new SimulatedBridge("canal-crossing.yaml", 3)
                        .with(
                                "d-30-s",
                                (time, healthy) -> time < start - 9 * HOUR ? healthy.applyAsDouble(time) : Double.NaN),
                new SimulatedBridge("motorway-overpass.yaml", 4));
    }

    /**
     * The bearing's reserve begins at −130 mm and its travel ends at −150 mm. It has crept to −128 mm over three
     * weeks, enters the reserve 15 seconds after the start, and runs out of travel within three minutes.
     */
    private static Fault abutmentGivesWay(long start) {
        return (time, healthy) -> {
            double crept = (-128 - healthy.applyAsDouble(start)) * ramp(time, start - 21 * DAY, start);
            return healthy.applyAsDouble(time) + crept - 26 * ramp(time, start, start + 195 * SECOND);
        };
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

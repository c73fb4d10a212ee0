package org.bearingwatch.detection;

import static org.bearingwatch.detection.HourlySeries.HOUR_MS;
import static org.bearingwatch.detection.Window.DAY;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.bearingwatch.detection.Mobility.Verdict;
import org.bearingwatch.model.reading.SensorFault;

/** Holds a displacement sensor against the others on its axis. This needs no temperature. */
final class TwinComparison {
    /** A twin's day counts if it moves as far as this many kelvin would take it, and at least so many millimetres. */
    private static final double TELLING_DAY_K = 1.5;

    private static final double TELLING_DAY_MM = 2;
    private static final double FLAT_SHARE = 0.1;
    private static final int FLAT_DAYS = 2;

    private final ThermalState state;
    private final SensorHealth health;
    private final double nominalSlope;
    private final BooleanSupplier seized;
    private final List<TwinComparison> twins = new ArrayList<>();

    TwinComparison(ThermalState state, SensorHealth health, double nominalSlope, BooleanSupplier seized) {
        this.state = state;
        this.health = health;
        this.nominalSlope = nominalSlope;
        this.seized = seized;
    }

    void add(TwinComparison twin) {
        twins.add(twin);
    }

    /** Compares each finished day, a little after its end so that the twins have finished it too. */
    void compare() {
        long start = Math.max(state.comparedUpTo, state.positions.start());
        for (long end = (start / DAY + 1) * DAY; end + DAY / 4 <= state.positions.end(); end += DAY) {
            state.comparedUpTo = end;
            compareDay(end);
        }
    }

    private void compareDay(long end) {
        double[] own = state.positions.before(end, DAY);
        double expected = 0;
        for (TwinComparison twin : twins) {
            double[] shared = Stats.where(twin.state.positions.before(end, DAY), own);
            if (twin.health.fault() == null && !twin.seized.getAsBoolean() && Stats.count(shared, 0, DAY) >= DAY / 2) {
                expected = Math.max(expected, bulk(shared) * nominalSlope / twin.nominalSlope);
            }
        }
        if (expected < Math.max(TELLING_DAY_MM, TELLING_DAY_K * nominalSlope)) {
            return;
        }
        double moved = bulk(own);
        state.stillDays = moved < FLAT_SHARE * expected ? state.stillDays + 1 : 0;
        if (state.stillDays >= FLAT_DAYS) {
            double toDeviation = 1 / Mobility.RANGE_PER_DEVIATION;
            health.foundFlat(
                    (end - (long) FLAT_DAYS * DAY) * HOUR_MS,
                    end * HOUR_MS,
                    moved * toDeviation,
                    expected * toDeviation,
                    true);
        } else if (moved > Mobility.MOVING_SHARE * expected) {
            health.foundMoving(end * HOUR_MS);
        }
    }

    /** A day's range without its two highest and lowest hours, which a spike could make. */
    private static double bulk(double[] day) {
        return Stats.quantile(day, 0, DAY, 0.9) - Stats.quantile(day, 0, DAY, 0.1);
    }

    /** Whether a twin is seized, or repeats one value. */
    boolean anyHasStopped() {
        return twins.stream()
                .anyMatch(twin -> twin.seized.getAsBoolean()
                        || (twin.health.fault() == SensorFault.STUCK && !twin.health.isFlat()));
    }

    /** What the twins did while this sensor was still. Undecided if none was reporting. */
    Verdict over(long end, Mobility still) {
        double[] own = state.positions.before(end, still.hours());
        Verdict verdict = Verdict.UNDECIDED;
        for (TwinComparison twin : twins) {
            double[] shared = Stats.where(twin.state.positions.before(end, still.hours()), own);
            if (twin.health.isFlat() || Stats.count(shared, 0, shared.length) < shared.length / 2) {
                continue;
            }
            double moved = still.movementOf(shared) * nominalSlope / twin.nominalSlope;
            if (moved > Mobility.MOVING_SHARE * still.demandedMm()
                    && moved > 2.5 * still.movedMm()
                    && !twin.seized.getAsBoolean()) {
                return Verdict.MOVING;
            }
            verdict = Verdict.STILL;
        }
        return verdict;
    }
}

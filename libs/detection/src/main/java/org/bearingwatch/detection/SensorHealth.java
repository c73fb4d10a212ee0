package org.bearingwatch.detection;

import static org.bearingwatch.detection.HourlySeries.HOUR_MS;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.bearingwatch.model.alert.AlertKind;
import org.bearingwatch.model.alert.Severity;
import org.bearingwatch.model.bridge.Bridge;
import org.bearingwatch.model.bridge.Measures;
import org.bearingwatch.model.reading.Mark;
import org.bearingwatch.model.reading.SensorFault;
import org.jspecify.annotations.Nullable;

/** {@code sensor.implausible} and {@code sensor.stuck} for one sensor, and the marks that they leave on its readings. */
final class SensorHealth implements Channel.Listener {
    private static final int JUMPS_FOR_A_WARNING = 5;
    private static final int LEAST_REPEATS = 12;

    /** In mm/K. A shorter deck may rest for days. */
    private static final double LEAST_TELLING_SLOPE = 0.3;

    private final Bridge bridge;
    private final Channel channel;
    private final State state;
    private final Consumer<Mark> marks;
    private final boolean mustMove;
    private final SensorWording wording;
    private final Watch jumps;
    private final Watch reversed;
    private final Watch stuck;
    private final List<SensorHealth> twins = new ArrayList<>();

    @StoredFields
    static final class State {
        /** The first reading of the present run of one value. */
        @Nullable
        Point run;

        long runEnd;
        int runLength;
        int longestEarlierRun;
        int earlierRuns;

        /** Stuck by its repeats, and by not moving when it should. */
        boolean frozen;

        boolean flat;
        long stuckFrom;
        long reversedFrom;
    }

    SensorHealth(Wiring wiring, Channel channel, State state, Consumer<Mark> marks) {
        this.bridge = wiring.bridge();
        this.channel = channel;
        this.state = state;
        this.marks = marks;
        this.mustMove = channel.sensor().measures() == Measures.DISPLACEMENT
                && wiring.nominalSlope(wiring.bearingOf(channel.sensor())) >= LEAST_TELLING_SLOPE;
        this.wording = new SensorWording(bridge, channel.sensor(), mustMove);
        String id = channel.sensor().id();
        this.jumps = wiring.watch(new AlertKey(AlertKind.SENSOR_IMPLAUSIBLE, id, "jumps"), id);
        this.reversed = wiring.watch(new AlertKey(AlertKind.SENSOR_IMPLAUSIBLE, id, "direction"), id);
        this.stuck = wiring.watch(new AlertKey(AlertKind.SENSOR_STUCK, id, "stuck"), id);
    }

    void addTwin(SensorHealth twin) {
        twins.add(twin);
    }

    @Nullable
    SensorFault fault() {
        if (stuck.isOpen()) {
            return SensorFault.STUCK;
        }
        return reversed.isOpen() ? SensorFault.IMPLAUSIBLE : null;
    }

    long faultFrom() {
        return stuck.isOpen() ? state.stuckFrom : state.reversedFrom;
    }

    boolean isFlat() {
        return state.flat;
    }

    /** The start of a run of one value that has lasted hours, else the end of time. */
    long doubtfulFrom() {
        Point run = state.run;
        return run != null && state.runLength >= 3 && state.runEnd - run.time() >= 3 * HOUR_MS
                ? run.time()
                : Long.MAX_VALUE;
    }

    @Override
    public void dismissed(List<Point> wild, @Nullable Point before) {
        Point first = wild.get(0);
        mark(SensorFault.IMPLAUSIBLE, first.time(), wild.get(wild.size() - 1).time());
        int recent = channel.dismissalsUpTo(wild.get(wild.size() - 1).time());
        jumps.raise(new Breach(
                recent >= JUMPS_FOR_A_WARNING ? Severity.WARNING : Severity.ADVISORY,
                first.time(),
                recent,
                recent,
                recent >= JUMPS_FOR_A_WARNING ? JUMPS_FOR_A_WARNING : 1,
                () -> wording.dismissed(first, before, recent)));
    }

    @Override
    public void corrected(Correction correction) {
        state.run = state.run == null ? null : correction.apply(state.run);
    }

    @Override
    public void live(Point point) {
        if (jumps.isOpen() && channel.dismissalsUpTo(point.time()) == 0) {
            jumps.clear(point.time());
        }
        Point run = state.run;
        if (run != null && point.time() <= state.runEnd) {
            return;
        }
        if (run != null && point.value() == run.value()) {
            state.runLength++;
            state.runEnd = point.time();
            if (!state.frozen && isFrozen(point.time() - run.time())) {
                state.frozen = true;
                raiseFrozen(run, point.time());
            }
            return;
        }
        if (state.frozen) {
            state.frozen = false;
            endIfWell(state.runEnd, point.time());
        } else if (run != null) {
            state.longestEarlierRun = Math.max(state.longestEarlierRun, state.runLength);
            state.earlierRuns = Math.min(state.earlierRuns + 1, 1000);
        }
        state.run = point;
        state.runEnd = point.time();
        state.runLength = 1;
    }

    /** A coarse sensor or a bearing at rest repeats itself too, so a run must be far longer than this sensor's others. */
    private boolean isFrozen(long millis) {
        int length = state.runLength;
        if (state.earlierRuns >= 30
                && length >= Math.max(2 * LEAST_REPEATS, 10 * state.longestEarlierRun)
                && millis >= 3 * HOUR_MS) {
            return true;
        }
        if (length < Math.max(LEAST_REPEATS, 3 * state.longestEarlierRun)) {
            return false;
        }
        if (channel.sensor().measures().isTemperature()) {
            return millis >= 48 * HOUR_MS;
        }
        return mustMove
                && millis >= 72 * HOUR_MS
                && twins.stream().allMatch(twin -> twin.doubtfulFrom() == Long.MAX_VALUE);
    }

    private void raiseFrozen(Point run, long time) {
        int length = state.runLength;
        raiseStuck(
                run.time(),
                new Breach(Severity.WARNING, time, length, 0, LEAST_REPEATS, () -> wording.frozen(run, length)));
    }

    /** Its movement and the expected one are standard deviations. */
    void foundFlat(long from, long time, double movedMm, double expectedMm, boolean twinMoves) {
        state.flat |= twinMoves;
        state.frozen |= !twinMoves;
        if (stuck.isOpen()) {
            return;
        }
        double moved = Math.rint(movedMm * Mobility.RANGE_PER_DEVIATION * 10) / 10;
        double expected = Math.rint(expectedMm * Mobility.RANGE_PER_DEVIATION * 10) / 10;
        raiseStuck(
                from,
                new Breach(
                        Severity.WARNING,
                        time,
                        moved,
                        (double) time,
                        expected,
                        () -> wording.flat(moved, expected, twinMoves)));
    }

    private void raiseStuck(long from, Breach breach) {
        if (!stuck.isOpen()) {
            state.stuckFrom = from;
            mark(SensorFault.STUCK, from, null);
            stuck.raise(breach);
        }
    }

    void foundReversed(long from, long time, Mobility evidence) {
        if (reversed.isOpen()) {
            return;
        }
        state.reversedFrom = from;
        mark(SensorFault.IMPLAUSIBLE, from, null);
        double moved = -Math.rint(evidence.movedMm() * Mobility.RANGE_PER_DEVIATION);
        double expected = Math.rint(evidence.demandedMm() * Mobility.RANGE_PER_DEVIATION);
        reversed.raise(new Breach(
                Severity.WARNING, time, moved, (double) time, expected, () -> wording.reversed(-moved, expected)));
    }

    void foundMoving(long time) {
        if (state.flat) {
            state.flat = false;
            endIfWell(time, time);
        }
        if (reversed.isOpen()) {
            mark(SensorFault.IMPLAUSIBLE, state.reversedFrom, time);
            reversed.clear(time);
        }
    }

    private void endIfWell(long lastSuspect, long time) {
        if (!state.frozen && !state.flat && stuck.isOpen()) {
            mark(SensorFault.STUCK, state.stuckFrom, lastSuspect);
            stuck.clear(time);
        }
    }

    private void mark(SensorFault fault, long from, @Nullable Long until) {
        marks.accept(new Mark(
                bridge.id(),
                channel.sensor().id(),
                fault,
                Instant.ofEpochMilli(from),
                until == null ? null : Instant.ofEpochMilli(until)));
    }
}

package org.bearingwatch.detection;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElseGet;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.bearingwatch.model.bridge.Calibration;
import org.bearingwatch.model.bridge.Sensor;
import org.bearingwatch.model.reading.Sample;
import org.bearingwatch.model.reading.SensorFault;
import org.bearingwatch.model.status.SensorStatus;
import org.jspecify.annotations.Nullable;

/**
 * One sensor's way into the checks. It sorts readings into new, late and repeated, and holds back an implausible jump
 * until the next reading, a twin sensor or silence has spoken.
 */
final class Channel {
    private static final long LEAST_SILENCE_MS = 30_000;
    private static final long UNKNOWN_INTERVAL_MS = 3_600_000;
    private static final long LEAST_LEARNED_INTERVAL_MS = 1_200_000;
    private static final int STEPS_TO_KNOW_A_SENSOR = 100;

    /** A sensor that has just given wild readings needs this many more to confirm a jump, in place of one. */
    private static final int WITNESSES_OF_A_SPIKY_SENSOR = 4;

    private final Sensor sensor;
    private final Calibration calibration;
    private final SensorState state;
    private final Plausibility plausibility;
    private final List<Channel> twins = new ArrayList<>();
    private final List<Listener> listeners = new ArrayList<>();

    /** Takes calibrated values that have passed the gate. */
    interface Listener {
        /** The sensor's newest value. */
        void live(Point value);

        /** An older value, with the one before it if both are of the same upload. */
        default void late(Point value, @Nullable Point before) {}

        /** New values that have not passed, and the last one that had. */
        default void dismissed(List<Point> wild, @Nullable Point before) {}

        /** The values that it has been given were wrongly calibrated. */
        default void corrected(Correction correction) {}
    }

    Channel(Sensor sensor, SensorState state, Plausibility plausibility) {
        this.sensor = sensor;
        this.calibration = sensor.calibration();
        this.state = state;
        this.plausibility = plausibility;
    }

    Sensor sensor() {
        return sensor;
    }

    void listen(Listener listener) {
        listeners.add(listener);
    }

    void addTwin(Channel twin) {
        twins.add(twin);
    }

    void offer(Point raw) {
        Point newest = state.live.newest();
        if (newest == null || raw.time() > newest.time()) {
            advance(state.live, raw);
            if (newest != null) {
                state.learnInterval(raw.time() - newest.time());
            }
            consultTwins();
        } else if (!raw.equals(newest) && !state.dismissedAt.contains(raw.time())) {
            offerLate(raw);
        }
    }

    /** Late readings pass a gate of their own, so an upload of old data is judged as it would have been live. */
    private void offerLate(Point raw) {
        Point newest = state.late.newest();
        if (raw.equals(newest)) {
            return;
        }
        if (newest != null && (raw.time() <= newest.time() || raw.time() - newest.time() > silenceMillis())) {
            endLateRun();
        }
        advance(state.late, raw);
    }

    private void advance(SensorState.Run run, Point raw) {
        if (!run.held.isEmpty()) {
            Point jump = requireNonNull(run.newest());
            if (raw.time() - jump.time() > silenceMillis()) {
                release(run);
            } else if (!bearsOut(run.accepted, jump, raw)) {
                dismiss(run);
            } else if (run.held.size() < WITNESSES_OF_A_SPIKY_SENSOR && state.dismissalsUpTo(jump.time()) > 0) {
                run.held.add(raw);
                return;
            } else {
                release(run);
            }
        }
        if (isPlausible(run, raw)) {
            if (isLive(run) && run.accepted != null) {
                state.learnStep(change(run.accepted, raw));
            }
            accept(run, raw);
        } else {
            run.held.add(raw);
        }
    }

    private void release(SensorState.Run run) {
        List<Point> confirmed = List.copyOf(run.held);
        run.held.clear();
        confirmed.forEach(raw -> accept(run, raw));
    }

    private void dismiss(SensorState.Run run) {
        if (isLive(run)) {
            run.held.forEach(state::dismiss);
            List<Point> wild = run.held.stream().map(this::calibrated).toList();
            Point before = run.accepted == null ? null : calibrated(run.accepted);
            listeners.forEach(listener -> listener.dismissed(wild, before));
        }
        run.held.clear();
    }

    int dismissalsUpTo(long time) {
        return state.dismissalsUpTo(time);
    }

    private boolean bearsOut(@Nullable Point before, Point jump, Point next) {
        return before == null
                ? plausibility.allowsStep(change(jump, next), next.time() - jump.time())
                : Math.abs(change(jump, next)) < Math.abs(change(before, next));
    }

    private boolean isPlausible(SensorState.Run run, Point raw) {
        Point last = run.accepted;
        if (last == null) {
            return plausibility.allowsFirst(value(raw));
        }
        long gap = raw.time() - last.time();
        // A step that carries on from the one before is no spike.
        double trend = run.previous == null ? 0 : change(run.previous, last) * Math.signum(change(last, raw));
        boolean knowsItsHabits =
                isLive(run) && state.stepsSeen >= STEPS_TO_KNOW_A_SENSOR && gap <= 2 * intervalMillis();
        return plausibility.allowsStep(change(last, raw), gap)
                && (!knowsItsHabits || plausibility.isInCharacter(change(last, raw), Math.max(state.usualStep, trend)));
    }

    private void consultTwins() {
        for (Channel twin : twins) {
            if (witnessedBy(twin)) {
                releaseJump();
            }
            if (twin.witnessedBy(this)) {
                twin.releaseJump();
            }
        }
    }

    /** Whether the twin went at least half as far the same way, in about the same time. */
    private boolean witnessedBy(Channel twin) {
        Point from = state.live.accepted;
        if (from == null || !holdsJump()) {
            return false;
        }
        Point jump = state.live.held.get(0);
        SensorState.Run other = twin.state.live;
        Point twinFrom = other.held.isEmpty() ? other.previous : other.accepted;
        Point twinTo = other.newest();
        return twinFrom != null
                && twinTo != null
                && twinFrom.time() < jump.time()
                && twinTo.time() > from.time()
                && twinTo.time() - twinFrom.time() <= 3 * (jump.time() - from.time())
                && twin.change(twinFrom, twinTo) / change(from, jump) >= 0.5;
    }

    /** Passes on a held jump, if there is one. */
    void releaseJump() {
        release(state.live);
    }

    /** A jump at the end of an upload is passed on. An incredible value that came alone is not. */
    void endLateRun() {
        if (state.late.accepted != null) {
            release(state.late);
        }
        state.late = new SensorState.Run();
    }

    private void accept(SensorState.Run run, Point raw) {
        run.accept(raw);
        Point value = calibrated(raw);
        for (Listener listener : listeners) {
            if (isLive(run)) {
                listener.live(value);
            } else {
                listener.late(value, run.previous == null ? null : calibrated(run.previous));
            }
        }
    }

    /** Takes note that its readings so far were calibrated with {@code before}. */
    void recalibratedFrom(Calibration before) {
        Point newest = state.live.newest();
        Correction correction = newest == null ? null : new Correction(before, calibration, newest.time());
        if (correction != null && correction.changesAnything()) {
            // A wrong scale has taught it wrong habits.
            if (correction.rescalesBefore(Long.MAX_VALUE)) {
                state.usualStep = 0;
                state.stepsSeen = 0;
            }
            listeners.forEach(listener -> listener.corrected(correction));
            Point last = state.live.accepted;
            if (last != null && holdsJump() && isPlausible(state.live, state.live.held.get(0))) {
                releaseJump();
            }
        }
    }

    boolean wasRecalibratedBetween(long earlier, long later) {
        return calibration.at(later).from() > earlier;
    }

    /** Shows the newest value to the checks once more, after their limits have changed. */
    void repeatLatest() {
        Point latest = state.live.accepted;
        if (latest != null) {
            listeners.forEach(listener -> listener.live(calibrated(latest)));
        }
    }

    private boolean isLive(SensorState.Run run) {
        return run == state.live;
    }

    private double change(Point fromRaw, Point toRaw) {
        return value(toRaw) - value(fromRaw);
    }

    private double value(Point raw) {
        return calibration.apply(raw.time(), raw.value());
    }

    private Point calibrated(Point raw) {
        return new Point(raw.time(), value(raw));
    }

    long intervalMillis() {
        Duration declared = sensor.interval();
        if (declared != null) {
            return declared.toMillis();
        }
        return state.learnedInterval == 0
                ? UNKNOWN_INTERVAL_MS
                : Math.max(state.learnedInterval, LEAST_LEARNED_INTERVAL_MS);
    }

    /** Readings further apart than this have an outage between them. */
    long longestBridgedGap() {
        return Math.max(3 * HourlySeries.HOUR_MS, intervalMillis() * 3 / 2);
    }

    ThermalState thermalState() {
        state.thermal = requireNonNullElseGet(state.thermal, ThermalState::new);
        return state.thermal;
    }

    Odometer odometer() {
        state.odometer = requireNonNullElseGet(state.odometer, Odometer::new);
        return state.odometer;
    }

    /** The age of the newest reading at which the sensor is silent. */
    long silenceMillis() {
        Duration declared = sensor.silentAfter();
        return declared == null ? Math.max(3 * intervalMillis(), LEAST_SILENCE_MS) : declared.toMillis();
    }

    boolean hasReported() {
        return state.live.newest() != null;
    }

    /** The time of the newest reading, or of registration if there is none. */
    long lastHeard() {
        Point newest = state.live.newest();
        return newest == null ? state.since : newest.time();
    }

    @Nullable
    Point heldLate() {
        return state.late.held.isEmpty() ? null : state.late.newest();
    }

    boolean holdsJump() {
        return !state.live.held.isEmpty();
    }

    SensorStatus status(@Nullable SensorFault fault) {
        Point latest = state.live.accepted;
        return new SensorStatus(
                sensor.id(),
                sample(latest),
                sample(holdsJump() ? state.live.newest() : null),
                Instant.ofEpochMilli((latest == null ? state.since : latest.time()) + silenceMillis()),
                state.dismissedJumps,
                fault);
    }

    private @Nullable Sample sample(@Nullable Point raw) {
        return raw == null ? null : new Sample(Instant.ofEpochMilli(raw.time()), value(raw));
    }
}

package org.bearingwatch.detection;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.bearingwatch.model.alert.Finding;
import org.bearingwatch.model.bridge.Bridge;
import org.bearingwatch.model.bridge.Description;
import org.bearingwatch.model.bridge.Sensor;
import org.bearingwatch.model.diagnosis.BridgeDiagnosis;
import org.bearingwatch.model.reading.Mark;
import org.bearingwatch.model.status.BridgeStatus;

/**
 * All continuous checks for one bridge: readings in, findings out. The same calls in the same order always give the
 * same findings. Not thread-safe.
 */
public final class BridgeMonitor {
    private final MonitorState state;
    private final Ledger ledger;
    private final List<Mark> marks = new ArrayList<>();
    private Checks checks;

    /** What one description version has been turned into. */
    private record Checks(Wiring wiring, Diagnoses diagnoses, List<SilenceCheck> silence) {}

    public BridgeMonitor(Description description) {
        this(new MonitorState(description));
    }

    private BridgeMonitor(MonitorState state) {
        this.state = state;
        this.ledger = new Ledger(state);
        this.checks = wire();
    }

    /** Goes on where the monitor that gave this {@link #state()} was. */
    public static BridgeMonitor resume(MonitorState state) {
        return new BridgeMonitor(state);
    }

    private Checks wire() {
        Wiring wiring = new Wiring(state, ledger, marks::add);
        MovementChecks.install(wiring);
        TemperatureChecks.install(wiring);
        PartChecks.install(wiring);
        return new Checks(
                wiring,
                new Diagnoses(wiring),
                wiring.channels().values().stream()
                        .map(channel -> new SilenceCheck(wiring, channel))
                        .toList());
    }

    private Collection<Channel> channels() {
        return checks.wiring().channels().values();
    }

    public Description description() {
        return state.description;
    }

    /** Takes a new description, and judges every sensor's latest value by it. */
    public void describe(Description next) {
        long latest = channels().stream()
                .filter(Channel::hasReported)
                .mapToLong(Channel::lastHeard)
                .max()
                .orElse(next.registeredAt().toEpochMilli());
        Bridge before = state.description.bridge();
        state.description = next;
        state.sensors.keySet().removeIf(id -> !measuresTheSame(before, next.bridge(), id));
        state.pairings.clear();
        ledger.replaceWatches(() -> checks = wire(), latest);
        for (Channel channel : channels()) {
            before.sensor(channel.sensor().id()).map(Sensor::calibration).ifPresent(channel::recalibratedFrom);
        }
        channels().forEach(Channel::repeatLatest);
        checks.diagnoses().reconsider();
    }

    private static boolean measuresTheSame(Bridge before, Bridge after, String sensor) {
        return before.sensor(sensor)
                .map(Sensor::measures)
                .equals(after.sensor(sensor).map(Sensor::measures));
    }

    /** Takes a raw reading, in any order. One of a sensor that the description no longer has is ignored. */
    public void accept(String sensor, long epochMillis, double raw) {
        Channel channel = checks.wiring().channels().get(sensor);
        if (channel != null) {
            channel.offer(new Point(epochMillis, raw));
        }
    }

    /** To be called every few seconds while live. Returns whether the state has changed. */
    public boolean checkSilence(Instant now) {
        boolean changed = false;
        for (SilenceCheck check : checks.silence()) {
            changed |= check.check(now.toEpochMilli());
        }
        return changed;
    }

    /** No more readings will come, so jumps that still wait for one are reported. */
    public void endOfData() {
        for (Channel channel : channels()) {
            channel.releaseJump();
            channel.endLateRun();
        }
    }

    /** The findings that have changed since the last call, each in its present form. */
    public List<Finding> drainFindings() {
        return ledger.drain();
    }

    /** The marks that have been set or ended since the last call. */
    public List<Mark> drainMarks() {
        List<Mark> drained = List.copyOf(marks);
        marks.clear();
        return drained;
    }

    /** Whether a sensor's newest reading has jumped and awaits confirmation. */
    public boolean holdsJump() {
        return channels().stream().anyMatch(Channel::holdsJump);
    }

    public BridgeDiagnosis diagnosis() {
        return new BridgeDiagnosis(
                state.description.bridge().id(),
                state.description.version(),
                checks.diagnoses().all());
    }

    public BridgeStatus status() {
        return new BridgeStatus(
                state.description.bridge().id(),
                state.description.version(),
                channels().stream()
                        .map(channel ->
                                channel.status(checks.wiring().health(channel).fault()))
                        .toList());
    }

    /** The live state, not a copy: serialise it before the next call. */
    public MonitorState state() {
        return state;
    }
}

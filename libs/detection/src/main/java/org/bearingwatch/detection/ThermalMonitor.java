package org.bearingwatch.detection;

import static java.util.Objects.requireNonNullElse;
import static org.bearingwatch.detection.HourlySeries.HOUR_MS;
import static org.bearingwatch.detection.Window.DAY;
import static org.bearingwatch.detection.Window.HOURS;
import static org.bearingwatch.detection.Window.WEEK;

import java.time.Instant;
import java.util.List;
import org.bearingwatch.detection.Mobility.Verdict;
import org.bearingwatch.model.bridge.Bearing;
import org.bearingwatch.model.bridge.Restart;
import org.bearingwatch.model.diagnosis.Diagnosis;
import org.bearingwatch.model.diagnosis.Drift;
import org.bearingwatch.model.diagnosis.LagResponse;
import org.bearingwatch.model.diagnosis.ModelState;
import org.bearingwatch.model.diagnosis.TemperatureSource;
import org.bearingwatch.model.diagnosis.ThermalFit;
import org.bearingwatch.model.diagnosis.Wear;
import org.jspecify.annotations.Nullable;

/** Judges one displacement sensor against the deck's temperature every six hours, and learns when all is well. */
final class ThermalMonitor implements Channel.Listener {
    private static final int EVERY_HOURS = 6;

    /** A week is learned only once it is this old, by when a fault in it has been found. */
    private static final int QUARANTINE = WEEK;

    private final Bearing bearing;
    private final Channel channel;
    private final SensorHealth health;
    private final @Nullable DeckTemperature temperature;
    private final ThermalState state;
    private final double nominalSlope;
    private final boolean fromAir;
    private final Projector projector;
    private final ThermalAlerts alerts;
    private final TwinComparison twins;

    ThermalMonitor(Wiring wiring, Channel channel, @Nullable DeckTemperature temperature) {
        this.bearing = wiring.bearingOf(channel.sensor());
        this.channel = channel;
        this.health = wiring.health(channel);
        this.temperature = temperature;
        this.nominalSlope = wiring.nominalSlope(bearing);
        this.fromAir = temperature != null && temperature.source() == TemperatureSource.AIR;
        this.projector = new Projector(wiring, bearing, fromAir);
        this.alerts = new ThermalAlerts(wiring, channel.sensor(), projector, fromAir);
        this.state = channel.thermalState();
        this.twins = new TwinComparison(state, health, nominalSlope, alerts::isSeized);
        String basis = temperature == null ? "" : temperature.basis();
        if (!state.basis.equals(basis)) {
            state.basis = basis;
            state.positions = new HourlySeries();
            relearnFrom(0);
        }
        channel.listen(this);
        if (temperature != null) {
            temperature.listenForCorrections(this::temperatureCorrected);
        }
    }

    TwinComparison twins() {
        return twins;
    }

    long judgedUpTo() {
        return state.judgedUpTo;
    }

    @Override
    public void corrected(Correction correction) {
        state.correct(correction, channel.longestBridgedGap());
        judgeCorrected(correction, correction.rescalesBefore(state.learnedUpTo * HOUR_MS));
    }

    private void temperatureCorrected(Correction correction) {
        state.shifts.correctTemperature(correction, Math.max(nominalSlope, state.baseline.slope));
        state.fit = null;
        judgeCorrected(correction, correction.start() < state.learnedUpTo * HOUR_MS);
    }

    /** @param mislearned whether the baseline rests on the wrong values. It is then learned again from the corrected weeks */
    private void judgeCorrected(Correction correction, boolean mislearned) {
        long time = Math.max(channel.lastHeard(), state.judgedUpTo * HOUR_MS);
        alerts.shifted(time, state.shifts);
        if (alerts.clearForecastsSince(correction, time)) {
            state.driftMmPerYear = null;
        }
        if (mislearned) {
            relearnFrom(0);
        }
        if (temperature != null && state.judgedUpTo > 0 && !alerts.isSeized() && health.fault() == null) {
            Window window = new Window(state.judgedUpTo, state.positions, temperature.hours());
            if (mislearned) {
                learn(window);
            }
            if (state.baseline.isReady()) {
                refreshFit(window, time);
            }
        }
    }

    @Override
    public void live(Point point) {
        long known = state.positions.end();
        state.positions.add(point, channel.longestBridgedGap());
        if (state.positions.end() != known) {
            twins.compare();
            catchUp();
        }
    }

    /** Judges every window that both kinds of reading have completed. */
    void catchUp() {
        HourlySeries positions = state.positions;
        if (temperature == null) {
            positions.dropBefore(positions.end() - HOURS);
            return;
        }
        HourlySeries temperatures = temperature.hours();
        long start = Math.max(state.judgedUpTo, Math.max(positions.start(), temperatures.start()));
        long upTo = Math.min(positions.end(), temperatures.end());
        for (long end = (start / EVERY_HOURS + 1) * EVERY_HOURS; end <= upTo; end += EVERY_HOURS) {
            state.judgedUpTo = end;
            applyReset(end);
            if (!Double.isNaN(positions.at(end - 1) + temperatures.at(end - 1))) {
                judge(new Window(end, positions, temperatures));
            }
        }
        positions.dropBefore(state.judgedUpTo - HOURS);
    }

    /** After a change of description: takes a reset that is due, and holds the last fit against the new limits. */
    void reconsider() {
        if (channel.hasReported()) {
            applyReset(HourlySeries.hourOf(Math.max(channel.lastHeard(), alerts.describedAt())) + 1);
            project(state.judgedUpTo * HOUR_MS);
        }
    }

    private void applyReset(long now) {
        Restart reset = bearing.baselineReset();
        long hour = reset == null ? 0 : HourlySeries.hourOf(reset.at().toEpochMilli()) + 1;
        if (hour > state.resetAt && hour <= now) {
            state.resetAt = hour;
            state.shifts = new Shifts();
            relearnFrom(hour);
            alerts.clearAll(Math.max(hour - 1, state.judgedUpTo - EVERY_HOURS) * HOUR_MS);
        }
    }

    private void relearnFrom(long hour) {
        state.baseline = new Baseline();
        state.fit = null;
        state.driftMmPerYear = null;
        state.trustedFrom = Math.max(state.trustedFrom, hour);
    }

    private void judge(Window window) {
        long time = window.end() * HOUR_MS;
        Baseline baseline = state.baseline;
        double[] effective = Stats.where(baseline.response.apply(window.temperature()), window.position());
        judgeMobility(window, effective, time);
        if (alerts.isSeized() || health.fault() != null) {
            state.trustedFrom = window.end();
            return;
        }
        if (baseline.isReady() && baseline.equals(state.baseline)) {
            Step step = Step.find(window, baseline, effective, window.index(state.trustedFrom));
            if (step != null) {
                state.shifts.add(
                        new Shifts.Shift(window.hour(step.index()) * HOUR_MS, step.sizeMm(), step.allowedMm()));
                state.trustedFrom = window.hour(step.index()) + EVERY_HOURS;
                alerts.shifted(time, state.shifts);
            }
        }
        if (window.end() % DAY == 0) {
            learn(window);
            refreshFit(window, time);
            project(time);
        }
    }

    private void judgeMobility(Window window, double[] effective, long time) {
        Baseline baseline = state.baseline;
        int earliest = window.index(state.resetAt);
        boolean learned = baseline.isReady() && baseline.slope >= Mobility.STILL_SHARE * nominalSlope;
        // A baseline well below α · L may have learned a fault, so α · L has the first word.
        Mobility mobility = learned && baseline.slope >= Mobility.MOVING_SHARE * nominalSlope
                ? Mobility.UNDECIDED
                : Mobility.againstNominal(window, nominalSlope, fromAir, earliest);
        if (learned && mobility.verdict() != Verdict.STILL) {
            mobility = Mobility.againstBaseline(window, baseline, effective, earliest);
        }
        if (mobility.verdict() == Verdict.MOVING) {
            alerts.moving(time);
            health.foundMoving(time);
        } else if (mobility.verdict() != Verdict.UNDECIDED) {
            if (mobility.verdict() == Verdict.REVERSED) {
                health.foundReversed(time - mobility.hours() * HOUR_MS, time, mobility);
            } else {
                blame(window, mobility, time);
            }
            if (!mobility.learned()) {
                // Whatever it has learned so far is the fault.
                relearnFrom(window.end());
                state.fit = health.fault() == null ? observedFit(window) : null;
            }
        }
    }

    /** One still sensor beside a moving twin is a sensor fault; both still is a seized axis. */
    private void blame(Window window, Mobility still, long time) {
        long from = time - still.hours() * HOUR_MS;
        switch (twins.over(window.end(), still)) {
            case MOVING -> health.foundFlat(from, time, still.movedMm(), still.demandedMm(), true);
            case STILL -> {
                if (health.fault() == null || (!health.isFlat() && twins.anyHasStopped())) {
                    alerts.seized(time, still, true);
                }
            }
            default -> {
                if (health.doubtfulFrom() <= from + DAY * HOUR_MS) {
                    health.foundFlat(from, time, still.movedMm(), still.demandedMm(), false);
                } else if (health.fault() == null) {
                    alerts.seized(time, still, false);
                }
            }
        }
    }

    private void learn(Window window) {
        int from = window.index(Math.max(state.trustedFrom, state.positions.start()));
        if (!state.baseline.isReady()) {
            state.baseline = new Baseline();
            state.baseline.learn(window, from, HOURS, nominalSlope, state.shifts.totalMm());
            state.learnedUpTo = window.end();
            return;
        }
        from = Math.max(from, window.index(state.learnedUpTo));
        if (from + WEEK + QUARANTINE <= HOURS) {
            state.baseline.learn(window, from, HOURS - QUARANTINE, nominalSlope, state.shifts.totalMm());
            state.learnedUpTo = window.end() - QUARANTINE;
        }
    }

    private void refreshFit(Window window, long time) {
        Baseline baseline = state.baseline;
        int from = Math.max(HOURS - 2 * WEEK, window.index(state.trustedFrom));
        ThermalFit fit = fit(window, baseline, from);
        state.fit = fit == null ? state.fit : fit;
        if (fit != null && baseline.isReady() && Stats.count(window.position(), from, HOURS) >= WEEK) {
            MeanPosition now = new MeanPosition(
                    window.hour((from + HOURS) / 2), fit.positionMm() - state.shifts.totalMm(), fit.temperatureC());
            Trend trend = Trend.find(baseline, now, creepToCome(), state.driftMmPerYear == null ? 1 : 0.7);
            state.driftMmPerYear = trend == null ? null : trend.mmPerYear();
            if (trend != null) {
                // The mean of two weeks lies a week back.
                state.fit =
                        fit.movedBy(trend.mmPerYear() * (double) (window.end() - now.hour()) / Trend.HOURS_PER_YEAR);
            }
            alerts.drift(time, trend, drift());
        }
    }

    /** The most that may come. */
    private double creepToCome() {
        return requireNonNullElse(bearing.creepAndShrinkageToComeMm(), bearing.creepAndShrinkageMm());
    }

    private @Nullable ThermalFit fit(Window window, Baseline baseline, int from) {
        MeanPosition level = window.level(from, HOURS, baseline.response.lagHours());
        double effective =
                Stats.mean(Stats.where(baseline.response.apply(window.temperature()), window.position()), from, HOURS);
        if (!baseline.hasEnoughRange() || !level.isKnown() || Double.isNaN(effective)) {
            return null;
        }
        Slope slope = Slope.of(baseline, state.driftMmPerYear != null || creepToCome() > 0);
        if (!Double.isFinite(slope.value() + slope.uncertainty())) {
            return null;
        }
        return new ThermalFit(
                slope.value(),
                slope.uncertainty(),
                level.position(),
                level.temperature(),
                Instant.ofEpochMilli(window.end() * HOUR_MS),
                baseline.usual(Baseline.Scatter::hourly),
                (double) baseline.hours / DAY,
                new LagResponse(baseline.response.terms(), level.temperature() - effective));
    }

    /** What little a bearing does that has never been seen to move. It is shown, and never judged against. */
    private @Nullable ThermalFit observedFit(Window window) {
        Baseline observed = new Baseline();
        int from = window.index(state.resetAt);
        observed.learn(window, from, HOURS, nominalSlope, 0);
        return fit(window, observed, from);
    }

    private void project(long time) {
        ThermalFit fit = state.fit;
        if (fit != null && state.baseline.isReady() && health.fault() == null) {
            alerts.projected(time, fit, projector.project(fit));
        }
    }

    private @Nullable Drift drift() {
        ThermalFit fit = state.fit;
        return fit == null || state.driftMmPerYear == null
                ? null
                : projector.drift(projector.project(fit), state.driftMmPerYear);
    }

    ModelState modelState() {
        if (health.fault() != null) {
            return ModelState.SENSOR_FAULT;
        }
        if (alerts.isSeized()) {
            return ModelState.SEIZED;
        }
        if (temperature == null
                || state.positions.end() - Math.max(temperature.hours().end(), state.positions.start()) > 3 * DAY) {
            return ModelState.NO_TEMPERATURE;
        }
        if (!state.baseline.hasEnoughHours()) {
            return ModelState.LEARNING;
        }
        return state.baseline.hasEnoughRange() ? ModelState.READY : ModelState.NARROW_RANGE;
    }

    Diagnosis diagnosis(@Nullable Wear slide, @Nullable Wear seal) {
        ThermalFit fit = health.fault() == null ? state.fit : null;
        return new Diagnosis(
                bearing.id(),
                modelState(),
                channel.sensor().id(),
                temperature == null ? null : temperature.source(),
                temperature == null ? List.of() : temperature.sensors(),
                nominalSlope,
                fit,
                fit == null || state.baseline.hours == 0 ? null : projector.project(fit),
                state.shifts.totalMm(),
                drift(),
                slide,
                seal);
    }
}

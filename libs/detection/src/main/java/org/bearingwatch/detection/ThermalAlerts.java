package org.bearingwatch.detection;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.EnumMap;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.bearingwatch.detection.Threshold.Side;
import org.bearingwatch.model.Numbers;
import org.bearingwatch.model.alert.AlertKind;
import org.bearingwatch.model.alert.Severity;
import org.bearingwatch.model.bridge.Bearing;
import org.bearingwatch.model.bridge.Bridge;
import org.bearingwatch.model.bridge.Sensor;
import org.bearingwatch.model.diagnosis.Drift;
import org.bearingwatch.model.diagnosis.Projection;
import org.bearingwatch.model.diagnosis.ThermalFit;
import org.bearingwatch.standards.Limit;
import org.jspecify.annotations.Nullable;

/** Turns the thermal model's verdicts on one sensor into findings that say what was seen, expected and to be checked. */
final class ThermalAlerts {
    private static final int YOUNG_DAYS = 28;

    private final Bridge bridge;
    private final Bearing bearing;
    private final Projector projector;
    private final String caveat;
    private final double nominalSlope;
    private final long describedAt;
    private final Watch seized;
    private final Watch shift;
    private final Watch drift;
    private final Map<Side, Watch> projected = new EnumMap<>(Side.class);

    ThermalAlerts(Wiring wiring, Sensor sensor, Projector projector, boolean fromAir) {
        this.bridge = wiring.bridge();
        this.bearing = wiring.bearingOf(sensor);
        this.projector = projector;
        this.caveat = fromAir ? " This rests on air temperature, which is a weaker guide than the deck's own." : "";
        this.nominalSlope = wiring.nominalSlope(bearing);
        this.describedAt = wiring.describedAt();
        BiFunction<AlertKind, String, Watch> watch =
                (kind, aspect) -> wiring.watch(new AlertKey(kind, bearing.id(), aspect), sensor.id());
        this.seized = watch.apply(AlertKind.BEARING_SEIZED, "along");
        this.shift = watch.apply(AlertKind.BEARING_SHIFT, "along");
        this.drift = watch.apply(AlertKind.BEARING_DRIFT, "along");
        for (Side side : Side.values()) {
            projected.put(side, watch.apply(AlertKind.MOVEMENT_PROJECTED, "along-" + side.label()));
        }
    }

    long describedAt() {
        return describedAt;
    }

    boolean isSeized() {
        return seized.isOpen();
    }

    void clearAll(long time) {
        Stream.concat(Stream.of(seized, shift, drift), projected.values().stream())
                .forEach(watch -> watch.clear(time));
    }

    void moving(long time) {
        seized.clear(time);
    }

    void seized(long time, Mobility still, boolean twinAgrees) {
        double percent = Math.rint(1000 * still.movedMm() / still.demandedMm()) / 10;
        // The longer and the larger the demand that went unmet, the better the evidence.
        double rank = still.demandedMm() - still.movedMm();
        seized.raise(new Breach(
                Severity.WARNING,
                time,
                percent,
                rank,
                100 * Mobility.STILL_SHARE,
                () -> wording(
                        "Bearingwatch: seizure",
                        "%",
                        "%s moved about %s mm in %d days, where %s demands about %s mm. %s"
                                .formatted(
                                        Places.of(bearing),
                                        Numbers.plain(still.movedMm() * Mobility.RANGE_PER_DEVIATION, 1),
                                        still.hours() / Window.DAY,
                                        still.learned() ? "its own earlier response to temperature" : "α · L",
                                        Numbers.plain(still.demandedMm() * Mobility.RANGE_PER_DEVIATION, 1),
                                        twinAgrees
                                                ? "The other sensors on this axis agree."
                                                : "No second sensor on this axis confirms it."),
                        "Mark the position and read it again after a warm afternoon. Look for debris, corrosion, ice and jammed"
                                + " guides, and for cracks at the plinth, the pier and the fixed bearing, which now take the"
                                + " restraint."
                                + (still.learned() ? "" : " Check the expansion length and the sensor's scale."))));
    }

    void shifted(long time, long onset, Step step, double totalMm) {
        if (shift.isOpen() && Math.abs(totalMm) < step.allowedMm()) {
            shift.clear(time);
            return;
        }
        String total = Math.abs(totalMm - step.sizeMm()) < 0.05
                ? ""
                : " Its steps now add up to %s mm.".formatted(Numbers.signed(tenth(totalMm)));
        shift.raise(latest(
                Severity.WARNING,
                time,
                tenth(totalMm),
                Math.copySign(tenth(step.allowedMm()), totalMm),
                () -> wording(
                        "Bearingwatch: shift",
                        "mm",
                        "%s stepped by %s mm around %s and has stayed there. Temperature and its usual scatter explain up to %s mm.%s"
                                .formatted(
                                        Places.of(bearing),
                                        Numbers.signed(tenth(step.sizeMm())),
                                        Places.time(bridge, onset),
                                        Numbers.plain(step.allowedMm(), 1),
                                        total),
                        "Read the position on the bearing's own scale: if that has not changed, the sensor's bracket has slipped."
                                + " Otherwise look for impact damage, sheared anchors and a pier or abutment that has moved."
                                + " Reset the baseline after the repair.")));
    }

    void drift(long time, @Nullable Trend trend, @Nullable Drift outlook) {
        if (trend == null || outlook == null) {
            drift.clear(time);
            return;
        }
        double limit = Math.copySign(tenth(trend.allowedMm()), trend.changeMm());
        drift.raise(latest(
                Severity.WARNING,
                time,
                tenth(trend.changeMm()),
                limit,
                () -> wording(
                        "Bearingwatch: drift",
                        "mm",
                        "%s has moved by %s mm since %s beyond what temperature explains, or %s mm a year. Seasons and scatter%s explain up to %s mm.%s"
                                .formatted(
                                        Places.of(bearing),
                                        Numbers.signed(tenth(trend.changeMm())),
                                        Places.date(bridge, trend.sinceHour() * HourlySeries.HOUR_MS),
                                        Numbers.signed(Math.rint(trend.mmPerYear())),
                                        trend.creepMm() > 0 ? ", with creep and shrinkage," : "",
                                        Numbers.plain(trend.allowedMm(), 1),
                                        timeLeft(outlook)),
                        "Read the position on the bearing's own scale, to rule out a creeping sensor. Survey the pier or abutment"
                                + " for tilt and sliding, and check whether the bearing is walking on its seat.")));
    }

    private static String timeLeft(Drift outlook) {
        Double years = outlook.yearsToCapacity();
        if (years == null) {
            return "";
        }
        return years <= 0
                ? " At the design temperature its reserve is used up already."
                : " At this rate, its reserve at the design temperature is used up in " + Places.duration(years) + ".";
    }

    void projected(long time, ThermalFit fit, Projection projection) {
        projected(time, fit, projection, Side.MIN);
        projected(time, fit, projection, Side.MAX);
    }

    private void projected(long time, ThermalFit fit, Projection projection, Side side) {
        Projection.End end = side == Side.MIN ? projection.cold() : projection.hot();
        Watch watch = requireNonNull(projected.get(side));
        Limit installed = projector.limits().installed();
        if (installed == null) {
            watch.clear(time);
            return;
        }
        Limit first = requireNonNullElse(projector.limits().capacityWarning(), installed);
        // Where α · L would not get there, the whole band must be beyond the limit while the fit is young, and half
        // later.
        double byNominal =
                end.positionMm() + (nominalSlope - fit.slopeMmPerK()) * (end.temperatureC() - fit.temperatureC());
        boolean nominalAgrees = side.excess(byNominal, side.of(first.range())) > fit.scatterMm();
        double doubt =
                watch.isOpen() || nominalAgrees ? 0 : fit.learnedDays() < YOUNG_DAYS ? end.bandMm() : end.bandMm() / 2;
        double intoReserve = side.excess(end.positionMm(), side.of(first.range()));
        boolean critical = side.excess(end.positionMm(), side.of(installed.range())) > 0;
        if (intoReserve > doubt) {
            Limit limit = critical ? installed : first;
            watch.raise(latest(
                    critical ? Severity.CRITICAL : Severity.WARNING,
                    time,
                    tenth(end.positionMm()),
                    side.of(limit.range()),
                    () -> projectedWording(
                            end, side == Side.MIN ? projection.creepToComeMm() : 0, limit, side, critical)));
        } else if (intoReserve < -Math.max(2, end.bandMm() / 4)) {
            watch.clear(time);
        }
    }

    private Breach.Wording projectedWording(
            Projection.End end, double creepMm, Limit limit, Side side, boolean critical) {
        Double runsOut = end.runsOutAtC();
        return wording(
                projector.temperatures().citation() + "; " + limit.citation(),
                "mm",
                "%s would stand at %s ± %s mm at the design temperature of %s °C%s, %s %s mm.%s"
                        .formatted(
                                Places.of(bearing),
                                Numbers.signed(Math.rint(end.positionMm())),
                                Numbers.plain(Math.ceil(end.bandMm())),
                                Numbers.signed(end.temperatureC()),
                                creepMm < 0.5
                                        ? ""
                                        : " with " + Numbers.plain(creepMm, 0) + " mm of creep and shrinkage to come",
                                critical ? "beyond the end of its travel at" : "inside the reserve that begins at",
                                Numbers.signed(side.of(limit.range())),
                                runsOut == null
                                        ? ""
                                        : " It runs out of travel at about %s °C."
                                                .formatted(Numbers.signed(Math.rint(runsOut)))),
                "Measure the position, the travel that is left and the deck's temperature on site. If they bear this out,"
                        + " have the bearing reset or its plate lengthened before the next %s spell."
                                .formatted(side == Side.MIN ? "cold" : "hot"));
    }

    /** For an estimate: the newest is the best, so it replaces the one before. */
    private static Breach latest(
            Severity severity, long time, double value, double limit, Supplier<Breach.Wording> wording) {
        return new Breach(severity, time, value, (double) time, limit, wording);
    }

    private Breach.Wording wording(String clause, String unit, String summary, String advice) {
        return new Breach.Wording(clause, unit, summary + caveat, advice);
    }

    private static double tenth(double value) {
        return Math.rint(value * 10) / 10;
    }
}

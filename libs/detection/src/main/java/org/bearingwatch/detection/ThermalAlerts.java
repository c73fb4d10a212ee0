package org.bearingwatch.detection;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.EnumMap;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.bearingwatch.detection.Threshold.Side;
import org.bearingwatch.model.alert.AlertKind;
import org.bearingwatch.model.alert.Severity;
import org.bearingwatch.model.bridge.Bearing;
import org.bearingwatch.model.bridge.Bridge;
import org.bearingwatch.model.bridge.Sensor;
import org.bearingwatch.model.diagnosis.Drift;
import org.bearingwatch.model.diagnosis.Projection;
import org.bearingwatch.model.diagnosis.ThermalFit;
import org.bearingwatch.model.report.Text;
import org.bearingwatch.standards.Limit;
import org.jspecify.annotations.Nullable;

/** Turns the thermal model's verdicts on one sensor into findings that say what was seen, expected and to be checked. */
final class ThermalAlerts {
    private static final int YOUNG_DAYS = 28;

    private static final Text SEIZURE_ADVICE = new Text(
            "Mark the position and read it again after a warm afternoon. Look for debris, corrosion, ice and jammed"
                    + " guides, and for cracks at the plinth, the pier and the fixed bearing, which now take the restraint.",
            "Lagerstellung anzeichnen und nach einem warmen Nachmittag erneut ablesen. Auf Schmutz, Korrosion, Eis und klemmende"
                    + " Führungen achten, und auf Risse an Lagersockel, Pfeiler und Festlager, die jetzt den Zwang aufnehmen.");
    private static final Text CHECK_DESCRIPTION = new Text(
            " Check the expansion length and the sensor's scale.", " Dehnlänge und Skalierung des Sensors prüfen.");
    private static final Text SHIFT_ADVICE = new Text(
            "Read the position on the bearing's own scale: if that has not changed, the sensor's bracket has slipped."
                    + " Otherwise look for impact damage, sheared anchors and a pier or abutment that has moved."
                    + " Reset the baseline after the repair.",
            "Stellung an der Skala des Lagers ablesen: Ist sie unverändert, ist die Sensorhalterung verrutscht."
                    + " Sonst auf Anprallschäden, abgescherte Anker und verschobene Pfeiler oder Widerlager achten."
                    + " Nach der Instandsetzung die Basislinie zurücksetzen.");
    private static final Text DRIFT_ADVICE = new Text(
            "Read the position on the bearing's own scale, to rule out a creeping sensor. Survey the pier or abutment"
                    + " for tilt and sliding, and check whether the bearing is walking on its seat.",
            "Stellung an der Skala des Lagers ablesen, um eine Sensordrift auszuschließen. Pfeiler oder Widerlager auf"
                    + " Kippen und Gleiten einmessen und prüfen, ob das Lager auf seinem Sockel wandert.");

    private final Bridge bridge;
    private final Bearing bearing;
    private final Projector projector;
    private final Text caveat;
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
        this.caveat = fromAir
                ? new Text(
                        " This rests on air temperature, which is a weaker guide than the deck's own.",
                        " Grundlage ist die Lufttemperatur, die weniger aussagt als die des Überbaus.")
                : Text.NONE;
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

    /** Clears those that began after a change of calibration, and returns whether a drift was among them. */
    boolean clearForecastsSince(Correction correction, long time) {
        boolean drifted = drift.isOpen();
        Stream.concat(Stream.of(drift), projected.values().stream()).forEach(watch -> {
            Stay stay = watch.openStay();
            if (stay != null
                    && !correction.edgesWithin(Long.MIN_VALUE, stay.from).isEmpty()) {
                watch.clear(time);
            }
        });
        return drifted && !drift.isOpen();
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
                        seizure(still, twinAgrees),
                        SEIZURE_ADVICE.then(still.learned() ? Text.NONE : CHECK_DESCRIPTION))));
    }

    private Text seizure(Mobility still, boolean twinAgrees) {
        return Text.of(
                "%s moved about %s mm in %s days, where %s demands about %s mm. %s",
                "%s bewegte sich um etwa %s mm in %s Tagen; nach %s wären etwa %s mm zu erwarten. %s",
                Places.of(bearing),
                Text.number(still.movedMm() * Mobility.RANGE_PER_DEVIATION, 1),
                still.hours() / Window.DAY,
                still.learned()
                        ? new Text("its own earlier response to temperature", "seinem bisherigen Temperaturverhalten")
                        : "α · L",
                Text.number(still.demandedMm() * Mobility.RANGE_PER_DEVIATION, 1),
                twinAgrees
                        ? new Text(
                                "The other sensors on this axis agree.",
                                "Die anderen Sensoren dieser Achse bestätigen das.")
                        : new Text(
                                "No second sensor on this axis confirms it.",
                                "Kein zweiter Sensor dieser Achse bestätigt das."));
    }

    void shifted(long time, Shifts shifts) {
        Shifts.Shift step = shifts.latest();
        double totalMm = shifts.totalMm();
        if (step == null || Math.abs(totalMm) < step.allowedMm()) {
            shift.clear(time);
            return;
        }
        Text total = Math.abs(totalMm - step.sizeMm()) < 0.05
                ? Text.NONE
                : Text.of(
                        " Its steps now add up to %s mm.",
                        " Seine Sprünge summieren sich auf %s mm.", Text.signed(tenth(totalMm)));
        shift.raise(latest(
                Severity.WARNING,
                time,
                tenth(totalMm),
                Math.copySign(tenth(step.allowedMm()), totalMm),
                () -> wording(
                        "Bearingwatch: shift",
                        "mm",
                        Text.of(
                                "%s stepped by %s mm around %s and has stayed there. Temperature and its usual scatter explain up to %s mm.%s",
                                "%s sprang um %s mm, etwa am %s, und blieb dort. Temperatur und übliche Streuung erklären bis zu %s mm.%s",
                                Places.of(bearing),
                                Text.signed(tenth(step.sizeMm())),
                                Places.time(bridge, step.onset()),
                                Text.number(step.allowedMm(), 1),
                                total),
                        SHIFT_ADVICE)));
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
                        Text.of(
                                "%s has moved by %s mm since %s beyond what temperature explains, or %s mm a year. Seasons and scatter%s explain up to %s mm.%s",
                                "%s ist um %s mm seit dem %s weiter gewandert, als die Temperatur erklärt, also %s mm im Jahr. Jahreszeit und Streuung%s erklären bis zu %s mm.%s",
                                Places.of(bearing),
                                Text.signed(tenth(trend.changeMm())),
                                Places.date(bridge, trend.sinceHour() * HourlySeries.HOUR_MS),
                                Text.signed(Math.rint(trend.mmPerYear())),
                                trend.creepMm() > 0
                                        ? new Text(", with creep and shrinkage,", " samt Kriechen und Schwinden")
                                        : Text.NONE,
                                Text.number(trend.allowedMm(), 1),
                                timeLeft(outlook)),
                        DRIFT_ADVICE)));
    }

    private static Text timeLeft(Drift outlook) {
        Double years = outlook.yearsToCapacity();
        if (years == null) {
            return Text.NONE;
        }
        return years <= 0
                ? new Text(
                        " At the design temperature its reserve is used up already.",
                        " Bei der Bemessungstemperatur ist seine Reserve schon aufgebraucht.")
                : Text.of(
                        " At this rate, its reserve at the design temperature is used up in %s.",
                        " Bei diesem Tempo ist seine Reserve bei der Bemessungstemperatur in %s aufgebraucht.",
                        Places.duration(years));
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
                Text.of(
                        "%s would stand at %s ± %s mm at the design temperature of %s °C%s, %s %s mm.%s",
                        "%s stünde bei %s ± %s mm, wenn die Bemessungstemperatur von %s °C eintritt%s, also %s %s mm.%s",
                        Places.of(bearing),
                        Text.signed(Math.rint(end.positionMm())),
                        Math.ceil(end.bandMm()),
                        Text.signed(end.temperatureC()),
                        creepMm < 0.5
                                ? Text.NONE
                                : Text.of(
                                        " with %s mm of creep and shrinkage to come",
                                        " und noch %s mm aus Kriechen und Schwinden hinzukommen",
                                        Text.number(creepMm, 0)),
                        critical
                                ? new Text("beyond the end of its travel at", "jenseits des Wegendes bei")
                                : new Text("inside the reserve that begins at", "in der Reserve ab"),
                        Text.signed(side.of(limit.range())),
                        runsOut == null
                                ? Text.NONE
                                : Text.of(
                                        " It runs out of travel at about %s °C.",
                                        " Bei etwa %s °C ist der Verschiebeweg zu Ende.",
                                        Text.signed(Math.rint(runsOut)))),
                Text.of(
                        "Measure the position, the travel that is left and the deck's temperature on site. If they bear this out,"
                                + " have the bearing reset or its plate lengthened before the next %s spell.",
                        "Lagerstellung, restlichen Verschiebeweg und Bauwerkstemperatur vor Ort messen. Bestätigt es sich, das Lager"
                                + " vor der nächsten %s neu einstellen oder seine Gleitplatte verlängern lassen.",
                        side == Side.MIN ? new Text("cold", "Kälteperiode") : new Text("hot", "Hitzeperiode")));
    }

    /** For an estimate: the newest is the best, so it replaces the one before. */
    private static Breach latest(
            Severity severity, long time, double value, double limit, Supplier<Breach.Wording> wording) {
        return new Breach(severity, time, value, (double) time, limit, wording);
    }

    private Breach.Wording wording(String clause, String unit, Text summary, Text advice) {
        return new Breach.Wording(clause, unit, summary.then(caveat), advice);
    }

    private static double tenth(double value) {
        return Math.rint(value * 10) / 10;
    }
}

package org.bearingwatch.detection;

import static java.util.Objects.requireNonNull;

import org.bearingwatch.model.Numbers;
import org.bearingwatch.model.alert.AlertKind;
import org.bearingwatch.model.alert.Severity;
import org.bearingwatch.model.bridge.Bearing;
import org.bearingwatch.model.bridge.Measures;
import org.bearingwatch.model.bridge.Restart;
import org.bearingwatch.model.bridge.Sensor;
import org.bearingwatch.model.diagnosis.Wear;
import org.bearingwatch.model.reading.SensorFault;
import org.bearingwatch.model.report.Text;
import org.bearingwatch.standards.Limit;
import org.bearingwatch.standards.limits.PartLimits;
import org.jspecify.annotations.Nullable;

/** {@code wear.travel} for one sensor: a sliding surface's path from displacement, or a pot seal's from rotation. */
final class WearCheck implements Channel.Listener {
    private static final double ADVISORY_SHARE = 0.8;
    private static final long DAY_MS = 24 * HourlySeries.HOUR_MS;
    private static final long LEAST_FOR_A_RATE_MS = 7 * DAY_MS;

    private final Bearing bearing;
    private final Channel channel;
    private final SensorHealth health;
    private final Odometer odometer;
    private final boolean seal;
    private final double mmPerUnit;
    private final @Nullable Limit allowed;
    private final Watch watch;

    WearCheck(Wiring wiring, Channel channel) {
        Sensor sensor = channel.sensor();
        this.bearing = wiring.bearingOf(sensor);
        this.channel = channel;
        this.health = wiring.health(channel);
        this.odometer = channel.odometer();
        this.seal = sensor.measures() == Measures.ROTATION;
        this.mmPerUnit = seal ? requireNonNull(bearing.diameterMm()) / 2 : 1;
        PartLimits parts = wiring.limits().bearing(bearing.id()).parts();
        this.allowed = seal ? parts.sealPath() : parts.slidePath();
        this.watch =
                wiring.watch(new AlertKey(AlertKind.WEAR_TRAVEL, bearing.id(), seal ? "seal" : "slide"), sensor.id());
        channel.listen(this);
    }

    @Override
    public void corrected(Correction correction) {
        odometer.correct(correction);
    }

    @Override
    public void live(Point point) {
        Restart reset = bearing.wearReset();
        long resetAt = reset == null ? 0 : reset.at().toEpochMilli();
        if (resetAt > odometer.resetAt && resetAt <= point.time()) {
            odometer.restart(resetAt);
        }
        Sensor sensor = channel.sensor();
        if (health.fault() == SensorFault.STUCK) {
            odometer.interrupt();
        } else {
            if (channel.wasRecalibratedBetween(odometer.lastTime(), point.time())) {
                odometer.interrupt();
            }
            odometer.add(point, sensor.deadbandMm() / mmPerUnit, channel.longestBridgedGap());
        }
        judge(point.time());
    }

    private double measuredM() {
        return odometer.path * mmPerUnit / 1000;
    }

    private double pathM() {
        return (seal ? bearing.initialSealPathM() : bearing.initialTravelM()) + measuredM();
    }

    private void judge(long time) {
        Limit limit = allowed;
        if (limit == null || pathM() < ADVISORY_SHARE * limit.range().max()) {
            watch.clear(time);
            return;
        }
        boolean used = pathM() >= limit.range().max();
        Severity severity = used ? Severity.WARNING : Severity.ADVISORY;
        double level = limit.range().max() * (used ? 1 : ADVISORY_SHARE);
        Stay stay = watch.openStay();
        // The path grows with every reading; once a day is enough to say so.
        if (stay == null || stay.current != severity || stay.limit != level || time / DAY_MS != stay.valueAt / DAY_MS) {
            watch.raise(new Breach(
                    severity, time, Math.rint(pathM() * 10) / 10, (double) time, level, () -> wording(limit)));
        }
    }

    boolean hasReadings() {
        return channel.hasReported();
    }

    Wear wear() {
        Double perYear = odometer.observedMillis < LEAST_FOR_A_RATE_MS
                ? null
                : measuredM() * Trend.HOURS_PER_YEAR * HourlySeries.HOUR_MS / (double) odometer.observedMillis;
        Double allowedM = allowed == null ? null : allowed.range().max();
        Double yearsLeft =
                allowedM == null || perYear == null || perYear == 0 ? null : Math.max(0, allowedM - pathM()) / perYear;
        return new Wear(Numbers.tidy(pathM()), perYear, allowedM, yearsLeft);
    }

    private Breach.Wording wording(Limit limit) {
        Wear wear = wear();
        return new Breach.Wording(
                limit.citation(),
                "m",
                Text.of(
                        "%s: its %s has covered at least %s m, %s %% of the %s m %s.%s This is a lower bound: movement between readings is not seen.",
                        "%s: Seine %s hat mindestens %s m zurückgelegt, %s %% der %s m, %s.%s Das ist eine Untergrenze: Bewegungen zwischen den Messwerten fehlen.",
                        Places.of(bearing),
                        seal ? new Text("seal", "Dichtung") : new Text("sliding surface", "Gleitfläche"),
                        Text.number(wear.pathM(), 0),
                        Math.floor(100 * wear.pathM() / limit.range().max()),
                        limit.range().max(),
                        seal
                                ? new Text("allowed for it", "die für sie zulässig sind")
                                : new Text("for which its material was tested", "für die ihr Werkstoff geprüft ist"),
                        outlook(wear)),
                seal
                        ? new Text(
                                "Look for elastomer squeezed out past the piston, and measure the tilting gap all round.",
                                "Auf Elastomer achten, das am Deckel austritt, und den Kippspalt ringsum messen.")
                        : new Text(
                                "Measure the sliding gap all round, and look for flakes of the pad and scratches on the sheet."
                                        + " The tested path is a yardstick, not a service limit.",
                                "Gleitspalt ringsum messen, auf Abrieb der Gleitscheibe und Riefen im Gleitblech achten."
                                        + " Der geprüfte Gleitweg ist ein Anhalt, keine Nutzungsgrenze."));
    }

    private static Text outlook(Wear wear) {
        if (wear.metresPerYear() == null) {
            return Text.NONE;
        }
        Text left = wear.yearsLeft() == null || wear.yearsLeft() == 0
                ? Text.NONE
                : Text.of(", which leaves %s", "; der Rest ist in %s aufgebraucht", Places.duration(wear.yearsLeft()));
        return Text.of(
                " It adds %s m a year%s.",
                " Jährlich kommen %s m hinzu%s.", Text.number(wear.metresPerYear(), 1), left);
    }
}

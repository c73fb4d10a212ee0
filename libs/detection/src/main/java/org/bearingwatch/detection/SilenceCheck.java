package org.bearingwatch.detection;

import org.bearingwatch.model.alert.AlertKind;
import org.bearingwatch.model.alert.Severity;
import org.bearingwatch.model.bridge.Bridge;
import org.bearingwatch.model.report.Text;

/** {@code sensor.silent} for one sensor: the only check that follows the wall clock. */
final class SilenceCheck {
    /** Old readings that keep arriving are a backlog, not silence. This also gives loggers time after a restart. */
    private static final long SETTLING_MS = 30_000;

    private static final double MINUTE_MS = 60_000;

    private final Bridge bridge;
    private final Channel channel;
    private final Watch watch;
    private final Standstill live = new Standstill();
    private final Standstill late = new Standstill();

    /** Tells whether a time has stopped advancing. */
    private static final class Standstill {
        private long seen = Long.MIN_VALUE;
        private long since;

        boolean hasLasted(long current, long now, long millis) {
            if (current != seen) {
                seen = current;
                since = now;
            }
            return now - since >= millis;
        }
    }

    SilenceCheck(Wiring wiring, Channel channel) {
        this.bridge = wiring.bridge();
        this.channel = channel;
        String id = channel.sensor().id();
        this.watch = wiring.watch(new AlertKey(AlertKind.SENSOR_SILENT, id, "silent"), id);
    }

    /** Returns whether anything that is stored has changed. */
    boolean check(long now) {
        long timeout = channel.silenceMillis();
        long heard = channel.lastHeard();
        boolean settled = live.hasLasted(heard, now, Math.min(timeout, SETTLING_MS));
        boolean overdue = now >= heard + timeout;
        boolean changed = endStalledUpload(now);
        if (!overdue && watch.isOpen()) {
            watch.clear(heard);
            return true;
        }
        if (overdue && settled && (!watch.isOpen() || channel.holdsJump() || isOutdated(heard))) {
            channel.releaseJump();
            double minutes = (double) (now - heard) / MINUTE_MS;
            watch.raise(new Breach(
                    Severity.WARNING,
                    heard + timeout,
                    Math.rint(minutes * 10) / 10,
                    (double) heard,
                    (double) timeout / MINUTE_MS,
                    () -> wording(heard)));
            return true;
        }
        return changed;
    }

    /** An upload of old readings does not end the silence, but the alert must name the newest of them. */
    private boolean isOutdated(long heard) {
        Stay stay = watch.openStay();
        return stay != null && (double) heard > stay.rank;
    }

    private boolean endStalledUpload(long now) {
        Point held = channel.heldLate();
        boolean stalled = held != null && late.hasLasted(held.time(), now, SETTLING_MS);
        if (stalled) {
            channel.endLateRun();
        }
        return stalled;
    }

    private Breach.Wording wording(long heard) {
        Text time = Places.time(bridge, heard);
        Text what = channel.hasReported()
                ? Text.of("has sent no reading newer than %s", "hat keinen neueren Messwert als vom %s gesendet", time)
                : Text.of(
                        "has sent nothing since it was registered on %s",
                        "hat seit seiner Anmeldung am %s nichts gesendet", time);
        return new Breach.Wording(
                "Bearingwatch: silence",
                "min",
                Text.of(
                        "%s %s. What it measures is unknown.",
                        "%s %s. Seine Messgröße ist unbekannt.", Places.of(bridge, channel.sensor()), what),
                new Text(
                        "Check the logger's power, clock and connection, then the sensor's cable. Look at the rejected"
                                + " readings too: it may be sending something that cannot be used.",
                        "Stromversorgung, Uhr und Verbindung des Loggers prüfen, dann das Sensorkabel. Auch die abgewiesenen"
                                + " Messwerte ansehen: Vielleicht sendet er Unbrauchbares."));
    }
}

package org.bearingwatch.detection;

import java.util.ArrayList;
import java.util.List;
import org.bearingwatch.detection.Threshold.Level;
import org.bearingwatch.detection.Threshold.Side;
import org.bearingwatch.model.alert.AlertKind;
import org.bearingwatch.model.alert.Severity;
import org.bearingwatch.model.bridge.Bearing;
import org.bearingwatch.model.bridge.BearingType;
import org.bearingwatch.model.bridge.Measures;
import org.bearingwatch.model.report.Text;
import org.bearingwatch.standards.Limit;
import org.bearingwatch.standards.limits.BearingLimits;
import org.bearingwatch.standards.limits.MovementLimits;

/** {@code movement.design} and {@code movement.capacity}, along and across the bridge. */
final class MovementChecks {
    private static final double MARGIN_MM = 2;

    private final Wiring wiring;
    private final Channel channel;
    private final Bearing bearing;
    private final boolean along;

    private MovementChecks(Wiring wiring, Channel channel, boolean along) {
        this.wiring = wiring;
        this.channel = channel;
        this.bearing = wiring.bearingOf(channel.sensor());
        this.along = along;
    }

    static void install(Wiring wiring) {
        wiring.measuring(Measures.DISPLACEMENT).forEach(channel -> new MovementChecks(wiring, channel, true).listen());
        wiring.measuring(Measures.TRANSVERSE_DISPLACEMENT)
                .forEach(channel -> new MovementChecks(wiring, channel, false).listen());
    }

    private void listen() {
        BearingLimits both = wiring.limits().bearing(bearing.id());
        MovementLimits limits = along ? both.along() : both.across();
        if (limits == null) {
            return;
        }
        if (limits.designAlert() != null) {
            check(
                    AlertKind.MOVEMENT_DESIGN,
                    List.of(Level.beyond(Severity.WARNING, limits.designAlert())),
                    this::design);
        }
        Limit installed = limits.installed();
        if (installed != null) {
            List<Level> levels = new ArrayList<>(List.of(Level.atOrBeyond(Severity.CRITICAL, installed)));
            if (limits.capacityWarning() != null) {
                levels.add(Level.beyond(Severity.WARNING, limits.capacityWarning()));
            }
            check(AlertKind.MOVEMENT_CAPACITY, levels, (side, level, value) -> capacity(side, level, value, installed));
        }
    }

    private void check(AlertKind kind, List<Level> levels, Threshold.Phrasing phrasing) {
        // A bearing that moves a few millimetres in all could never get 2 mm back inside.
        double margin = Math.min(
                MARGIN_MM, levels.get(levels.size() - 1).limit().range().span() / 10);
        AlertKey key = new AlertKey(kind, bearing.id(), along ? "along" : "across");
        wiring.thresholds(key, channel.sensor().id(), levels, margin, phrasing).forEach(channel::listen);
    }

    private Breach.Wording design(Side side, Level level, double value) {
        double limit = side.of(level.limit().range());
        return new Breach.Wording(
                level.limit().citation(),
                "mm",
                Text.of(
                        "%s, %s mm beyond its %s of %s mm.",
                        "%s, %s mm jenseits seines %s von %s mm.",
                        reached(side, value),
                        side.excess(value, limit),
                        bearing.type() == BearingType.FIXED
                                ? new Text("play", "Spiels")
                                : new Text("design movement", "Bemessungswegs"),
                        Text.signed(limit)),
                new Text(
                        "Read the position on site and compare it with the sensor. Check whether the pier or abutment has"
                                + " moved or tilted, and whether the fixed bearing still holds.",
                        "Lagerstellung vor Ort ablesen und mit dem Sensor vergleichen. Prüfen, ob sich Pfeiler oder Widerlager"
                                + " verschoben oder geneigt haben und ob das Festlager noch hält."));
    }

    private Breach.Wording capacity(Side side, Level level, double value, Limit installed) {
        double end = side.of(installed.range());
        double left = -side.excess(value, end);
        Text where = left > 0
                ? Text.of(
                        ", %s mm from the end of its travel at %s mm. The reserve begins at %s mm.",
                        ", %s mm vor dem Ende seines Verschiebewegs bei %s mm. Die Reserve beginnt bei %s mm.",
                        left,
                        Text.signed(end),
                        Text.signed(side.of(level.limit().range())))
                : Text.of(
                        ", at or beyond the end of its travel at %s mm.",
                        ", am Ende seines Verschiebewegs bei %s mm oder darüber hinaus.", Text.signed(end));
        Text urgency = left > 0
                ? new Text("Measure the travel that is left. ", "Restlichen Verschiebeweg messen. ")
                : new Text(
                        "Go there now, and have an engineer decide on traffic. ",
                        "Sofort hinfahren und ingenieurmäßig über den Verkehr entscheiden lassen. ");
        return new Breach.Wording(
                level.limit().citation(), "mm", reached(side, value).then(where), urgency.then(whatToLookAt()));
    }

    private Text reached(Side side, double value) {
        Text direction = side == Side.MIN
                ? new Text("deck contracted", "Überbau verkürzt")
                : new Text("deck expanded", "Überbau gedehnt");
        return Text.of(
                "%s reached %s mm (%s)",
                "%s erreichte %s mm (%s)",
                Places.of(bearing),
                Text.signed(value),
                along ? direction : new Text("across the bridge", "quer zur Brücke"));
    }

    private Text whatToLookAt() {
        return switch (bearing.type()) {
            case SLIDING, POT, SPHERICAL ->
                new Text(
                        "Check that the sliding sheet still covers the whole pad, and look for contact at guides and stops.",
                        "Prüfen, ob das Gleitblech die Gleitscheibe noch ganz überdeckt, und auf Kontakt an Führungen und Anschlägen achten.");
            case ROLLER ->
                new Text(
                        "Check how far the roller is from the edge of its plate, and that it is not skewed.",
                        "Abstand der Rolle vom Plattenrand prüfen und auf Schiefstellung achten.");
            case ELASTOMERIC ->
                new Text(
                        "Look for cracks, lifted edges and a pad that has slipped.",
                        "Auf Risse, klaffende Ränder und ein verrutschtes Kissen achten.");
            case FIXED ->
                new Text(
                        "Look for sheared bolts and cracks in the plinth.",
                        "Auf abgescherte Schrauben und Risse im Lagersockel achten.");
            case JOINT ->
                new Text(
                        "Check the gap for contact or overstretch, and the seals and anchors for damage.",
                        "Fugenspalt auf Kontakt oder Überdehnung prüfen, Dichtprofile und Verankerung auf Schäden.");
        };
    }
}

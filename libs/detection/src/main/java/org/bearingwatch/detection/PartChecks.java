package org.bearingwatch.detection;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.bearingwatch.detection.Threshold.Level;
import org.bearingwatch.detection.Threshold.Side;
import org.bearingwatch.model.alert.AlertKind;
import org.bearingwatch.model.alert.Severity;
import org.bearingwatch.model.bridge.Bearing;
import org.bearingwatch.model.bridge.Measures;
import org.bearingwatch.model.report.Text;
import org.bearingwatch.standards.Limit;
import org.bearingwatch.standards.limits.PartLimits;

/** {@code elastomer.shear}, {@code rotation.capacity}, {@code sliding.gap} and {@code temperature.material}. */
final class PartChecks {
    private static final double STRAIN_MARGIN = 0.03;
    private static final double ROTATION_MARGIN_SHARE = 0.03;
    private static final double GAP_MARGIN_MM = 0.05;
    private static final double TEMPERATURE_MARGIN_K = 1;

    private final Wiring wiring;
    private final Bearing bearing;
    private final PartLimits limits;

    private PartChecks(Wiring wiring, Bearing bearing) {
        this.wiring = wiring;
        this.bearing = bearing;
        this.limits = wiring.limits().bearing(bearing.id()).parts();
    }

    static void install(Wiring wiring) {
        for (Bearing bearing : wiring.bridge().bearings()) {
            PartChecks checks = new PartChecks(wiring, bearing);
            checks.shear();
            wiring.measuring(Measures.ROTATION, bearing).forEach(checks::rotation);
            wiring.measuring(Measures.SLIDING_GAP, bearing).forEach(checks::gap);
            wiring.measuring(Measures.BEARING_TEMPERATURE, bearing).forEach(checks::temperature);
        }
    }

    /** Each direction is checked alone as well, so that one dead sensor does not blind the check. */
    private void shear() {
        Double thickness = bearing.elastomerThicknessMm();
        if (thickness == null || limits.shearCapacity() == null || limits.shearWarning() == null) {
            return;
        }
        List<Level> levels = List.of(
                Level.beyond(Severity.CRITICAL, limits.shearCapacity()),
                Level.beyond(Severity.WARNING, limits.shearWarning()));
        Function<String, Threshold> threshold = source -> new Threshold(
                wiring.watch(key(AlertKind.ELASTOMER_SHEAR, "strain-max"), source),
                Side.MAX,
                levels,
                STRAIN_MARGIN,
                (side, level, strain) -> wording(
                        level,
                        Text.of(
                                "is sheared by %s mm, which is %s of its %s mm of elastomer. The limit is %s.",
                                "ist um %s mm verformt, das %s-Fache seiner %s mm Elastomer. Der Grenzwert ist %s.",
                                Text.number(strain * thickness, 1),
                                strain,
                                thickness,
                                level.limit().range().max()),
                        new Text(
                                "Measure how far the top of the pad is offset from its bottom, along and across. Look for"
                                        + " cracks, lifted edges and a pad that has slipped.",
                                "Versatz zwischen Ober- und Unterseite des Kissens längs und quer messen. Auf Risse,"
                                        + " klaffende Ränder und ein verrutschtes Kissen achten.")));
        List<Channel> along = wiring.measuring(Measures.DISPLACEMENT, bearing);
        List<Channel> across = wiring.measuring(Measures.TRANSVERSE_DISPLACEMENT, bearing);
        Stream.concat(along.stream(), across.stream())
                .forEach(channel -> channel.listen(
                        threshold.apply(channel.sensor().id()).of(value -> Math.abs(value) / thickness)));
        for (Channel x : along) {
            for (Channel y : across) {
                wiring.pair(
                        "shear",
                        x,
                        y,
                        (a, b) -> Math.hypot(a, b) / thickness,
                        List.of(threshold.apply(Wiring.source(x, y))));
            }
        }
    }

    private void rotation(Channel channel) {
        Limit capacity = limits.rotationCapacity();
        if (capacity == null) {
            return;
        }
        List<Level> levels = new ArrayList<>(List.of(Level.atOrBeyond(Severity.CRITICAL, capacity)));
        if (limits.rotationWarning() != null) {
            levels.add(Level.beyond(Severity.WARNING, limits.rotationWarning()));
        }
        Threshold.Phrasing phrasing = (side, level, value) -> wording(
                level,
                Text.of(
                        "has rotated to %s rad, %s its capacity of %s rad.",
                        "ist um %s rad verdreht, %s seines Drehvermögens von %s rad.",
                        Text.number(value, 4),
                        level.severity() == Severity.CRITICAL
                                ? new Text("at or beyond", "an oder jenseits der Grenze")
                                : new Text("into the reserve of", "in der Reserve"),
                        Text.number(side.of(capacity.range()), 4)),
                new Text(
                        "Measure the tilting gap all round, and look for steel touching steel and for a support that has settled.",
                        "Kippspalt ringsum messen, auf Kontakt Stahl auf Stahl und auf Setzungen achten."));
        double margin = ROTATION_MARGIN_SHARE * capacity.range().max();
        wiring.thresholds(
                        key(AlertKind.ROTATION_CAPACITY, "rotation"),
                        channel.sensor().id(),
                        levels,
                        margin,
                        phrasing)
                .forEach(channel::listen);
    }

    private void gap(Channel channel) {
        channel.listen(new Threshold(
                wiring.watch(
                        key(AlertKind.SLIDING_GAP, "gap-min"), channel.sensor().id()),
                Side.MIN,
                List.of(
                        Level.beyond(Severity.CRITICAL, limits.gapCritical()),
                        Level.beyond(Severity.WARNING, limits.gapWarning()),
                        Level.beyond(Severity.ADVISORY, limits.gapAdvisory())),
                GAP_MARGIN_MM,
                (side, level, value) -> wording(
                        level,
                        Text.of(
                                "has a sliding gap of %s mm, below %s mm: the pad is wearing down.",
                                "hat einen Gleitspalt von %s mm, weniger als %s mm: Die Gleitscheibe verschleißt.",
                                value,
                                level.limit().range().min()),
                        gapAdvice(level.severity()))));
    }

    private static Text gapAdvice(Severity severity) {
        return new Text(
                        "Measure the gap all round with a feeler gauge. ",
                        "Gleitspalt ringsum mit der Fühlerlehre messen. ")
                .then(
                        switch (severity) {
                            case ADVISORY ->
                                new Text("Inspect it every year from now on.", "Ab jetzt jährlich prüfen.");
                            case WARNING ->
                                new Text("Plan to replace the pad.", "Austausch der Gleitscheibe einplanen.");
                            case CRITICAL ->
                                new Text(
                                        "Act now: steel is about to slide on steel.",
                                        "Sofort handeln: Bald gleitet Stahl auf Stahl.");
                        });
    }

    private void temperature(Channel channel) {
        Limit limit = limits.materialTemperature();
        if (limit == null) {
            return;
        }
        Threshold.Phrasing phrasing = (side, level, value) -> wording(
                level,
                Text.of(
                        "reached %s °C, %s the %s °C for which its materials are made.",
                        "erreichte %s °C, %s den %s °C, für die seine Werkstoffe ausgelegt sind.",
                        Text.signed(value),
                        side.beyond(),
                        Text.signed(side.of(limit.range()))),
                side == Side.MIN
                        ? new Text(
                                "Cold raises friction and stiffness: look for cracks at the anchors and the plinth.",
                                "Kälte erhöht Reibung und Steifigkeit: auf Risse an Verankerung und Lagersockel achten.")
                        : new Text(
                                "Heat softens the pad: look for material squeezed out, and for a source of heat nearby.",
                                "Hitze erweicht den Werkstoff: auf herausgequetschtes Material und eine Wärmequelle in der Nähe achten."));
        List<Level> levels = List.of(Level.beyond(Severity.WARNING, limit));
        wiring.thresholds(
                        key(AlertKind.TEMPERATURE_MATERIAL, "material"),
                        channel.sensor().id(),
                        levels,
                        TEMPERATURE_MARGIN_K,
                        phrasing)
                .forEach(channel::listen);
    }

    private Breach.Wording wording(Level level, Text whatHappened, Text advice) {
        return new Breach.Wording(
                level.limit().citation(),
                level.limit().unit(),
                Text.join(" ", List.of(Places.of(bearing), whatHappened)),
                advice);
    }

    private AlertKey key(AlertKind kind, String aspect) {
        return new AlertKey(kind, bearing.id(), aspect);
    }
}

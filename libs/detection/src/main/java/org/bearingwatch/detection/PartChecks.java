package org.bearingwatch.detection;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.bearingwatch.detection.Threshold.Level;
import org.bearingwatch.detection.Threshold.Side;
import org.bearingwatch.model.Numbers;
import org.bearingwatch.model.alert.AlertKind;
import org.bearingwatch.model.alert.Severity;
import org.bearingwatch.model.bridge.Bearing;
import org.bearingwatch.model.bridge.Measures;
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
                        "is sheared by %s mm, which is %s of its %s mm of elastomer. The limit is %s."
                                .formatted(
                                        Numbers.plain(strain * thickness, 1),
                                        Numbers.plain(strain),
                                        Numbers.plain(thickness),
                                        Numbers.plain(level.limit().range().max())),
                        "Measure how far the top of the pad is offset from its bottom, along and across. Look for"
                                + " cracks, lifted edges and a pad that has slipped."));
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
                "has rotated to %s rad, %s its capacity of %s rad."
                        .formatted(
                                Numbers.plain(value, 4),
                                level.severity() == Severity.CRITICAL ? "at or beyond" : "into the reserve of",
                                Numbers.plain(side.of(capacity.range()), 4)),
                "Measure the tilting gap all round, and look for steel touching steel and for a support that has settled.");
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
                        "has a sliding gap of %s mm, below %s mm: the pad is wearing down."
                                .formatted(
                                        Numbers.plain(value),
                                        Numbers.plain(level.limit().range().min())),
                        "Measure the gap all round with a feeler gauge. "
                                + switch (level.severity()) {
                                    case ADVISORY -> "Inspect it every year from now on.";
                                    case WARNING -> "Plan to replace the pad.";
                                    case CRITICAL -> "Act now: steel is about to slide on steel.";
                                })));
    }

    private void temperature(Channel channel) {
        Limit limit = limits.materialTemperature();
        if (limit == null) {
            return;
        }
        Threshold.Phrasing phrasing = (side, level, value) -> wording(
                level,
                "reached %s °C, %s the %s °C for which its materials are made."
                        .formatted(
                                Numbers.signed(value),
                                side == Side.MIN ? "below" : "above",
                                Numbers.signed(side.of(limit.range()))),
                side == Side.MIN
                        ? "Cold raises friction and stiffness: look for cracks at the anchors and the plinth."
                        : "Heat softens the pad: look for material squeezed out, and for a source of heat nearby.");
        List<Level> levels = List.of(Level.beyond(Severity.WARNING, limit));
        wiring.thresholds(
                        key(AlertKind.TEMPERATURE_MATERIAL, "material"),
                        channel.sensor().id(),
                        levels,
                        TEMPERATURE_MARGIN_K,
                        phrasing)
                .forEach(channel::listen);
    }

    private Breach.Wording wording(Level level, String whatHappened, String advice) {
        return new Breach.Wording(
                level.limit().citation(), level.limit().unit(), Places.of(bearing) + " " + whatHappened, advice);
    }

    private AlertKey key(AlertKind kind, String aspect) {
        return new AlertKey(kind, bearing.id(), aspect);
    }
}

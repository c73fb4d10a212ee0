package org.bearingwatch.assessment;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Optional;
import org.bearingwatch.model.Numbers;
import org.bearingwatch.model.member.Cantilever;
import org.bearingwatch.model.member.CantileverShape;
import org.bearingwatch.model.member.RootForces;
import org.bearingwatch.model.member.SpreadMethod;
import org.bearingwatch.model.report.Text;
import org.bearingwatch.standards.b88.BarrierLoad;
import org.bearingwatch.standards.b88.HandCantilever;

/** A cantilever's forces by the chosen hand method, with their working. */
record HandForces(HandCantilever cantilever, SpreadMethod method) {
    static Optional<HandForces> of(Cantilever slab) {
        return Optional.ofNullable(slab.shape())
                .map(shape -> new HandForces(
                        new HandCantilever(shape, slab.rootThicknessMm(), BarrierLoad.of(slab.barrier())),
                        requireNonNullElse(slab.spread(), SpreadMethod.ENVELOPE)));
    }

    static Text name(SpreadMethod method) {
        return switch (method) {
            case ENVELOPE -> new Text("Envelope", "Einhüllende");
            case DEGREES_45 -> Text.same("45°");
            case DAFSTB -> Text.same("DAfStb 1991");
            case BAST -> Text.same("BASt");
            case ROMBACH -> new Text("Rombach and Velasco", "Rombach und Velasco");
        };
    }

    /** Whether the barrier stands on the cantilever. */
    boolean applies() {
        return Numbers.tidy(cantilever.leverM()) >= 0;
    }

    RootForces forces() {
        return cantilever.forces(method);
    }

    Text origin() {
        return Text.of(
                "Spread: %s, from t_y = %s m, an input since Bild 18 is not at hand",
                "Lastausbreitung: %s, ab t_y = %s m; eine Eingabe, da Bild 18 nicht vorliegt",
                name(method),
                cantilever.shape().loadLengthM());
    }

    Text moment() {
        BarrierLoad load = cantilever.load();
        HandCantilever.Widths widths = cantilever.widths(method);
        return Text.formula(
                "m = m_g + V · x / d_m + H · z / e_m = %s + %s · %s / %s + %s · %s / %s = %s kNm/m",
                cantilever.permanent().momentKNmPerM(),
                load.verticalKN(),
                fine(cantilever.leverM()),
                fine(widths.momentM()),
                load.horizontalKN(),
                fine(cantilever.heightM()),
                fine(widths.horizontalMomentM()),
                forces().momentKNmPerM());
    }

    Text shear() {
        return Text.formula(
                "v = v_g + V / d_v = %s + %s / %s = %s kN/m",
                cantilever.permanent().shearKNPerM(),
                cantilever.load().verticalKN(),
                fine(cantilever.widths(method).shearM()),
                forces().shearKNPerM());
    }

    Text normal() {
        return Text.formula(
                "n = H / e_n = %s / %s = %s kN/m",
                cantilever.load().horizontalKN(), fine(cantilever.widths(method).normalM()), forces().normalKNPerM());
    }

    private static Text fine(double value) {
        return Text.number(value, 3);
    }

    /** How the widths and the permanent loads come about. */
    List<Text> notes() {
        CantileverShape shape = cantilever.shape();
        List<Text> weights = cantilever.weights().stream()
                .map(weight -> Text.formula("%s kN/m · %s m", weight.loadKNPerM(), weight.leverM()))
                .toList();
        return List.of(
                Text.of(
                        "V acts x = %s m from the root, where the slab is h = %s m thick; H acts z = %s m above the root's middle. t_y = %s m, l = %s m.",
                        "V wirkt x = %s m vom Anschnitt, wo die Platte h = %s m dick ist; H wirkt z = %s m über dessen Mitte. t_y = %s m, l = %s m.",
                        fine(cantilever.leverM()),
                        fine(cantilever.loadedThicknessM()),
                        fine(cantilever.heightM()),
                        shape.loadLengthM(),
                        shape.lengthM()),
                Text.of(
                        "Widths d_m and d_v. %s",
                        "Breiten d_m und d_v. %s",
                        Text.formula(
                                "45°: t_y + 2 x; t_y + 2 x. DAfStb: t_y + 1.5 x; t_y + 0.3 x. BASt: t_y + 2 x; t_y + 2 x · tan 35°. Rombach: 0.78 + 0.82 l + 0.9 x; 0.6 + 0.95 h + 1.15 x.")),
                Text.of(
                        "H spreads over e_m = e_n = 0.5 + 2 (l − x) + 2 l = %s m. The envelope takes the narrowest d_m and d_v, and divides e_m by %s and e_n by %s to cover the finite elements of Table 13.",
                        "H verteilt sich auf e_m = e_n = 0,5 + 2 (l − x) + 2 l = %s m. Die Einhüllende nimmt die kleinsten d_m und d_v und teilt e_m durch %s und e_n durch %s, um die FE-Ergebnisse der Tabelle 13 abzudecken.",
                        cantilever.horizontalWidthM(),
                        HandCantilever.MOMENT_PEAK,
                        HandCantilever.NORMAL_PEAK),
                Text.of(
                        "Every row includes slab, cap, surfacing, barrier and edge, with concrete at %s and surfacing at %s kN/m³: %s.",
                        "Jede Zeile enthält Platte, Kappe, Belag, Schutzeinrichtung und Rand, mit Beton zu %s und Belag zu %s kN/m³: %s.",
                        HandCantilever.CONCRETE_KN_PER_M3,
                        HandCantilever.SURFACING_KN_PER_M3,
                        Text.join(" + ", weights)));
    }
}

package org.bearingwatch.assessment;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.bearingwatch.model.bridge.Bearing;
import org.bearingwatch.model.bridge.BearingType;
import org.bearingwatch.model.bridge.Measures;
import org.bearingwatch.model.bridge.SlidingMaterial;
import org.bearingwatch.model.report.Basis;
import org.bearingwatch.model.report.Check;
import org.bearingwatch.model.report.Text;
import org.bearingwatch.model.structure.Action;
import org.bearingwatch.model.structure.Elastomer;
import org.bearingwatch.standards.Grade;
import org.bearingwatch.standards.Limit;
import org.bearingwatch.standards.en1337.En1337Part2;
import org.bearingwatch.standards.en1337.En1337Part3;
import org.bearingwatch.standards.en1337.LaminatedPad;

/** The pad that carries the load: a sliding material by EN 1337-2, or a laminated elastomer by EN 1337-3. */
final class PadChecks {
    static final Missing NO_PAD = Missing.fields("bearings[].design.elastomer");

    private static final Text LARGER_PAD = new Text(
            "Restrict traffic to the class that is carried, or fit a larger pad.",
            "Verkehr auf die getragene Klasse beschränken oder ein größeres Lager einbauen.");
    private static final Rule PRESSURE = Rule.named(
                    "sliding.pressure", "Pressure on the sliding material", "Pressung des Gleitwerkstoffs")
            .from("EN 1337-2 §6.8.3", Grade.C)
            .under(Basis.FACTORED)
            .by("N / A ≤ k_T · f_k / γ_m", "MPa")
            .orElse(LARGER_PAD);
    private static final Rule TOTAL_STRAIN = Rule.named(
                    "elastomer.total-strain", "Total strain of the elastomer", "Gesamtverformung des Elastomers")
            .from("EN 1337-3 §5.3.3", Grade.B)
            .under(Basis.FACTORED)
            .by("ε_c + ε_q + ε_α ≤ 7", "")
            .orElse(LARGER_PAD);
    private static final Rule SHEAR = Rule.named(
                    "elastomer.shear-strain", "Shear strain of the elastomer", "Schubverformung des Elastomers")
            .under(Basis.FACTORED)
            .by("√(v_x² + v_y²) / T ≤ ε_q,max", "")
            .orElse(
                    "Jack the deck to relax the pad, or fit a thicker one.",
                    "Überbau anheben, um das Lager zu entspannen, oder ein höheres einbauen.");
    private static final Text ANCHOR = new Text("Anchor the pad against slipping.", "Lager gegen Gleiten sichern.");
    private static final Rule SLIP = Rule.named(
                    "elastomer.slip", "Slipping of the pad", "Gleitsicherheit des Elastomerlagers")
            .from("EN 1337-3 §5.3.3.6", Grade.B)
            .under(Basis.FACTORED)
            .by("S ≤ (0.1 + 1.5 K_f / σ_m) · N_min", "kN")
            .orElse(ANCHOR);
    private static final Rule LEAST_PRESSURE = Rule.named(
                    "elastomer.least-pressure", "Least permanent pressure", "Mindestpressung")
            .from("EN 1337-3 §5.3.3.6", Grade.B)
            .under(Basis.SERVICE)
            .by("3 MPa ≤ G / A_r", "MPa")
            .orElse(ANCHOR);

    private final Facts facts;
    private final Loaded loaded;
    private final Bearing bearing;

    PadChecks(Facts facts, Loaded loaded) {
        this.facts = facts;
        this.loaded = loaded;
        this.bearing = loaded.bearing();
    }

    static Optional<LaminatedPad> unsheared(Bearing bearing) {
        Elastomer pad = Facts.design(bearing).elastomer();
        Double thickness = bearing.elastomerThicknessMm();
        return pad == null || thickness == null
                ? Optional.empty()
                : Optional.of(new LaminatedPad(pad, thickness, 0, 0));
    }

    List<Check> all() {
        List<Check> checks = new ArrayList<>();
        if (facts.limits().bearing(bearing.id()).parts().slidePath() != null) {
            checks.add(slidingPressure());
        }
        Optional<LaminatedPad> pad = unsheared(bearing);
        if (pad.isPresent()) {
            checks.addAll(elastomer(pad.get()));
        } else if (bearing.type() == BearingType.ELASTOMERIC) {
            Stream.of(TOTAL_STRAIN, SHEAR.from(En1337Part3.SHEAR_STRAIN), SLIP, LEAST_PRESSURE)
                    .forEach(rule -> checks.add(loaded.lacking(rule, bearing.id(), NO_PAD)));
        }
        return checks;
    }

    private Check slidingPressure() {
        Double diameter = loaded.design().slidingDiameterMm();
        if (bearing.slidingMaterial() == SlidingMaterial.UHMWPE) {
            return PRESSURE.lacking(
                    bearing.id(),
                    Missing.method(
                            "UHMWPE's approval",
                            "the strength of UHMWPE is in its maker's approval.",
                            "die Festigkeit von UHMWPE steht in der Zulassung des Herstellers."));
        }
        if (diameter == null) {
            return loaded.lacking(PRESSURE, bearing.id(), Missing.fields("bearings[].design.slidingDiameterMm"));
        }
        // A few mild months of readings must not stand in for the hottest day.
        double hottest = DoubleStream.concat(
                        DoubleStream.of(
                                facts.limits().temperature().service().range().max()),
                        facts.extremes(Measures.BEARING_TEMPERATURE, bearing).mapToDouble(Facts.Observation::value))
                .max()
                .orElseThrow();
        double share = En1337Part2.strengthShare(hottest);
        double strength = share * En1337Part2.PTFE_STRENGTH_MPA / En1337Part2.MATERIAL_FACTOR;
        double area = Math.PI * diameter * diameter / 4;
        return loaded.check(PRESSURE, any -> true, combination -> {
            Combination.Sum force = combination.greatestVertical();
            return Outcome.of(
                    1000 * force.value() / area,
                    strength,
                    force.text(),
                    Text.formula("A = π · %s² / 4 = %s mm²", diameter, Text.number(area, 0)),
                    Text.formula("k_T(%s °C) · f_k / γ_m = %s · 90 / 1.4 = %s MPa", hottest, share, strength));
        });
    }

    private List<Check> elastomer(LaminatedPad pad) {
        Predicate<Combination> cases = combination -> !combination.isImpact();
        Limit shear = requireNonNullElse(
                facts.limits().bearing(bearing.id()).parts().shearCapacity(), En1337Part3.SHEAR_STRAIN);
        Double rotation = loaded.design().rotationRad();
        List<Check> checks = new ArrayList<>();
        checks.add(
                rotation == null
                        ? loaded.lacking(TOTAL_STRAIN, bearing.id(), Missing.fields("bearings[].design.rotationRad"))
                        : loaded.check(
                                TOTAL_STRAIN,
                                cases,
                                combination -> totalStrain(
                                        pad, combination, Math.max(rotation, ConditionChecks.LEAST_ROTATION_RAD))));
        checks.add(loaded.check(SHEAR.from(shear), cases, combination -> {
            LaminatedPad sheared = sheared(pad, combination);
            Text strain = Text.formula(
                    "ε_q = √(%s² + %s²) / %s", sheared.alongMm(), sheared.acrossMm(), sheared.thicknessMm());
            return Outcome.of(sheared.shearStrain(), shear.range().max(), strain)
                    .after(shearing(sheared, combination));
        }));
        if (!pad.pad().anchored() && bearing.type() == BearingType.ELASTOMERIC) {
            checks.add(loaded.check(SLIP, cases, combination -> slip(sheared(pad, combination), combination)));
            // The largest area gives the least pressure.
            double permanent = loaded.loading()
                    .sum(Action.PERMANENT, force -> force.verticalKN().min());
            checks.add(loaded.judge(
                    LEAST_PRESSURE,
                    bearing.id(),
                    Outcome.of(
                            LaminatedPad.LEAST_PERMANENT_PRESSURE_MPA,
                            1000 * permanent / pad.areaMm2(),
                            Text.of(
                                    "%s kN / %s mm², unsheared",
                                    "%s kN / %s mm², unverformt",
                                    Text.number(permanent, 1),
                                    Text.number(pad.areaMm2(), 0)))));
        }
        return checks;
    }

    /** The restoring force is among the forces, so the movement comes back out of them. A guide takes its own direction. */
    private LaminatedPad sheared(LaminatedPad pad, Combination combination) {
        double along =
                bearing.type() == BearingType.FIXED ? 0 : combination.along().value();
        double across = DeckModel.isGuided(bearing) ? 0 : combination.across().value();
        return new LaminatedPad(
                pad.pad(), pad.thicknessMm(), along / pad.stiffnessKNPerMm(), across / pad.stiffnessKNPerMm());
    }

    private static List<Text> shearing(LaminatedPad pad, Combination combination) {
        return List.of(
                combination.along().text(),
                combination.across().text(),
                Text.formula(
                        "v = V / (A · G / T) = V / %s kN/mm: v_x = %s mm, v_y = %s mm",
                        Text.number(pad.stiffnessKNPerMm(), 3), pad.alongMm(), pad.acrossMm()));
    }

    private static Text reducedArea(LaminatedPad pad) {
        return Text.formula(
                "A_r = %s · (1 − %s / %s − %s / %s) = %s mm²",
                Text.number(pad.areaMm2(), 0),
                pad.alongMm(),
                pad.pad().alongMm(),
                pad.acrossMm(),
                pad.pad().acrossMm(),
                Text.number(pad.reducedAreaMm2(), 0));
    }

    private Outcome totalStrain(LaminatedPad unsheared, Combination combination, double rotation) {
        LaminatedPad pad = sheared(unsheared, combination);
        Combination.Sum force = combination.greatestVertical();
        if (pad.reducedAreaMm2() == 0) {
            return Outcome.of(Double.POSITIVE_INFINITY, LaminatedPad.TOTAL_STRAIN, reducedArea(pad))
                    .after(shearing(pad, combination));
        }
        double compression = pad.compressionStrain(force.value());
        double tilting = pad.rotationStrain(rotation);
        return Outcome.of(
                        compression + pad.shearStrain() + tilting,
                        LaminatedPad.TOTAL_STRAIN,
                        reducedArea(pad),
                        force.text(),
                        Text.formula(
                                "ε_c = 1.5 · N / (G · A_r · S) = 1.5 · %s N / (%s · %s · %s) = %s",
                                Text.number(1000 * force.value(), 0),
                                pad.pad().shearModulusMPa(),
                                Text.number(pad.reducedAreaMm2(), 0),
                                pad.shapeFactor(),
                                compression),
                        Text.formula("ε_q = v / T = %s", pad.shearStrain()),
                        Text.formula(
                                "ε_α = a′² · α / (2 · t · T) = %s² · %s / (2 · %s · %s) = %s",
                                pad.pad().alongMm(),
                                Text.number(rotation, 4),
                                pad.pad().layerMm(),
                                pad.thicknessMm(),
                                tilting))
                .after(shearing(pad, combination));
    }

    private static Outcome slip(LaminatedPad pad, Combination combination) {
        Combination.Sum least = combination.leastVertical();
        double force = Math.hypot(pad.alongMm(), pad.acrossMm()) * pad.stiffnessKNPerMm();
        double resistance = pad.slipResistanceKN(least.value());
        Text sum = least.value() <= 0
                ? new Text("It lifts off, so there is no friction", "Es hebt ab, daher keine Reibung")
                : Text.formula(
                        "0.1 · %s + 1.5 · %s · %s / 1000 = %s kN",
                        Text.number(least.value(), 1),
                        pad.contactFactor(),
                        Text.number(pad.reducedAreaMm2(), 0),
                        Text.number(resistance, 1));
        return Outcome.of(force, resistance, reducedArea(pad), least.text(), sum)
                .after(shearing(pad, combination));
    }
}

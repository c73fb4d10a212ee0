package org.bearingwatch.assessment;

import static org.bearingwatch.assessment.SteelChecks.rule;

import java.util.List;
import java.util.stream.Stream;
import org.bearingwatch.assessment.LoadedMember.Effects;
import org.bearingwatch.model.member.BearingPart;
import org.bearingwatch.model.member.Rolling;
import org.bearingwatch.model.member.SlidingJoint;
import org.bearingwatch.model.report.Basis;
import org.bearingwatch.model.report.Check;
import org.bearingwatch.model.report.Text;
import org.bearingwatch.standards.Grade;
import org.bearingwatch.standards.din1073.BearingParts;
import org.bearingwatch.standards.din1073.Din1073;

/** DIN 1073 Table 8 and §5.5: the parts of steel bearings and hinges. */
final class BearingPartChecks {
    private static final Rule HERTZ =
            rule("part.hertz", "Hertz pressure", "Hertzsche Pressung", "Table 8", "p ≤ zul p");
    private static final Rule COMPRESSION =
            rule("part.compression", "Compression of the part", "Druck im Lagerteil", "Table 8", "σ = |N| / A ≤ zul σ");
    private static final Rule BENDING = rule(
            "part.bending",
            "Bending of the part",
            "Biegung des Lagerteils",
            "Table 8",
            "σ = N / A ± (|M| + |N| · e) / W ≤ zul σ");
    private static final Rule PIN = rule(
            "part.pin",
            "Bearing of the pin",
            "Lochleibung des Gelenkbolzens",
            "Table 8",
            "σ_l = √(N² + Q²) / (d · l) ≤ zul σ_l");
    private static final Rule SLIDING = Rule.named("part.sliding", "Safety against sliding", "Gleitsicherheit")
            .from("DIN 1073:1974 §5.5", Grade.A)
            .under(Basis.SERVICE)
            .by("1.5 · H ≤ μ · N + D", "kN")
            .orElse(
                    "Look for signs of slipping, and have dowels or ribs added.",
                    "Auf Gleitspuren prüfen und Dollen oder Rippen ergänzen lassen.");

    private final LoadedMember loaded;
    private final BearingPart part;

    BearingPartChecks(LoadedMember loaded, BearingPart part) {
        this.loaded = loaded;
        this.part = part;
    }

    List<Check> all() {
        return Stream.of(
                        Stream.ofNullable(part.rolling()).map(this::hertz),
                        Stream.ofNullable(part.areaMm2()).map(this::compression),
                        Stream.ofNullable(part.sectionModulusCm3()).map(this::bending),
                        Stream.ofNullable(part.pinAreaMm2()).map(this::pin))
                .flatMap(checks -> checks)
                .toList();
    }

    private Check hertz(Rolling rolling) {
        Double length = rolling.lengthMm();
        double modulus = BearingParts.modulus(part.material());
        double radius = BearingParts.radiusMm(rolling);
        return loaded.judge(HERTZ, loaded.worstInSteel(Effects.NORMAL_AND_SHEAR, (column, forces) -> {
            double each = Math.max(0, -forces.normal()) / rolling.count();
            return Outcome.of(
                    BearingParts.pressure(rolling, part.material(), -forces.normal()),
                    BearingParts.hertz(part.material(), rolling.count(), column),
                    length == null
                            ? Text.formula(
                                    "p = 0.388 · (F · E² / r²)^(1/3), F = %s kN, E = %s N/mm², r = %s mm",
                                    each, modulus, radius)
                            : Text.formula(
                                    "p = 0.418 · √(F · E / (l · r)) = 0.418 · √(%s kN · %s N/mm² / (%s mm · %s mm))",
                                    each, modulus, length, radius));
        }));
    }

    private Check compression(double areaMm2) {
        return loaded.judge(
                COMPRESSION,
                loaded.worstInSteel(
                        Effects.NORMAL_AND_SHEAR,
                        (column, forces) -> Outcome.of(
                                1000 * Math.abs(forces.normal()) / areaMm2,
                                forces.normal() > 0
                                        ? BearingParts.bendingTension(part.material(), column)
                                        : BearingParts.compression(part.material(), column),
                                Text.formula("σ = %s kN / %s mm²", Math.abs(forces.normal()), areaMm2))));
    }

    private Check bending(double modulusCm3) {
        Double area = part.areaMm2();
        return loaded.judge(BENDING, loaded.worstInSteel(Effects.NORMAL_AND_MOMENT, (column, forces) -> {
            double moment = Math.abs(forces.moment()) + Math.abs(forces.normal()) * part.leverMm() / 1000;
            double bending = 1000 * moment / modulusCm3;
            double direct = area == null ? 0 : 1000 * forces.normal() / area;
            Text working = Text.formula("σ = %s N/mm² ± %s kNm / %s cm³", direct, moment, modulusCm3);
            // The area and the modulus may belong to different cuts, so pressure never relieves the tension.
            return Outcome.worst(Stream.of(
                            Outcome.of(
                                    bending + Math.max(0, direct),
                                    BearingParts.bendingTension(part.material(), column),
                                    working),
                            Outcome.of(
                                    bending - Math.min(0, direct),
                                    BearingParts.bendingCompression(part.material(), column),
                                    working)))
                    .orElseThrow();
        }));
    }

    private Check pin(double areaMm2) {
        return loaded.judge(PIN, loaded.worstInSteel(Effects.NORMAL_AND_SHEAR, (column, forces) -> {
            double force = Math.hypot(forces.normal(), forces.shear());
            return Outcome.of(
                    1000 * force / areaMm2,
                    BearingParts.pinBearing(part.material(), column),
                    Text.formula("σ_l = %s kN / %s mm²", force, areaMm2));
        }));
    }

    static Check sliding(LoadedMember loaded, SlidingJoint joint) {
        return loaded.judge(SLIDING, loaded.worstInSteel(Effects.NORMAL_AND_SHEAR, (column, forces) -> {
            double pressing = Math.max(0, -forces.normal());
            boolean withDowels = Din1073.friction(joint.contact(), true) * pressing + joint.dowelsKN()
                    > Din1073.friction(joint.contact(), false) * pressing;
            double friction = Din1073.friction(joint.contact(), withDowels);
            double dowels = withDowels ? joint.dowelsKN() : 0;
            return Outcome.of(
                    Din1073.SLIDING_SAFETY * Math.abs(forces.shear()),
                    friction * pressing + dowels,
                    Text.formula(
                            "1.5 · %s kN ≤ %s · %s kN + %s kN", Math.abs(forces.shear()), friction, pressing, dowels));
        }));
    }
}

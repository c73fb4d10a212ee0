package org.bearingwatch.assessment;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.bearingwatch.assessment.LoadedMember.Effects;
import org.bearingwatch.model.member.Buckling;
import org.bearingwatch.model.member.Fatigue;
import org.bearingwatch.model.member.PlateKind;
import org.bearingwatch.model.member.SectionForce;
import org.bearingwatch.model.member.SteelSection;
import org.bearingwatch.model.report.Basis;
import org.bearingwatch.model.report.Check;
import org.bearingwatch.model.report.Text;
import org.bearingwatch.standards.Grade;
import org.bearingwatch.standards.din1073.Din1073;
import org.bearingwatch.standards.din1073.PlatedSection;
import org.bearingwatch.standards.din1073.StressCase;
import org.jspecify.annotations.Nullable;

/** DIN 1073 Table 5 on a section that holes and corrosion have reduced. */
final class SteelChecks {
    private static final Rule TENSION = rule(
            "steel.tension", "Tension", "Zugspannung", "Tables 2 and 5", "σ = N / (F − ΔF) + M · y / (J − ΔJ) ≤ zul σ");
    private static final Rule COMPRESSION = rule(
            "steel.compression", "Compression", "Druckspannung", "Tables 2 and 5", "|σ| = |N / F + M · y / J| ≤ zul σ");
    private static final Rule SHEAR =
            rule("steel.shear", "Shear", "Schubspannung", "Tables 2 and 5", "τ = Q / F_Q ≤ zul τ");
    private static final Rule COMBINED =
            rule("steel.combined", "Combined stress", "Vergleichsspannung", "Table 5", "σ_v = √(σ² + 3 τ²) ≤ zul σ_v");
    private static final Rule STABILITY = rule("steel.stability", "Buckling", "Stabilität", "§5.3", "DIN 4114");
    private static final Rule FATIGUE = rule(
            "steel.fatigue",
            "Fatigue, normal stress",
            "Dauerfestigkeit, Normalspannung",
            "§5.4",
            "max |σ_g + m · σ_p + σ_s| ≤ zul σ_D");
    private static final Rule SHEAR_FATIGUE = rule(
            "steel.fatigue-shear",
            "Fatigue, shear",
            "Dauerfestigkeit, Schub",
            "§5.4",
            "max |τ_g + m · τ_p + τ_s| ≤ zul τ_D");

    private final LoadedMember loaded;
    private final SteelSection steel;
    private final PlatedSection section;
    private final double shiftMm;

    /** @param areaMm2 what the normal force is divided by; likewise {@code inertiaMm4} */
    private record Stress(double normalKN, double momentKNm, double areaMm2, double inertiaMm4, double leverMm) {
        double value() {
            return over(1e3 * normalKN, areaMm2) + over(1e6 * momentKNm * leverMm, inertiaMm4);
        }

        Text text() {
            Text direct = Text.formula("%s kN / %s cm²", normalKN, areaMm2 / 100);
            Text bending = Text.formula(
                    leverMm < 0 ? "%s kNm · (%s mm) / %s cm⁴" : "%s kNm · %s mm / %s cm⁴",
                    momentKNm,
                    leverMm,
                    Text.number(inertiaMm4 / 1e4, 0));
            List<Text> parts =
                    normalKN == 0 ? List.of(bending) : momentKNm == 0 ? List.of(direct) : List.of(direct, bending);
            return Text.formula("σ = %s = %s N/mm²", Text.join(" + ", parts), value());
        }
    }

    SteelChecks(LoadedMember loaded, SteelSection steel) {
        this.loaded = loaded;
        this.steel = steel;
        this.section = PlatedSection.of(steel.plates(), loaded.condition().thicknessesMm());
        this.shiftMm = PlatedSection.of(steel.plates(), Map.of()).centroidMm() - section.centroidMm();
    }

    /** A rule of DIN 1073 on stresses. */
    static Rule rule(String id, String en, String de, String clause, String formula) {
        return Rule.named(id, en, de)
                .from("DIN 1073:1974 " + clause, Grade.A)
                .under(Basis.SERVICE)
                .by(formula, "N/mm²")
                .orElse(LoadedMember.STRENGTHEN);
    }

    /** Nothing over nothing is nothing, and something over nothing is infinite. */
    static double over(double force, double area) {
        return force == 0 ? 0 : force / area;
    }

    List<Check> all() {
        if (section.pieces().isEmpty()) {
            return List.of(loaded.judge(TENSION, Outcome.of(Double.POSITIVE_INFINITY, 0)));
        }
        List<Check> checks = new ArrayList<>();
        Outcome tension = loaded.worstInSteel(
                Effects.NORMAL_AND_MOMENT,
                (column, forces) -> edge(forces, 1, Din1073.tension(steel.material(), column)));
        Outcome compression = loaded.worstInSteel(
                Effects.NORMAL_AND_MOMENT, (column, forces) -> edge(forces, -1, allowedCompression(column)));
        if (tension.demand() > 0 || compression.demand() <= 0) {
            checks.add(loaded.judge(TENSION, tension));
        }
        if (compression.demand() > 0) {
            checks.add(loaded.judge(COMPRESSION, compression));
        }
        boolean sheared = loaded.forces().any(force -> force.shearKN() != 0);
        if (sheared) {
            checks.addAll(shear());
        }
        if (sheared || compression.demand() > 0) {
            stability().ifPresent(checks::add);
        }
        if (FatigueCase.isAsked(loaded)) {
            checks.add(fatigue(
                    FATIGUE,
                    "allowedStressMPa",
                    Fatigue::allowedStressMPa,
                    Effects.NORMAL_AND_MOMENT,
                    this::worstEdge));
            if (sheared) {
                checks.add(fatigue(
                        SHEAR_FATIGUE, "allowedShearMPa", Fatigue::allowedShearMPa, Effects.SHEAR, this::shear));
            }
        }
        return checks;
    }

    private double allowedCompression(StressCase column) {
        return steel.buckling() == Buckling.HELD
                ? Din1073.tension(steel.material(), column)
                : Din1073.compression(steel.material(), column);
    }

    /** The normal force keeps its line when corrosion moves the centroid. */
    private double moment(double normalKN, double momentKNm) {
        return momentKNm + normalKN * shiftMm / 1000;
    }

    /** Table 2: holes count in tension only. */
    private Stress stress(double normalKN, double momentKNm, double depthMm, boolean net) {
        double moment = moment(normalKN, momentKNm);
        double lever = depthMm - section.centroidMm();
        return new Stress(
                normalKN,
                moment,
                net && normalKN > 0 ? section.netAreaMm2() : section.areaMm2(),
                net && moment * lever > 0 ? section.netInertiaMm4(moment > 0) : section.inertiaMm4(),
                lever);
    }

    /** @param sense 1 for tension, −1 for compression */
    private Outcome edge(Resultant forces, int sense, double allowed) {
        boolean bottom = sense * moment(forces.normal(), forces.moment()) > 0;
        Stress stress =
                stress(forces.normal(), forces.moment(), bottom ? section.bottomMm() : section.topMm(), sense > 0);
        Outcome outcome = Outcome.of(Math.max(0, sense * stress.value()), allowed, stress.text());
        return Math.abs(shiftMm * forces.normal()) < 5
                ? outcome
                : outcome.after(List.of(Text.of(
                        "Corrosion has raised the centroid by e = %s mm, which adds N · e to M",
                        "Die Korrosion hebt den Schwerpunkt um e = %s mm; N · e kommt zu M hinzu", shiftMm)));
    }

    private Outcome worstEdge(Resultant forces, double allowed) {
        return Outcome.worst(Stream.of(edge(forces, 1, allowed), edge(forces, -1, allowed)))
                .orElseThrow();
    }

    private Outcome shear(Resultant forces, double allowed) {
        double area = section.webs().areaMm2();
        double stress = over(1000 * Math.abs(forces.shear()), area);
        return Outcome.of(
                stress,
                allowed,
                Text.formula("τ = %s kN / %s cm² = %s N/mm²", Math.abs(forces.shear()), area / 100, stress));
    }

    private List<Check> shear() {
        if (steel.plates().stream().noneMatch(plate -> plate.kind() == PlateKind.WEB)) {
            return List.of(loaded.lacking(
                    SHEAR, Missing.data("members[].steel.plates", "a plate of the kind web", "ein Blech der Art web")));
        }
        Outcome shear = loaded.worstInSteel(
                Effects.SHEAR, (column, forces) -> shear(forces, Din1073.shear(steel.material(), column)));
        PlatedSection webs = section.webs();
        Stream<Outcome> ends = DoubleStream.of(webs.bottomMm(), webs.topMm()).mapToObj(this::combined);
        return List.of(
                loaded.judge(SHEAR, shear),
                loaded.judge(COMBINED, Outcome.worst(ends).orElseThrow()));
    }

    /** At one end of the web. */
    private Outcome combined(double depthMm) {
        Effects effects = new Effects(
                force -> stress(force.normalKN(), force.momentKNm(), depthMm, false)
                        .value(),
                SectionForce::shearKN);
        return loaded.worstInSteel(effects, (column, forces) -> {
            Stress net = stress(forces.normal(), forces.moment(), depthMm, true);
            Stress stress = net.value() > 0 ? net : stress(forces.normal(), forces.moment(), depthMm, false);
            Outcome shear = shear(forces, 0);
            double combined = Math.hypot(stress.value(), Math.sqrt(3) * shear.demand());
            return Outcome.of(
                            combined,
                            Din1073.combined(steel.material(), column),
                            Text.of("At the end of the web: %s", "Am Stegrand: %s", stress.text()),
                            Text.formula(
                                    "σ_v = √(%s² + 3 · %s²) = %s N/mm²",
                                    Math.abs(stress.value()), shear.demand(), combined))
                    .after(shear.working());
        });
    }

    private Optional<Check> stability() {
        if (steel.buckling() == Buckling.OPEN) {
            return Optional.of(
                    loaded.lacking(
                            STABILITY,
                            Missing.method(
                                    "members[].steel.buckling",
                                    "Buckling to DIN 4114 is not covered. Once it is shown, set buckling to verified.",
                                    "Die Stabilität nach DIN 4114 ist nicht enthalten. Ist sie nachgewiesen, buckling auf verified setzen.")));
        }
        return steel.buckling() == Buckling.HELD || loaded.condition().losses().isEmpty()
                ? Optional.empty()
                : Optional.of(
                        loaded.lacking(
                                STABILITY,
                                Missing.method(
                                        "members[].steel.buckling",
                                        "Buckling was shown for the section as built, and corrosion has thinned it.",
                                        "Die Stabilität wurde für den ursprünglichen Querschnitt nachgewiesen; Korrosion hat ihn geschwächt.")));
    }

    private interface Allowed {
        @Nullable
        Double of(Fatigue fatigue);
    }

    private Check fatigue(
            Rule rule,
            String field,
            Allowed allowed,
            Effects effects,
            BiFunction<Resultant, Double, Outcome> verification) {
        Fatigue given = loaded.member().fatigue();
        Double limit = given == null ? null : allowed.of(given);
        if (limit == null) {
            return loaded.lacking(rule, Missing.fields("members[].fatigue." + field));
        }
        List<Text> source = List.of(new Text(
                "The allowed stress is entered: DV 804 and DV 848 are not at hand",
                "Die zulässige Spannung ist eingegeben: DV 804 und DV 848 liegen nicht vor"));
        return FatigueCase.of(loaded)
                .map(cases -> loaded.judge(
                        rule,
                        loaded.worst(
                                cases,
                                effects,
                                (loadCase, forces) ->
                                        verification.apply(forces, limit).after(source))))
                .orElseGet(() -> loaded.lacking(rule, FatigueCase.NO_SHARE));
    }
}

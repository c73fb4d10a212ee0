package org.bearingwatch.assessment;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.bearingwatch.assessment.LoadedMember.Effects;
import org.bearingwatch.model.member.CompositeSection;
import org.bearingwatch.model.member.ConcreteGrade;
import org.bearingwatch.model.member.MemberAction;
import org.bearingwatch.model.report.Basis;
import org.bearingwatch.model.report.Check;
import org.bearingwatch.model.report.Text;
import org.bearingwatch.standards.Grade;
import org.bearingwatch.standards.composite1974.Composite1974;
import org.bearingwatch.standards.composite1974.SlabOnGirder;
import org.bearingwatch.standards.din1072.LoadCase;
import org.bearingwatch.standards.din1073.PlatedSection;

/** The guideline for composite girders, §6: a section under its ultimate load. */
final class CompositeChecks {
    private static final Rule MOMENT = rule(
            "composite.moment", "Plastic moment", "Plastisches Grenzmoment", "§6.2, §6.3", "M_u ≤ M_pl(Q_u)", "kNm");
    private static final Rule SHEAR = rule(
            "composite.shear",
            "Plastic shear",
            "Plastische Querkraft",
            "§6.2, §6.3.1",
            "Q_u ≤ Q_pl = F_Steg · σ_F / √3",
            "kN");
    private static final Rule HOGGING =
            rule("composite.hogging", "Hogging moment", "Stützmoment", "§6.3.2", "|M_u| ≤ M_gr", "kNm");
    private static final Missing IN_WEB = Missing.method(
            "members[].composite",
            "The neutral axis lies in the web, so §6.3.3 does not hold and the strains must be limited to §6.3.2.",
            "Die Nulllinie liegt im Steg; §6.3.3 gilt nicht, und die Dehnungen sind nach §6.3.2 zu begrenzen.");

    private final LoadedMember loaded;
    private final CompositeSection composite;
    private final Facts facts;
    private final SlabOnGirder section;
    private final SlabOnGirder.Plastic plastic;
    private final double flangesKNm;
    private final double shearKN;
    private final List<MemberCase> cases = ultimateCases();

    CompositeChecks(LoadedMember loaded, CompositeSection composite, Facts facts) {
        this.loaded = loaded;
        this.composite = composite;
        this.facts = facts;
        this.section = new SlabOnGirder(
                PlatedSection.of(composite.plates(), loaded.condition().thicknessesMm()),
                Math.min(composite.slabWidthMm(), 1000 * composite.zeroMomentsM() / 3),
                composite.slabThicknessMm(),
                composite.haunchMm());
        double concrete = Composite1974.designStrength(composite.concrete());
        this.plastic = section.plastic(composite.material().yieldMPa(), concrete);
        this.flangesKNm = section.withoutWebs()
                .plastic(composite.material().yieldMPa(), concrete)
                .momentKNm();
        this.shearKN = Composite1974.plasticShear(section.steel().webs().areaMm2(), composite.material());
    }

    static Rule rule(String id, String en, String de, String clause, String formula, String unit) {
        return Rule.named(id, en, de)
                .from("Richtlinien für Stahlverbundträger 1974 " + clause, Grade.A)
                .under(Basis.ULTIMATE)
                .by(formula, unit)
                .orElse(LoadedMember.STRENGTHEN);
    }

    static Grade grade(ConcreteGrade concrete) {
        return concrete.namesCubeStrength() ? Grade.A : Grade.C;
    }

    /** §6.2. */
    private static List<MemberCase> ultimateCases() {
        List<MemberCase> all = new ArrayList<>();
        for (LoadCase loadCase : MemberCase.ORDINARY) {
            if (loadCase.kind() == LoadCase.Kind.MAIN) {
                MemberCase main = MemberCase.of(loadCase)
                        .times(action -> MemberActions.isRestraint(action) ? 1 : Composite1974.MAIN_SAFETY);
                all.add(main);
                all.add(main.with(MemberAction.SETTLEMENT, 0)
                        .with(MemberAction.POSSIBLE_SETTLEMENT, Composite1974.POSSIBLE_SETTLEMENT_SHARE));
            } else {
                all.add(MemberCase.of(loadCase).times(action -> Composite1974.ADDITIONAL_SAFETY));
            }
        }
        return all;
    }

    List<Check> all() {
        List<Check> checks = new ArrayList<>();
        Optional<Missing> beyond = beyondRange();
        checks.add(beyond.map(why -> loaded.lacking(MOMENT, why)).orElseGet(this::moment));
        if (loaded.corners(cases, Effects.MOMENT_AND_SHEAR).anyMatch(forces -> forces.moment() < 0)) {
            checks.add(loaded.lacking(
                    HOGGING,
                    Missing.method(
                            "members[].composite",
                            "The slab is in tension, where §6.3.3 does not hold.",
                            "Der Betongurt liegt in der Zugzone, wo §6.3.3 nicht gilt.")));
        }
        if (loaded.forces().any(force -> force.shearKN() != 0)) {
            checks.add(loaded.judge(
                    SHEAR,
                    loaded.worst(
                            cases,
                            Effects.SHEAR,
                            (loadCase, forces) -> Outcome.of(Math.abs(forces.shear()), shearKN, plasticShear()))));
        }
        Outcome use = loaded.worst(
                cases,
                Effects.MOMENT_AND_SHEAR,
                (loadCase, forces) -> Outcome.of(forces.moment(), plastic.momentKNm()));
        checks.addAll(new ConnectorChecks(loaded, composite, beyond.orElse(null)).all(section, plastic, use, facts));
        return checks;
    }

    private Optional<Missing> beyondRange() {
        if (!Composite1974.suitsBridges(composite.concrete())) {
            return Optional.of(Missing.method(
                    "members[].composite.concrete",
                    "§3.2 asks for Bn 250 or better on bridges.",
                    "§3.2 verlangt bei Brücken mindestens Bn 250."));
        }
        return Optional.of(Missing.method(
                        "members[].forces",
                        "The plastic moment is worked out without a normal force.",
                        "Das plastische Grenzmoment wird ohne Längskraft ermittelt."))
                .filter(why -> loaded.forces().any(force -> force.normalKN() != 0));
    }

    private Text plasticShear() {
        return Text.formula(
                "Q_pl = %s cm² · %s N/mm² / √3 = %s kN",
                section.steel().webs().areaMm2() / 100, composite.material().yieldMPa(), shearKN);
    }

    private Check moment() {
        Outcome worst = loaded.worst(cases, Effects.MOMENT_AND_SHEAR, (loadCase, forces) -> moment(forces));
        // No method gives more than the plastic moment, so a failure stands even where §6.3.3 does not hold.
        if (plastic.axisInWeb() && worst.utilisation() <= 1) {
            return loaded.lacking(MOMENT, IN_WEB);
        }
        Grade figure = worst.resistance() < plastic.momentKNm() ? Grade.B : Grade.A;
        return loaded.judge(MOMENT.noBetterThan(figure).noBetterThan(grade(composite.concrete())), worst);
    }

    private Outcome moment(Resultant forces) {
        double share = SteelChecks.over(Math.abs(forces.shear()), shearKN);
        List<Text> working = new ArrayList<>(List.of(
                Text.formula(
                        "b = min(%s; %s / 3) = %s mm, β_R = 0.6 · %s N/mm², σ_F = %s N/mm²",
                        composite.slabWidthMm(),
                        1000 * composite.zeroMomentsM(),
                        section.widthMm(),
                        composite.concrete().cubeMPa(),
                        composite.material().yieldMPa()),
                Text.of(
                        "Steel: %s cm², with its centroid %s mm under the slab",
                        "Stahl: %s cm², Schwerpunkt %s mm unter dem Betongurt",
                        section.steel().netAreaMm2() / 100,
                        section.haunchMm() + section.steel().centroidMm()),
                Text.formula(
                        "x = %s mm, D_b = %s kN, Z_a = %s kN, M_pl = %s kNm",
                        plastic.axisMm(), plastic.slabKN(), plastic.steelTensionKN(), plastic.momentKNm())));
        if (share > Composite1974.HARMLESS_SHEAR) {
            working.add(plasticShear());
            working.add(Text.of(
                    "Q_u / Q_pl = %s. Bild 4 is not legible in the source; the straight line from M_pl at 0.3 to M_Gurt = %s kNm at 1 is taken",
                    "Q_u / Q_pl = %s. Bild 4 ist in der Vorlage nicht lesbar; angesetzt ist die Gerade von M_pl bei 0,3 bis M_Gurt = %s kNm bei 1",
                    Text.number(share, 3),
                    flangesKNm));
        }
        return new Outcome(
                Math.max(0, forces.moment()),
                Composite1974.momentWithShear(plastic.momentKNm(), flangesKNm, share),
                working);
    }
}

package org.bearingwatch.assessment;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.bearingwatch.model.bridge.BearingType;
import org.bearingwatch.model.report.Basis;
import org.bearingwatch.model.report.Check;
import org.bearingwatch.model.report.Text;
import org.bearingwatch.model.structure.Action;
import org.bearingwatch.model.structure.Resistance;
import org.bearingwatch.standards.Grade;
import org.bearingwatch.standards.din1072.LoadCase;
import org.jspecify.annotations.Nullable;

/** A bearing's forces against what it carries, and against lifting off. */
final class ForceChecks {
    /** DIN 1072 Table A.2: allowable values may be raised so when held against the forces of Table 7. */
    private static final double ALLOWABLE_TO_STABILITY = 1.3;

    private static final String CASES = "DIN 1072:1985 §2";
    private static final Set<Action> TIPPING =
            Set.of(Action.WIND_WITH_TRAFFIC, Action.WIND_WITHOUT_TRAFFIC, Action.OVERTURNING_LANE);
    private static final Rule VERTICAL = Rule.named("bearing.vertical", "Vertical force", "Vertikalkraft")
            .from(CASES, Grade.A)
            .by("N_max ≤ N_R", "kN")
            .orElse(Loaded.STRENGTHEN);
    private static final Rule VERTICAL_HZ = Rule.named(
                    "bearing.vertical-hz", "Vertical force, load case HZ", "Vertikalkraft, Lastfall HZ")
            .from(CASES + ", §4.1.3 (3)", Grade.A)
            .by("N_max ≤ N_R,HZ", "kN")
            .orElse(Loaded.STRENGTHEN);
    private static final Rule ALONG = Rule.named("bearing.along", "Force along the bridge", "Längskraft")
            .from("DIN 1072:1985 §4.4, §4.5", Grade.A)
            .by("V_x ≤ V_x,R", "kN")
            .orElse(Loaded.STRENGTHEN);
    private static final Rule ACROSS = Rule.named("bearing.across", "Force across the bridge", "Querkraft")
            .from("DIN 1072:1985 §4.2", Grade.A)
            .by("V_y ≤ V_y,R", "kN")
            .orElse(Loaded.STRENGTHEN);
    private static final Rule IMPACT = Rule.named(
                    "bearing.impact", "Pier and kerb impact", "Stützenanprall und Seitenstoß")
            .from("DIN 1072:1985 §5.3, §5.4", Grade.A)
            .by("V ≤ V_R", "kN")
            .orElse(
                    "Protect the pier, or show that the bearing has a higher resistance to impact.",
                    "Stütze schützen oder einen höheren Anprallwiderstand des Lagers nachweisen.");
    private static final Rule RESTRAINT = Rule.named(
                    "seized.restraint", "Restraint from a seized bearing", "Zwang aus einem blockierten Lager")
            .from("DIN 1072:1985 §4.1.2, §4.5 (7)", Grade.A)
            .by("k · Δv + B + F ≤ V_x,R", "kN")
            .orElse(
                    "Free the seized bearing before the next cold or hot spell, and inspect the fixed bearing now.",
                    "Blockiertes Lager vor der nächsten Kälte- oder Hitzeperiode gängig machen und das feste Lager sofort prüfen.");
    private static final Text HOLD_DOWN = new Text(
            "Anchor the bearing down, add ballast, or restrict traffic.",
            "Lager verankern, ballastieren oder den Verkehr beschränken.");
    private static final Rule UPLIFT = Rule.named("stability.uplift", "Uplift", "Abheben")
            .from("DIN 1072:1985 §6.2, Table 7", Grade.A)
            .under(Basis.STABILITY)
            .by("Z_d ≤ D_d + Z_R", "kN")
            .orElse(HOLD_DOWN);
    private static final Rule OVERTURNING = Rule.named("stability.overturning", "Overturning", "Umkippen")
            .from("DIN 1072:1985 §6.2 (5), Table 7", Grade.A)
            .under(Basis.STABILITY)
            .by("Z_d ≤ D_d + Z_R", "kN")
            .orElse(HOLD_DOWN);

    private final Loaded loaded;
    private final String id;
    private final Resistance resistance;
    private final Basis basis;

    ForceChecks(Loaded loaded) {
        this.loaded = loaded;
        this.id = loaded.bearing().id();
        this.resistance = requireNonNullElse(
                loaded.design().resistance(), new Resistance(Resistance.Concept.SERVICE, null, null, null, null, 0));
        this.basis = resistance.basis() == Resistance.Concept.SERVICE ? Basis.SERVICE : Basis.FACTORED;
    }

    List<Check> all() {
        List<Check> checks = new ArrayList<>();
        // An elastomeric pad is verified by its strains, unless its maker states a force as well.
        if (loaded.bearing().type() != BearingType.ELASTOMERIC || resistance.verticalKN() != null) {
            checks.addAll(vertical());
        }
        Loaded unrestrained = new Loaded(loaded.bearing(), loaded.loading().without(Set.of(Action.RESTRAINT)));
        if (loaded.bearing().type() == BearingType.FIXED) {
            checks.add(horizontal(unrestrained, ALONG, resistance.alongKN(), "alongKN", Combination::along));
        }
        if (DeckModel.isGuided(loaded.bearing())) {
            checks.add(horizontal(loaded, ACROSS, resistance.acrossKN(), "acrossKN", Combination::across));
            if (loaded.loading().combinations(basis).anyMatch(Combination::isImpact)) {
                checks.add(impact());
            }
        }
        checks.add(lifting(new Loaded(loaded.bearing(), loaded.loading().without(TIPPING)), UPLIFT));
        checks.add(lifting(loaded, OVERTURNING));
        return checks;
    }

    private static Missing unknown(String field) {
        return Missing.fields("bearings[].design.resistance." + field);
    }

    private List<Check> vertical() {
        Double allowed = resistance.verticalKN();
        if (allowed == null) {
            return List.of(loaded.lacking(VERTICAL.under(basis), id, unknown("verticalKN")));
        }
        if (basis == Basis.FACTORED) {
            return List.of(loaded.check(
                    VERTICAL.under(basis),
                    any -> true,
                    combination -> against(combination.greatestVertical(), allowed)));
        }
        Stream<Outcome> main = loaded.loading()
                .combinations(basis)
                .filter(combination -> combination.loadCase().kind() == LoadCase.Kind.MAIN)
                .map(combination -> against(combination.greatestVertical(), allowed)
                        .after(List.of(Names.of(combination.loadCase()))));
        double allowedHz = requireNonNullElse(resistance.verticalHzKN(), allowed);
        return List.of(
                loaded.judge(
                        VERTICAL.under(basis),
                        id,
                        Outcome.worst(Stream.concat(main, additionalAsMain(allowed)))
                                .orElseThrow()),
                loaded.check(
                        VERTICAL_HZ.under(basis),
                        combination -> combination.loadCase().kind() != LoadCase.Kind.MAIN,
                        combination -> against(combination.greatestVertical(), allowedHz)));
    }

    /** §2 (5): an additional load that is larger than the variable main loads forms load case H with the permanent ones. */
    private Stream<Outcome> additionalAsMain(double allowed) {
        Loading loading = loaded.loading();
        double permanent = loading.greatest(Action.PERMANENT);
        return Stream.of(Action.GRADIENT, Action.WIND_WITH_TRAFFIC, Action.WIND_WITHOUT_TRAFFIC, Action.BRAKING)
                .filter(action -> loading.greatest(action)
                        > loading.greatest(Action.TRAFFIC) + loading.greatest(Action.SETTLEMENT))
                .map(action -> against(
                                new Combination.Sum(
                                        "N_max",
                                        List.of(
                                                new Combination.Term(Action.PERMANENT, 1, 1, permanent),
                                                new Combination.Term(action, 1, 1, loading.greatest(action)))),
                                allowed)
                        .after(List.of(Text.of(
                                "Load case: H by §2 (5), %s", "Lastfall: H nach §2 (5), %s", Names.of(action)))));
    }

    private static Outcome against(Combination.Sum force, double allowed) {
        return Outcome.of(force.value(), allowed, force.text());
    }

    private Check horizontal(
            Loaded under,
            Rule rule,
            @Nullable Double allowed,
            String field,
            Function<Combination, Combination.Sum> force) {
        return allowed == null
                ? under.lacking(rule.under(basis), id, unknown(field))
                : under.check(
                        rule.under(basis),
                        combination -> !combination.isImpact(),
                        combination -> against(force.apply(combination), allowed));
    }

    private Check impact() {
        boolean along = loaded.loading().has(Action.PIER_IMPACT_ALONG);
        Double allowedAlong = resistance.alongKN();
        Double allowedAcross = resistance.acrossKN();
        if (allowedAcross == null || (along && allowedAlong == null)) {
            return loaded.lacking(IMPACT.under(basis), id, unknown(allowedAcross == null ? "acrossKN" : "alongKN"));
        }
        return loaded.check(
                IMPACT.under(basis),
                Combination::isImpact,
                combination -> combination.loadCase() == LoadCase.S_PIER_ALONG
                        ? against(combination.along(), requireNonNull(allowedAlong))
                        : against(combination.across(), allowedAcross));
    }

    /** For a fixed bearing. */
    Check restraint(List<Restraint> restraints) {
        if (restraints.stream().anyMatch(restraint -> restraint.forceKN() == null) && !isRestraintEntered()) {
            return loaded.lacking(RESTRAINT.under(basis), id, noStiffness());
        }
        Double allowed = resistance.alongKN();
        if (allowed == null) {
            return loaded.lacking(RESTRAINT.under(basis), id, unknown("alongKN"));
        }
        List<Text> working = isRestraintEntered()
                ? List.of()
                : restraints.stream()
                        .flatMap(restraint -> restraint.working().stream())
                        .toList();
        return loaded.check(
                RESTRAINT.under(basis),
                combination -> !combination.isImpact(),
                combination -> against(combination.along(), allowed).after(working));
    }

    private boolean isRestraintEntered() {
        return loaded.design().forces().stream().anyMatch(force -> force.action() == Action.RESTRAINT);
    }

    /** Where the bridge file has no fixed bearing to hold the restraint against. */
    static Check restraintWithoutFixedBearing(Restraint restraint) {
        return RESTRAINT
                .under(Basis.SERVICE)
                .lacking(
                        restraint.axis(),
                        restraint.forceKN() == null
                                ? noStiffness()
                                : Missing.data(
                                        "fixed bearing",
                                        "a fixed bearing with its resistance",
                                        "ein festes Lager mit seinem Widerstand"));
    }

    private static Missing noStiffness() {
        Missing field = Missing.fields("structure.supports[].stiffnessKNPerMm");
        return new Missing(field.names(), field.reason(), Text.join(" ", List.of(RESTRAINT.action(), field.action())));
    }

    private Check lifting(Loaded under, Rule rule) {
        double factor = basis == Basis.SERVICE ? ALLOWABLE_TO_STABILITY : 1;
        double anchors = factor * resistance.upliftKN();
        return under.check(rule, any -> true, combination -> {
            Combination.Sum up = combination.leastVertical().only(term -> term.value() < 0, "−Z_d");
            Combination.Sum down = combination.leastVertical().only(term -> term.value() > 0, "D_d");
            return Outcome.of(
                    -up.value(),
                    down.value() + anchors,
                    up.text(),
                    down.text(),
                    Text.formula("Z_R = %s · %s = %s kN", factor, resistance.upliftKN(), anchors));
        });
    }
}

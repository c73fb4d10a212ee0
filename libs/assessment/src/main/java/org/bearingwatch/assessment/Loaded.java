package org.bearingwatch.assessment;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.bearingwatch.model.bridge.Bearing;
import org.bearingwatch.model.report.Basis;
import org.bearingwatch.model.report.Check;
import org.bearingwatch.model.report.Text;
import org.bearingwatch.model.structure.BearingDesign;
import org.bearingwatch.standards.Grade;

/** A bearing under its forces: finds the worst load case for a rule, and hands each rule the forces of its own safety concept. */
record Loaded(Bearing bearing, Loading loading) {
    static final Text STRENGTHEN = new Text(
            "Restrict traffic to the class that is carried, or strengthen or replace the bearing.",
            "Verkehr auf die getragene Klasse beschränken oder das Lager verstärken oder austauschen.");

    BearingDesign design() {
        return Facts.design(bearing);
    }

    Check check(Rule rule, Predicate<Combination> cases, Function<Combination, Outcome> verification) {
        return check(rule, bearing.id(), cases, verification);
    }

    Check check(Rule rule, String subject, Predicate<Combination> cases, Function<Combination, Outcome> verification) {
        Stream<Outcome> outcomes = loading.combinations(rule.basis())
                .filter(cases)
                .map(combination -> verification.apply(combination).after(List.of(Names.of(combination.loadCase()))));
        return judge(rule, subject, Outcome.worst(outcomes).orElseGet(() -> Outcome.of(0, 0)));
    }

    /** With forces missing, a check is not assessed, whatever the rest would give. */
    Check judge(Rule rule, String subject, Outcome outcome) {
        // The Eurocodes' partial factors are recalled.
        Rule graded = rule.noBetterThan(rule.basis() == Basis.FACTORED ? Grade.C : loading.grade());
        Missing missing = loading.missing();
        return missing == null ? graded.judge(subject, outcome) : graded.lacking(subject, missing);
    }

    /** Names all that is missing, forces too, so that one round of editing is enough. */
    Check lacking(Rule rule, String subject, Missing what) {
        Missing forces = loading.missing();
        if (forces == null || forces.equals(what)) {
            return rule.lacking(subject, what);
        }
        return rule.lacking(
                subject,
                new Missing(
                        Stream.concat(forces.names().stream(), what.names().stream())
                                .distinct()
                                .toList(),
                        Text.join(" ", List.of(forces.reason(), what.reason())),
                        what.action()));
    }
}

package org.bearingwatch.assessment;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import org.bearingwatch.model.report.Basis;
import org.bearingwatch.model.report.Check;
import org.bearingwatch.model.report.Text;
import org.bearingwatch.model.report.Verdict;
import org.bearingwatch.standards.Grade;
import org.bearingwatch.standards.Limit;

/** What is the same for one check wherever it is made. */
record Rule(String id, Text title, String clause, Grade grade, Basis basis, String formula, String unit, Text action) {

    static Builder named(String id, String en, String de) {
        return new Builder(id, new Text(en, de));
    }

    /** Reads as: named, from which source, by which formula, and what to do if it fails. */
    static final class Builder {
        private final String id;
        private final Text title;
        private String clause = "";
        private Grade grade = Grade.C;
        private Basis basis = Basis.NO_FORCES;
        private String formula = "";
        private String unit = "";

        private Builder(String id, Text title) {
            this.id = id;
            this.title = title;
        }

        Builder from(String source, Grade known) {
            clause = source;
            grade = known;
            return this;
        }

        Builder under(Basis forces) {
            basis = forces;
            return this;
        }

        Builder by(String inequality, String in) {
            formula = inequality;
            unit = in;
            return this;
        }

        Rule orElse(Text action) {
            return new Rule(id, title, clause, grade, basis, formula, unit, action);
        }

        Rule orElse(String en, String de) {
            return orElse(new Text(en, de));
        }
    }

    Rule from(Limit limit) {
        Limit.Overridden overridden = limit.overridden();
        String source = overridden == null ? limit.clause() : limit.citation();
        return new Rule(id, title, source, limit.grade(), basis, formula, unit, action);
    }

    Rule under(Basis forces) {
        return new Rule(id, title, clause, grade, forces, formula, unit, action);
    }

    Rule orElse(Text instead) {
        return new Rule(id, title, clause, grade, basis, formula, unit, instead);
    }

    Rule noBetterThan(Grade input) {
        return new Rule(id, title, clause, grade.weaker(input), basis, formula, unit, action);
    }

    Check judge(String subject, Outcome outcome) {
        double utilisation = outcome.utilisation();
        boolean passes = utilisation <= 1 + 1e-9;
        // A check that fails must never read 1.000.
        double shown = Math.max(rounded(utilisation, 3), passes ? 0 : 1.001);
        return new Check(
                id,
                subject,
                title,
                clause,
                grade.name(),
                basis,
                formula,
                outcome.working(),
                Double.isFinite(outcome.demand()) ? shown(outcome.demand()) : null,
                shown(outcome.resistance()),
                unit,
                Double.isFinite(utilisation) ? shown : null,
                passes ? Verdict.PASS : Verdict.FAIL,
                List.of(),
                passes ? null : action);
    }

    /** Forces to a tenth of a kilonewton, and the rest to five decimals, which suits rotations. */
    private double shown(double value) {
        return rounded(value, unit.equals("kN") ? 1 : Math.abs(value) < 0.1 ? 5 : Math.abs(value) < 10 ? 3 : 2);
    }

    private static double rounded(double value, int decimals) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value)
                        .setScale(decimals, RoundingMode.HALF_UP)
                        .doubleValue()
                : value;
    }

    Check judge(String subject, Optional<Outcome> outcome, Missing otherwise) {
        return outcome.map(found -> judge(subject, found)).orElseGet(() -> lacking(subject, otherwise));
    }

    Check lacking(String subject, Missing missing) {
        return new Check(
                id,
                subject,
                title,
                clause,
                grade.name(),
                basis,
                formula,
                List.of(missing.reason()),
                null,
                null,
                unit,
                null,
                Verdict.NOT_ASSESSED,
                missing.names(),
                missing.action());
    }
}

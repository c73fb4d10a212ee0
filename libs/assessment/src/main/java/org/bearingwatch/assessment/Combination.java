package org.bearingwatch.assessment;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.bearingwatch.model.report.Basis;
import org.bearingwatch.model.report.Text;
import org.bearingwatch.model.structure.Action;
import org.bearingwatch.model.structure.Force;
import org.bearingwatch.standards.din1072.LoadCase;

/** One load case on one bearing under one safety concept. Each force is its own worst, so they need not act at once. */
record Combination(List<Force> forces, LoadCase loadCase, Basis basis) {

    /** A combined force, kN, and its terms. */
    record Sum(String symbol, List<Term> terms) {
        double value() {
            return terms.stream().mapToDouble(Term::value).sum();
        }

        Sum only(Predicate<Term> test, String newSymbol) {
            return new Sum(newSymbol, terms.stream().filter(test).toList());
        }

        Text text() {
            List<Text> parts = terms.stream().map(Term::text).toList();
            return parts.isEmpty()
                    ? Text.formula("%s = 0", symbol)
                    : Text.formula("%s = %s = %s kN", symbol, Text.join(" + ", parts), Text.number(value(), 1));
        }
    }

    record Term(Action action, double factor, double share, double forceKN) {
        double value() {
            return factor * share * forceKN;
        }

        Text text() {
            List<Text> factors = new ArrayList<>();
            DoubleStream.of(factor, share)
                    .filter(number -> number != 1)
                    .forEach(number -> factors.add(Text.number(number, 2)));
            factors.add(Text.formula(forceKN < 0 ? "(%s)" : "%s", Text.number(forceKN, 1)));
            return Text.formula("%s [%s]", Text.join(" · ", factors), Names.symbol(action));
        }
    }

    Sum greatestVertical() {
        return sum("N_max", force -> force.verticalKN().max(), 1);
    }

    Sum leastVertical() {
        return sum("N_min", force -> force.verticalKN().min(), -1);
    }

    Sum along() {
        return sum("V_x", Force::alongKN, 1);
    }

    Sum across() {
        return sum("V_y", Force::acrossKN, 1);
    }

    double horizontal() {
        return Math.hypot(along().value(), across().value());
    }

    /** The steps that lead to the resultant S. */
    List<Text> horizontalWorking() {
        return List.of(
                along().text(),
                across().text(),
                Text.formula("S = √(V_x² + V_y²) = %s kN", Text.number(horizontal(), 1)));
    }

    private Sum sum(String symbol, ToDoubleFunction<Force> part, int sought) {
        List<Term> terms = new ArrayList<>();
        for (Force force : forces) {
            double kN = part.applyAsDouble(force);
            Action action = force.action();
            Term term = new Term(
                    action, loadCase.factor(action, basis, kN * sought > 0), loadCase.share(action, basis), kN);
            if (term.value() != 0) {
                terms.add(term);
            }
        }
        return new Sum(symbol, terms);
    }

    boolean isImpact() {
        return loadCase.kind() == LoadCase.Kind.SPECIAL;
    }
}

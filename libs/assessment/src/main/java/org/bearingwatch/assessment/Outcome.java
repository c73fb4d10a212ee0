package org.bearingwatch.assessment;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.bearingwatch.model.report.Text;

/** A demand against a resistance, with the numbers that were put in. */
record Outcome(double demand, double resistance, List<Text> working) {
    static Outcome of(double demand, double resistance, Text... working) {
        return new Outcome(demand, resistance, List.of(working));
    }

    static Optional<Outcome> worst(Stream<Outcome> outcomes) {
        return outcomes.reduce((worst, next) -> next.utilisation() > worst.utilisation() + 1e-12 ? next : worst);
    }

    /** Infinite where something is asked of no resistance at all. */
    double utilisation() {
        if (demand <= 0 && resistance >= 0) {
            return 0;
        }
        return resistance > 0 ? demand / resistance : Double.POSITIVE_INFINITY;
    }

    Outcome after(List<Text> steps) {
        return new Outcome(
                demand,
                resistance,
                Stream.concat(steps.stream(), working.stream()).toList());
    }
}

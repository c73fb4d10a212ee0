package org.bearingwatch.assessment;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.bearingwatch.model.Range;
import org.bearingwatch.model.report.Basis;
import org.bearingwatch.model.structure.Action;
import org.bearingwatch.model.structure.Force;
import org.bearingwatch.standards.Grade;
import org.bearingwatch.standards.din1072.LoadCase;
import org.jspecify.annotations.Nullable;

/**
 * The unfactored forces on one bearing.
 *
 * @param grade of the loads that they come from
 * @param missing why they are not known, or not all of them
 */
record Loading(List<Force> forces, Grade grade, @Nullable Missing missing) {
    Loading {
        forces = forces.stream().filter(force -> !isNothing(force)).toList();
    }

    private static boolean isNothing(Force force) {
        Range vertical = force.verticalKN();
        return Math.abs(vertical.min()) + Math.abs(vertical.max()) + force.alongKN() + force.acrossKN() < 1e-6;
    }

    Loading plus(Action action, double alongKN) {
        List<Force> more = new ArrayList<>(forces);
        more.add(new Force(action, new Range(0, 0), alongKN, 0));
        return new Loading(more, grade, missing);
    }

    Loading lacking(Missing what) {
        return new Loading(forces, grade, requireNonNullElse(missing, what));
    }

    Loading without(Set<Action> actions) {
        return new Loading(
                forces.stream()
                        .filter(force -> !actions.contains(force.action()))
                        .toList(),
                grade,
                missing);
    }

    boolean has(Action action) {
        return forces.stream().anyMatch(force -> force.action() == action);
    }

    double sum(Action action, ToDoubleFunction<Force> part) {
        return forces.stream()
                .filter(force -> force.action() == action)
                .mapToDouble(part)
                .sum();
    }

    double greatest(Action action) {
        return sum(action, force -> force.verticalKN().max());
    }

    Stream<Combination> combinations(Basis basis) {
        return Stream.of(LoadCase.values())
                .filter(loadCase -> loadCase.appliesTo(basis) && (loadCase.own() == null || has(loadCase.own())))
                .map(loadCase -> new Combination(forces, loadCase, basis));
    }
}

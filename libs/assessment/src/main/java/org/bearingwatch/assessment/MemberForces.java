package org.bearingwatch.assessment;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bearingwatch.model.member.MemberAction;
import org.bearingwatch.model.member.SectionForce;
import org.bearingwatch.model.structure.Action;
import org.bearingwatch.model.structure.Force;
import org.bearingwatch.standards.Grade;
import org.jspecify.annotations.Nullable;

/**
 * The unfactored forces on a member.
 *
 * @param sides one list, or over an inner support one for each side of it
 * @param grade of the loads that they come from
 * @param missing why they are not known
 */
record MemberForces(
        List<List<SectionForce>> sides,
        Grade grade,
        @Nullable Missing missing) {

    /** An action that is entered replaces the one that was worked out. */
    MemberForces with(List<SectionForce> entered) {
        Set<MemberAction> replaced = entered.stream().map(SectionForce::action).collect(Collectors.toSet());
        return new MemberForces(
                sides.stream()
                        .map(side -> Stream.concat(
                                        side.stream().filter(force -> !replaced.contains(force.action())),
                                        entered.stream())
                                .toList())
                        .toList(),
                grade,
                missing);
    }

    boolean any(Predicate<SectionForce> test) {
        return sides.stream().flatMap(List::stream).anyMatch(test);
    }

    /**
     * The arrangements that are extreme in some mix of two effects. A check that grows steadily outwards in those two has
     * its worst case among them, so the alternatives need not all be multiplied out.
     */
    Stream<Resultant> corners(
            MemberCase loadCase, ToDoubleFunction<SectionForce> one, ToDoubleFunction<SectionForce> other) {
        if (!loadCase.appliesTo(this)) {
            return Stream.empty();
        }
        return sides.stream()
                .flatMap(side -> corners(choices(side, loadCase), one, other))
                .distinct();
    }

    private static Stream<Resultant> corners(
            List<List<Resultant.Term>> choices,
            ToDoubleFunction<SectionForce> one,
            ToDoubleFunction<SectionForce> other) {
        ToDoubleFunction<Resultant.Term> x = term -> term.factor() * one.applyAsDouble(term.force());
        ToDoubleFunction<Resultant.Term> y = term -> term.factor() * other.applyAsDouble(term.force());
        // The best choice changes only in directions where two alternatives tie.
        DoubleStream ties = choices.stream()
                .flatMapToDouble(choice -> choice.stream()
                        .flatMapToDouble(first -> choice.stream()
                                .mapToDouble(second -> Math.atan2(
                                        x.applyAsDouble(first) - x.applyAsDouble(second),
                                        y.applyAsDouble(second) - y.applyAsDouble(first)))));
        double[] turns = DoubleStream.concat(ties, DoubleStream.of(-Math.PI, Math.PI))
                .sorted()
                .distinct()
                .toArray();
        return IntStream.range(1, turns.length).mapToObj(index -> {
            double angle = (turns[index - 1] + turns[index]) / 2;
            Comparator<Resultant.Term> reach = Comparator.comparingDouble(
                    term -> Math.cos(angle) * x.applyAsDouble(term) + Math.sin(angle) * y.applyAsDouble(term) + 0.0);
            return new Resultant(choices.stream()
                    .map(choice -> Collections.max(choice, reach))
                    .filter(term -> term.factor() != 0)
                    .toList());
        });
    }

    /** For each action, what it may do; being absent comes first, so that it wins a tie. */
    private static List<List<Resultant.Term>> choices(List<SectionForce> forces, MemberCase loadCase) {
        Map<MemberAction, List<Resultant.Term>> byAction = new EnumMap<>(MemberAction.class);
        for (SectionForce force : forces) {
            double factor = loadCase.factor().applyAsDouble(force.action());
            if (factor == 0) {
                continue;
            }
            List<Resultant.Term> choice = byAction.computeIfAbsent(force.action(), action -> new ArrayList<>());
            if (choice.isEmpty() && !MemberActions.lasts(force.action())) {
                choice.add(new Resultant.Term(0, force));
            }
            choice.add(new Resultant.Term(factor, force));
            if (MemberActions.actsEitherWay(force.action())) {
                choice.add(new Resultant.Term(-factor, force));
            }
        }
        return List.copyOf(byAction.values());
    }

    /** A bearing's pressure is a negative normal force. Its horizontal forces all point one way, which is on the safe side. */
    static MemberForces ofBearing(Loading loading) {
        List<SectionForce> forces = new ArrayList<>();
        for (Action action : Action.values()) {
            if (loading.has(action)) {
                double sideways = Math.hypot(loading.sum(action, Force::alongKN), loading.sum(action, Force::acrossKN));
                MemberActions.ofBearing(action)
                        .ifPresent(own -> DoubleStream.of(
                                        loading.greatest(action),
                                        loading.sum(
                                                action,
                                                force -> force.verticalKN().min()))
                                .distinct()
                                .forEach(vertical -> forces.add(new SectionForce(own, 0 - vertical, 0, sideways))));
            }
        }
        return new MemberForces(List.of(forces), loading.grade(), loading.missing());
    }
}

package org.bearingwatch.assessment;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.bearingwatch.model.member.SectionForce;
import org.bearingwatch.model.report.Text;

/** The forces on a member in one arrangement of its loads, kN and kNm, with their terms. */
record Resultant(List<Term> terms) {
    record Term(double factor, SectionForce force) {}

    double of(ToDoubleFunction<SectionForce> effect) {
        return terms.stream()
                .mapToDouble(term -> term.factor() * effect.applyAsDouble(term.force()))
                .sum();
    }

    double normal() {
        return of(SectionForce::normalKN);
    }

    double moment() {
        return of(SectionForce::momentKNm);
    }

    double shear() {
        return of(SectionForce::shearKN);
    }

    /** A line for each force that matters and is not zero. */
    List<Text> working(LoadedMember.Effects effects) {
        return Stream.of(
                        line("N", SectionForce::normalKN, "kN").filter(line -> effects.dependOn(1, 0, 0)),
                        line("M", SectionForce::momentKNm, "kNm").filter(line -> effects.dependOn(0, 1, 0)),
                        line("Q", SectionForce::shearKN, "kN").filter(line -> effects.dependOn(0, 0, 1)))
                .flatMap(Optional::stream)
                .toList();
    }

    private Optional<Text> line(String symbol, ToDoubleFunction<SectionForce> part, String unit) {
        List<Text> parts = new ArrayList<>();
        for (Term term : terms) {
            double value = part.applyAsDouble(term.force());
            if (Math.abs(value) >= 0.005) {
                Text factor = term.factor() == 1
                        ? Text.NONE
                        : Text.formula(term.factor() < 0 ? "(%s) · " : "%s · ", Text.number(term.factor(), 3));
                parts.add(Text.formula(
                        value < 0 ? "%s(%s) [%s]" : "%s%s [%s]",
                        factor,
                        value,
                        MemberActions.symbol(term.force().action())));
            }
        }
        return parts.isEmpty()
                ? Optional.empty()
                : Optional.of(Text.formula("%s = %s = %s %s", symbol, Text.join(" + ", parts), of(part), unit));
    }
}

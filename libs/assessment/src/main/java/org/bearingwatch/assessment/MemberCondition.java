package org.bearingwatch.assessment;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.bearingwatch.model.inspection.Inspection;
import org.bearingwatch.model.inspection.MemberInspection;
import org.bearingwatch.model.inspection.PlateThickness;
import org.bearingwatch.model.member.Measurable;
import org.bearingwatch.model.member.Member;
import org.bearingwatch.model.report.Text;
import org.bearingwatch.model.wording.MemberWords;
import org.jspecify.annotations.Nullable;

/** What inspections have found at a member. Each value is the latest that was stated, so that leaving it out mends nothing. */
final class MemberCondition {
    private final Member member;
    private final List<Found<MemberInspection>> visits;

    /** A value and the day on which it was found. */
    record Found<T>(T value, LocalDate date) {}

    /** Picks one field. */
    interface Field<T> {
        @Nullable
        T of(MemberInspection found);
    }

    /** @param inspections oldest first */
    MemberCondition(Member member, List<Inspection> inspections) {
        this.member = member;
        this.visits = inspections.stream()
                .flatMap(inspection -> inspection.members().stream()
                        .filter(found -> found.id().equals(member.id()))
                        .map(found -> new Found<>(found, inspection.date())))
                .toList();
    }

    <T> Optional<Found<T>> latest(Field<T> field) {
        return visits.stream()
                .flatMap(visit ->
                        Stream.ofNullable(field.of(visit.value())).map(value -> new Found<>(value, visit.date())))
                .reduce((earlier, later) -> later);
    }

    private Optional<Found<Double>> thickness(String plate) {
        return latest(found -> found.plates().stream()
                .filter(measured -> measured.id().equals(plate))
                .map(PlateThickness::thicknessMm)
                .findFirst()
                .orElse(null));
    }

    /** By plate. More than was built is paint or rust, and does not count. */
    Map<String, Double> thicknessesMm() {
        Map<String, Double> left = new LinkedHashMap<>(member.thicknessesMm());
        left.replaceAll((plate, built) ->
                Math.min(built, thickness(plate).map(Found::value).orElse(built)));
        return left;
    }

    /** The share that a loss in percent leaves. */
    double left(Field<Double> lossPercent) {
        return 1 - latest(lossPercent).map(Found::value).orElse(0.0) / 100;
    }

    int count(Field<Integer> field) {
        return latest(field).map(Found::value).orElse(0);
    }

    /** A line for each loss that the checks allow for. */
    List<Text> losses() {
        List<Text> lines = new ArrayList<>();
        member.thicknessesMm()
                .forEach((plate, built) -> thickness(plate)
                        .filter(found -> found.value() < built)
                        .ifPresent(found -> lines.add(Text.of(
                                "Inspection of %s: plate %s is %s mm thick, of %s mm",
                                "Prüfung vom %s: Blech %s ist noch %s mm dick, von %s mm",
                                found.date(),
                                plate,
                                found.value(),
                                built))));
        for (Measurable what : member.measurables()) {
            latest(found -> found.valueOf(what))
                    .filter(found -> what.weakens() && found.value() > 0)
                    .ifPresent(found -> lines.add(Text.of(
                            "Inspection of %s. %s: %s",
                            "Prüfung vom %s. %s: %s",
                            found.date(),
                            MemberWords.name(what),
                            Text.number(found.value(), 2)
                                    .then(Text.same((" " + MemberWords.unit(what)).stripTrailing())))));
        }
        return lines;
    }
}

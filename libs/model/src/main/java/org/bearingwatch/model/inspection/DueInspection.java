package org.bearingwatch.model.inspection;

import java.time.LocalDate;
import java.util.Collection;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;
import org.bearingwatch.model.alert.Severity;

/**
 * The inspection that a bridge needs next.
 *
 * @param countedFrom the last main inspection, or without one the first registration
 * @param mainKnown false if it is counted from the registration
 */
public record DueInspection(InspectionKind kind, LocalDate on, LocalDate countedFrom, boolean mainKnown) {
    private static final int NOTICE_DAYS = 60;

    /**
     * A simple inspection counts from a year before it is due: one just after the main inspection must not leave the
     * whole interval unwatched. An overdue main inspection takes the place of a simple one that was missed.
     */
    public static DueInspection next(
            InspectionPlan plan, Collection<Inspection> recorded, LocalDate registeredOn, LocalDate today) {
        Optional<LocalDate> lastMain = Stream.concat(
                        Stream.ofNullable(plan.lastMainOn()), dates(recorded, InspectionKind.MAIN))
                .max(Comparator.naturalOrder());
        LocalDate from = lastMain.orElse(registeredOn);
        LocalDate main = from.plusYears(plan.mainEveryYears());
        LocalDate simple = from.plusYears(plan.simpleAfterYears());
        boolean simpleOwed = simple.isAfter(from)
                && simple.isBefore(main)
                && !today.isAfter(main)
                && dates(recorded, InspectionKind.SIMPLE).noneMatch(date -> date.isAfter(simple.minusYears(1)));
        return simpleOwed
                ? new DueInspection(InspectionKind.SIMPLE, simple, from, lastMain.isPresent())
                : new DueInspection(InspectionKind.MAIN, main, from, lastMain.isPresent());
    }

    private static Stream<LocalDate> dates(Collection<Inspection> recorded, InspectionKind kind) {
        return recorded.stream().filter(each -> each.kind() == kind).map(Inspection::date);
    }

    /** Empty while it is more than 60 days away. */
    public Optional<Severity> severity(LocalDate today) {
        if (today.isAfter(on)) {
            return Optional.of(Severity.WARNING);
        }
        return today.isBefore(on.minusDays(NOTICE_DAYS)) ? Optional.empty() : Optional.of(Severity.ADVISORY);
    }
}

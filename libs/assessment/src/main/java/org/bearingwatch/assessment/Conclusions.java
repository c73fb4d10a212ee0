package org.bearingwatch.assessment;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bearingwatch.model.inspection.Inspection;
import org.bearingwatch.model.report.Check;
import org.bearingwatch.model.report.Report;
import org.bearingwatch.model.report.ReportVerdict;
import org.bearingwatch.model.report.Text;
import org.bearingwatch.model.report.Verdict;
import org.jspecify.annotations.Nullable;

/** What a reader needs first: the verdict, the governing check, what to do and what has changed. */
final class Conclusions {
    private static final double NOTABLE_CHANGE = 0.05;
    private static final int SUBJECTS_NAMED = 8;

    /** These are often met exactly, which says nothing about how much is left. */
    private static final Set<String> YES_OR_NO = Set.of(
            "damage.rating", "member.crack-width", "weld.throat", "movement.required", "movement.required-across");

    private Conclusions() {}

    static ReportVerdict verdict(List<Check> checks) {
        if (checks.stream().anyMatch(check -> check.verdict() == Verdict.FAIL)) {
            return ReportVerdict.FAIL;
        }
        return checks.stream().allMatch(check -> check.verdict() == Verdict.PASS)
                ? ReportVerdict.PASS
                : ReportVerdict.INCOMPLETE;
    }

    private static Stream<Check> worstFirst(List<Check> checks) {
        return checks.stream()
                .filter(check -> check.verdict() != Verdict.NOT_ASSESSED)
                .sorted(Comparator.comparing(
                                (Check check) -> requireNonNullElse(check.utilisation(), Double.POSITIVE_INFINITY))
                        .reversed());
    }

    static Optional<Check> governing(List<Check> checks) {
        return worstFirst(checks)
                .filter(check -> check.verdict() == Verdict.FAIL || !YES_OR_NO.contains(check.id()))
                .findFirst()
                .or(() -> worstFirst(checks).findFirst());
    }

    static Text utilisation(Check check) {
        return check.utilisation() == null ? new Text("∞", "∞") : Text.number(check.utilisation(), 3);
    }

    /** Failures first, the worst on top; then what is missing. One line for each thing to do. */
    static List<Text> actions(List<Check> checks) {
        Stream<Check> open = Stream.concat(
                worstFirst(checks).filter(check -> check.verdict() == Verdict.FAIL),
                checks.stream()
                        .filter(check -> check.verdict() == Verdict.NOT_ASSESSED)
                        // A seized bearing needs work whether or not its force is known.
                        .sorted(Comparator.comparing(check -> !check.id().startsWith("seized."))));
        Map<Text, Set<String>> subjects = new LinkedHashMap<>();
        open.forEach(check -> subjects.computeIfAbsent(requireNonNull(check.action()), action -> new LinkedHashSet<>())
                .add(check.subject()));
        if (subjects.isEmpty()) {
            return List.of(new Text(
                    "Nothing beyond the regular inspections.", "Nichts über die regelmäßigen Prüfungen hinaus."));
        }
        return subjects.entrySet().stream()
                .map(entry -> Text.formula("%s: %s", list(entry.getValue()), entry.getKey()))
                .toList();
    }

    private static Text list(Set<String> subjects) {
        String named = subjects.stream().limit(SUBJECTS_NAMED).collect(Collectors.joining(", "));
        int more = subjects.size() - SUBJECTS_NAMED;
        return more > 0 ? Text.of("%s and %s more", "%s und %s weitere", named, more) : new Text(named, named);
    }

    static List<Text> changes(
            @Nullable Report previous,
            List<Check> checks,
            int version,
            List<Inspection> inspections,
            Text highestClass) {
        if (previous == null) {
            return List.of(new Text(
                    "There is no earlier report to compare with.", "Es gibt keinen früheren Bericht zum Vergleich."));
        }
        List<Text> changes = new ArrayList<>();
        if (previous.descriptionVersion() != version) {
            changes.add(Text.of(
                    "The description went from version %s to %s.",
                    "Die Beschreibung wechselte von Version %s zu %s.", previous.descriptionVersion(), version));
        }
        inspections.stream()
                .filter(inspection -> !previous.inspections().contains(inspection))
                .forEach(inspection -> changes.add(Text.of(
                        "The inspection of %s is new or was corrected.",
                        "Die Prüfung vom %s ist neu oder wurde berichtigt.", inspection.date())));
        if (!previous.highestClass().equals(highestClass)) {
            changes.add(Text.of(
                    "Bridge class, before: %s Now: %s",
                    "Brückenklasse, vorher: %s Jetzt: %s", previous.highestClass(), highestClass));
        }
        Map<String, Check> before = new LinkedHashMap<>();
        previous.checks().forEach(check -> before.put(check.key(), check));
        List<Check> failuresFirst = checks.stream()
                .sorted(Comparator.comparing(check -> check.verdict() != Verdict.FAIL))
                .toList();
        for (Check check : failuresFirst) {
            Check earlier = before.remove(check.key());
            if (earlier == null ? check.verdict() == Verdict.FAIL : differs(earlier, check)) {
                changes.add(change(
                        check,
                        earlier == null ? new Text("not made", "nicht enthalten") : state(earlier),
                        state(check)));
            }
        }
        before.values().stream()
                .filter(gone -> gone.verdict() == Verdict.FAIL)
                .forEach(gone -> changes.add(change(gone, state(gone), new Text("no longer applies", "entfällt"))));
        return changes.isEmpty()
                ? List.of(new Text(
                        "No verdict has changed, and no utilisation by 0.05 or more.",
                        "Kein Ergebnis hat sich geändert, keine Ausnutzung um 0,05 oder mehr."))
                : changes;
    }

    private static Text change(Check check, Text before, Text after) {
        return Text.of(
                "%s, %s: before %s, now %s.",
                "%s, %s: vorher %s, jetzt %s.", check.title(), check.subject(), before, after);
    }

    private static boolean differs(Check earlier, Check later) {
        Double before = earlier.utilisation();
        Double after = later.utilisation();
        return earlier.verdict() != later.verdict()
                || (before != null && after != null && Math.abs(after - before) >= NOTABLE_CHANGE);
    }

    private static Text state(Check check) {
        return switch (check.verdict()) {
            case PASS -> Text.of("passed (%s)", "erfüllt (%s)", utilisation(check));
            case FAIL -> Text.of("failed (%s)", "nicht erfüllt (%s)", utilisation(check));
            case NOT_ASSESSED -> new Text("not assessed", "nicht geführt");
        };
    }
}

package org.bearingwatch.reassessment;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.bearingwatch.model.alert.AlertKind;
import org.bearingwatch.model.alert.Finding;
import org.bearingwatch.model.alert.Severity;
import org.bearingwatch.model.report.Basis;
import org.bearingwatch.model.report.Check;
import org.bearingwatch.model.report.Report;
import org.bearingwatch.model.report.Text;
import org.bearingwatch.model.report.Verdict;
import org.jspecify.annotations.Nullable;

/**
 * The {@code assessment.failed} finding of a bridge.
 *
 * @param unresolved the checks that have failed and have not passed since
 */
record FailedAssessment(Finding finding, List<Name> unresolved) {
    /** Critical, although they take no forces. */
    private static final Set<String> GRAVE = Set.of("damage.rating", "member.crack");

    record Name(String id, String subject) {
        /** If a bearing's joints are no longer described, one check of the bearing stands in for all of theirs. */
        boolean isUnassessedIn(Report report) {
            String bearing = subject.split("/", 2)[0];
            boolean jointsGone = !bearing.equals(subject)
                    && report.checks().stream()
                            .noneMatch(check -> check.subject().startsWith(bearing + "/"));
            return report.checks().stream()
                    .filter(check -> check.verdict() == Verdict.NOT_ASSESSED)
                    .anyMatch(check -> jointsGone
                            ? check.subject().equals(bearing) && check.basis() != Basis.NO_FORCES
                            : check.id().equals(id) && check.subject().equals(subject));
        }
    }

    /** What a report makes of the open finding, or of none. Empty if it changes nothing. */
    static Optional<FailedAssessment> after(@Nullable FailedAssessment open, Report report, Instant now) {
        List<Check> failed = report.checks().stream()
                .filter(check -> check.verdict() == Verdict.FAIL)
                .toList();
        List<Name> unassessed = open == null
                ? List.of()
                : open.unresolved.stream()
                        .filter(name -> name.isUnassessedIn(report))
                        .toList();
        if (failed.isEmpty()) {
            // Taking a check's input away does not mend the bridge.
            return open == null || !unassessed.isEmpty()
                    ? Optional.empty()
                    : Optional.of(new FailedAssessment(Notice.cleared(open.finding, now), List.of()));
        }
        Finding before = open == null ? null : open.finding;
        String id = before == null ? Notice.id(report.bridge(), AlertKind.ASSESSMENT_FAILED, report.id()) : before.id();
        return Optional.of(new FailedAssessment(
                notice(report, failed)
                        .toFinding(id, report.bridge(), AlertKind.ASSESSMENT_FAILED, "verdict", before, now),
                Stream.concat(failed.stream().map(check -> new Name(check.id(), check.subject())), unassessed.stream())
                        .toList()));
    }

    private static Notice notice(Report report, List<Check> failed) {
        Check governing = failed.stream()
                .filter(check -> check.key().equals(report.governing()))
                .findFirst()
                .orElse(failed.get(0));
        boolean critical =
                failed.stream().anyMatch(check -> check.basis() != Basis.NO_FORCES || GRAVE.contains(check.id()));
        Severity severity = critical ? Severity.CRITICAL : Severity.WARNING;
        Text advice = governing.action() == null ? new Text("Read the report.", "Bericht lesen.") : governing.action();
        Text count = failed.size() == 1
                ? new Text("One check fails", "Ein Nachweis ist nicht erfüllt")
                : Text.of("%s checks fail. The worst", "%s Nachweise sind nicht erfüllt. Maßgebend", failed.size());
        Text opening = Text.of("%s: %s (%s)", "%s: %s (%s)", count, governing.title(), governing.subject());
        Double demand = governing.demand();
        Double resistance = governing.resistance();
        if (demand == null || resistance == null) {
            return new Notice(
                    severity,
                    governing.clause(),
                    failed.size(),
                    0,
                    "checks",
                    opening.then(Text.same(".")),
                    advice,
                    report.descriptionVersion());
        }
        Text summary = Text.of(
                "%s, with %s against %s.",
                "%s, mit %s gegenüber %s.",
                opening,
                quantity(demand, governing.unit()),
                quantity(resistance, governing.unit()));
        return new Notice(
                severity,
                governing.clause(),
                demand,
                resistance,
                governing.unit(),
                summary,
                advice,
                report.descriptionVersion());
    }

    private static Text quantity(double value, String unit) {
        return Text.number(value, unit.equals("rad") ? 6 : 2).then(Text.same(unit.isEmpty() ? "" : " " + unit));
    }
}

package org.bearingwatch.reports;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.bearingwatch.model.report.Check;
import org.bearingwatch.model.report.Report;
import org.bearingwatch.model.report.Text;
import org.bearingwatch.model.report.Verdict;

/** A report's checks in the order in which they are shown. */
final class Outline {
    private final Report report;
    private final Words words;

    /** Checks that are not assessed for one reason: each title with its subjects. */
    record Gap(String reason, List<String> checks) {}

    Outline(Report report, Words words) {
        this.report = report;
        this.words = words;
    }

    /** Worst first. A failure without a utilisation has no resistance at all. */
    List<Check> assessed() {
        return report.checks().stream()
                .filter(check -> check.verdict() != Verdict.NOT_ASSESSED)
                .sorted(Comparator.comparing((Check check) -> !check.key().equals(report.governing()))
                        .thenComparing(check -> check.verdict() != Verdict.FAIL)
                        .thenComparingDouble(check -> -requireNonNullElse(
                                check.utilisation(), check.verdict() == Verdict.FAIL ? Double.MAX_VALUE : 0)))
                .toList();
    }

    List<Gap> gaps() {
        Map<String, Map<String, List<String>>> byReason = new LinkedHashMap<>();
        for (Check check : report.checks()) {
            if (check.verdict() == Verdict.NOT_ASSESSED) {
                byReason.computeIfAbsent(words.say(Text.join(" ", check.working())), unused -> new LinkedHashMap<>())
                        .computeIfAbsent(
                                words.say(check.title()) + " (" + words.clause(check.clause()) + ")",
                                unused -> new ArrayList<>())
                        .add(check.subject());
            }
        }
        return byReason.entrySet().stream()
                .map(gap -> new Gap(
                        gap.getKey(),
                        gap.getValue().entrySet().stream()
                                .map(title -> title.getKey() + ": " + String.join(", ", title.getValue()))
                                .toList()))
                .toList();
    }

    Optional<String> governing() {
        return report.checks().stream()
                .filter(check -> check.key().equals(report.governing()))
                .findFirst()
                .map(check -> words.say("Governing: %s", "Maßgebend: %s", name(check)) + " ("
                        + words.clause(check.clause()) + ")" + (result(check).isEmpty() ? "" : ": " + result(check)));
    }

    String name(Check check) {
        return words.say(check.title()) + ", " + check.subject();
    }

    /** Empty for a check without numbers. */
    String result(Check check) {
        if (check.demand() == null || check.resistance() == null) {
            return "";
        }
        return words.say(
                        "%s against %s",
                        "%s gegenüber %s",
                        words.quantity(check.demand(), check.unit()),
                        words.quantity(check.resistance(), check.unit()))
                + (check.utilisation() == null
                        ? ""
                        : words.say(", utilisation %s", ", Ausnutzung %s", words.utilisation(check.utilisation())));
    }

    String tally() {
        return words.say(
                "Checks: %s failed, %s not assessed, %s passed.",
                "Nachweise: %s nicht erfüllt, %s nicht geführt, %s erfüllt.",
                count(Verdict.FAIL),
                count(Verdict.NOT_ASSESSED),
                count(Verdict.PASS));
    }

    long count(Verdict verdict) {
        return report.checks().stream()
                .filter(check -> check.verdict() == verdict)
                .count();
    }
}

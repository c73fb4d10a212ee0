package org.bearingwatch.reassessment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.bearingwatch.model.report.Verdict.FAIL;
import static org.bearingwatch.model.report.Verdict.NOT_ASSESSED;
import static org.bearingwatch.model.report.Verdict.PASS;

import java.util.List;
import org.bearingwatch.model.alert.AlertKind;
import org.bearingwatch.model.alert.Finding;
import org.bearingwatch.model.alert.Severity;
import org.bearingwatch.model.report.Basis;
import org.bearingwatch.model.report.Check;
import org.bearingwatch.model.report.Verdict;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class FailedAssessmentTest extends Timeline {
    @BeforeEach
    void register() {
        describe("mill", 1, "");
    }

    private void report(Check... all) {
        checks = List.of(all);
        request("again");
        pass(5);
    }

    private static Check bolts(Verdict verdict) {
        return Examples.check("bolts.shear", "B1/lower", Basis.FACTORED, verdict);
    }

    private static Check gap(Verdict verdict) {
        return Examples.check("gap", "B1", Basis.NO_FORCES, verdict);
    }

    @Test
    void oneFindingFollowsTheGoverningCheckUntilAReportPassesAndTheNextFailureIsANewOne() {
        report(gap(FAIL), bolts(PASS));
        assertThat(findings())
                .extracting(Finding::kind, Finding::subject, Finding::severity, Finding::clause)
                .containsExactly(tuple(AlertKind.ASSESSMENT_FAILED, "mill", Severity.WARNING, "Clause of gap"));

        report(bolts(FAIL), gap(FAIL));
        assertThat(findings())
                .extracting(
                        Finding::severity,
                        Finding::value,
                        Finding::limit,
                        Finding::unit,
                        Finding::advice,
                        Finding::summary)
                .containsExactly(tuple(
                        Severity.CRITICAL,
                        120.0,
                        100.0,
                        "kN",
                        "Mend B1/lower.",
                        "2 checks fail. The worst: Title of bolts.shear (B1/lower), with 120 kN against 100 kN."));

        report(gap(FAIL), bolts(PASS));
        assertThat(findings())
                .extracting(Finding::severity, Finding::currentSeverity)
                .containsExactly(tuple(Severity.CRITICAL, Severity.WARNING));

        report(gap(PASS), bolts(NOT_ASSESSED));
        assertThat(findings())
                .extracting(Finding::clearedAt)
                .containsExactly(lastJob().finishedAt());

        report(Examples.check("damage.rating", "B1", Basis.NO_FORCES, FAIL));
        assertThat(findings()).extracting(Finding::currentSeverity).containsExactly(null, Severity.CRITICAL);
    }

    @Test
    void takingAFailedChecksInputAwayClearsNothing() {
        report(bolts(FAIL), gap(PASS));
        report(gap(FAIL), bolts(NOT_ASSESSED));
        report(gap(PASS), bolts(NOT_ASSESSED));
        report(gap(PASS), Examples.check("joint.sliding", "B1", Basis.FACTORED, NOT_ASSESSED));
        assertThat(findings()).extracting(Finding::isOpen).containsExactly(true);

        report(gap(PASS), bolts(PASS));
        assertThat(findings()).extracting(Finding::isOpen).containsExactly(false);
    }
}

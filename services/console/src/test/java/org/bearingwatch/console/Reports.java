package org.bearingwatch.console;

import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import org.bearingwatch.model.alert.Alert;
import org.bearingwatch.model.alert.AlertKind;
import org.bearingwatch.model.alert.Finding;
import org.bearingwatch.model.alert.Severity;
import org.bearingwatch.model.job.JobState;
import org.bearingwatch.model.job.Reassessment;
import org.bearingwatch.model.report.Basis;
import org.bearingwatch.model.report.Cause;
import org.bearingwatch.model.report.Check;
import org.bearingwatch.model.report.Report;
import org.bearingwatch.model.report.ReportVerdict;
import org.bearingwatch.model.report.Text;
import org.bearingwatch.model.report.Verdict;
import org.jspecify.annotations.Nullable;

/** Made-up records of the reassessment service. */
final class Reports {
    static final Instant FINISHED = Examples.RAISED.plusSeconds(5);

    private Reports() {}

    static Report failing(String bridge, String id) {
        Text none = new Text("None.", "Keine.");
        Text replace = new Text("Replace the bolts.", "Die Schrauben ersetzen.");
        Check bolts = new Check(
                "bolts.shear",
                "B1/lower",
                new Text("Bolts in shear", "Schrauben auf Abscheren"),
                "EN 1993-1-8",
                "A",
                Basis.FACTORED,
                "V ≤ R",
                List.of(),
                150.0,
                120.0,
                "kN",
                1.25,
                Verdict.FAIL,
                List.of(),
                replace);
        return new Report(
                id,
                bridge,
                bridge,
                true,
                ZoneOffset.UTC,
                ReportVerdict.FAIL,
                bolts.key(),
                List.of(replace),
                null,
                List.of(),
                none,
                null,
                List.of(),
                1,
                null,
                null,
                "test",
                List.of(),
                List.of(bolts),
                List.of(),
                List.of(),
                none);
    }

    /** @param report null for a job that still waits */
    static Reassessment job(String bridge, long number, Cause cause, List<String> requests, @Nullable Report report) {
        return report == null
                ? new Reassessment(
                        bridge + number,
                        bridge,
                        number,
                        JobState.QUEUED,
                        "Waiting for history.",
                        List.of(cause),
                        requests,
                        Examples.RAISED,
                        null,
                        null,
                        null,
                        null)
                : new Reassessment(
                        bridge + number,
                        bridge,
                        number,
                        JobState.DONE,
                        null,
                        List.of(cause),
                        requests,
                        Examples.RAISED,
                        Examples.RAISED,
                        FINISHED,
                        report.verdict(),
                        report.id());
    }

    static Alert alert(String bridge, AlertKind kind, double value, double limit, String unit, String summary) {
        return Alert.unacknowledged(new Finding(
                bridge + "-" + kind.label(),
                bridge,
                kind,
                bridge,
                "",
                Severity.WARNING,
                Severity.WARNING,
                FINISHED,
                null,
                "A clause",
                value,
                FINISHED,
                limit,
                unit,
                1,
                summary,
                "Go and look.",
                new Finding.Translation(summary, "Vor Ort nachsehen."),
                1,
                List.of()));
    }
}

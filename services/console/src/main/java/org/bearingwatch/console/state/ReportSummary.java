package org.bearingwatch.console.state;

import java.time.Instant;
import java.util.Collections;
import java.util.List;
import org.bearingwatch.messaging.TopicReader;
import org.bearingwatch.model.report.Check;
import org.bearingwatch.model.report.Report;
import org.bearingwatch.model.report.ReportVerdict;
import org.bearingwatch.model.report.Text;
import org.bearingwatch.model.report.Verdict;
import org.jspecify.annotations.Nullable;

/** What the console remembers of a report, and where in Kafka the rest is. */
public record ReportSummary(
        String id,
        String bridge,
        ReportVerdict verdict,
        @Nullable Governing governing,
        long passed,
        long failed,
        long notAssessed,
        @Nullable Instant dataUntil,
        int partition,
        long offset) {

    public record Governing(
            Text title, String subject, @Nullable Double utilisation) {}

    static ReportSummary of(TopicReader.Entry<Report> entry) {
        Report report = entry.value();
        List<Verdict> verdicts = report.checks().stream().map(Check::verdict).toList();
        return new ReportSummary(
                report.id(),
                report.bridge(),
                report.verdict(),
                report.checks().stream()
                        .filter(check -> check.key().equals(report.governing()))
                        .findFirst()
                        .map(check -> new Governing(check.title(), check.subject(), check.utilisation()))
                        .orElse(null),
                Collections.frequency(verdicts, Verdict.PASS),
                Collections.frequency(verdicts, Verdict.FAIL),
                Collections.frequency(verdicts, Verdict.NOT_ASSESSED),
                report.dataUntil(),
                entry.partition(),
                entry.offset());
    }
}

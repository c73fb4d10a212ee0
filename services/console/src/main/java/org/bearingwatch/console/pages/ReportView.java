package org.bearingwatch.console.pages;

import java.time.ZoneId;
import java.util.List;
import org.bearingwatch.console.Links;
import org.bearingwatch.console.state.ReportSummary;
import org.bearingwatch.model.Numbers;
import org.bearingwatch.model.job.Reassessment;
import org.bearingwatch.model.report.SignOff;
import org.jspecify.annotations.Nullable;

/**
 * A report in a few words.
 *
 * @param governing null if no check was assessed
 */
public record ReportView(
        String id,
        String url,
        String verdict,
        Badge badge,
        @Nullable String governing,
        String counts,
        String readings,
        @Nullable String written,
        List<Signature> signatures) {
    public record Signature(
            String engineer, String at, @Nullable String remark) {}

    static ReportView of(ReportSummary report, List<Reassessment> jobs, List<SignOff> signOffs, ZoneId zone) {
        return new ReportView(
                report.id(),
                Links.reportPage(report.id()),
                report.verdict().label(),
                Badge.of(report.verdict()),
                report.governing() == null ? null : governing(report.governing()),
                "Checks: %d failed, %d passed, %d not assessed"
                        .formatted(report.failed(), report.passed(), report.notAssessed()),
                report.dataUntil() == null
                        ? "Made without any readings"
                        : "Readings up to " + Words.time(report.dataUntil(), zone),
                jobs.stream()
                        .filter(job -> report.id().equals(job.report()))
                        .findFirst()
                        .map(Reassessment::finishedAt)
                        .map(time -> Words.time(time, zone))
                        .orElse(null),
                signOffs.stream()
                        .map(each -> new Signature(each.engineer(), Words.time(each.at(), zone), each.remark()))
                        .toList());
    }

    private static String governing(ReportSummary.Governing check) {
        String name = check.subject() + " · " + check.title();
        Double utilisation = check.utilisation();
        if (utilisation == null) {
            return name;
        }
        // Rounding must not make a check that fails look just used up.
        int decimals = utilisation > 1 && utilisation < 1.005 ? 4 : 2;
        return name + ", utilisation " + Numbers.plain(utilisation, decimals);
    }
}

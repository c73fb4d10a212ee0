package org.bearingwatch.console.pages;

import java.time.ZoneId;
import java.util.List;
import org.bearingwatch.console.Links;
import org.bearingwatch.console.state.ReportSummary;
import org.bearingwatch.model.job.Reassessment;
import org.bearingwatch.model.report.SignOff;
import org.bearingwatch.model.report.Text;
import org.bearingwatch.model.wording.Times;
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
        @Nullable Text governing,
        Text counts,
        Text readings,
        @Nullable Text written,
        List<Signature> signatures) {
    public record Signature(
            String engineer, Text at, @Nullable String remark) {}

    static ReportView of(ReportSummary report, List<Reassessment> jobs, List<SignOff> signOffs, ZoneId zone) {
        return new ReportView(
                report.id(),
                Links.reportPage(report.id()),
                report.verdict().label(),
                Badge.of(report.verdict()),
                report.governing() == null ? null : governing(report.governing()),
                Text.of(
                        "Checks: %s failed, %s passed, %s not assessed",
                        "Nachweise: %s nicht erfüllt, %s erfüllt, %s nicht geführt",
                        report.failed(),
                        report.passed(),
                        report.notAssessed()),
                report.dataUntil() == null
                        ? new Text("Made without any readings", "Ohne Messwerte erstellt")
                        : Text.of("Readings up to %s", "Messwerte bis %s", Times.of(report.dataUntil(), zone)),
                jobs.stream()
                        .filter(job -> report.id().equals(job.report()))
                        .findFirst()
                        .map(Reassessment::finishedAt)
                        .map(time -> Times.of(time, zone))
                        .orElse(null),
                signOffs.stream()
                        .map(each -> new Signature(each.engineer(), Times.of(each.at(), zone), each.remark()))
                        .toList());
    }

    private static Text governing(ReportSummary.Governing check) {
        Text name = Words.joined(" · ", Text.same(check.subject()), check.title());
        Double utilisation = check.utilisation();
        if (utilisation == null) {
            return name;
        }
        // Rounding must not make a check that fails look just used up.
        int decimals = utilisation > 1 && utilisation < 1.005 ? 4 : 2;
        return Text.of("%s, utilisation %s", "%s, Ausnutzung %s", name, Text.number(utilisation, decimals));
    }
}

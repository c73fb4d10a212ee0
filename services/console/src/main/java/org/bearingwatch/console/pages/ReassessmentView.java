package org.bearingwatch.console.pages;

import java.time.LocalDate;
import java.util.List;
import org.bearingwatch.console.Links;
import org.bearingwatch.model.alert.Severity;
import org.bearingwatch.model.bridge.Bridge;
import org.bearingwatch.model.inspection.BearingInspection;
import org.bearingwatch.model.inspection.DueInspection;
import org.bearingwatch.model.inspection.Inspection;
import org.bearingwatch.model.job.Reassessment;
import org.jspecify.annotations.Nullable;

/**
 * The reassessment section of a bridge's page.
 *
 * @param jobs the newest, and all that are unfinished
 * @param omitted how many jobs older than {@code earlierJobs} are left out
 */
public record ReassessmentView(
        @Nullable ReportView latest,
        List<JobView> jobs,
        List<JobView> earlierJobs,
        int omitted,
        String requestUrl,
        Due due,
        List<Visit> inspections,
        String formUrl) {
    private static final int UNFOLDED = 3;
    private static final int MOST = 50;

    /** @param badge null while it is far off */
    public record Due(
            String kind,
            String on,
            String counted,
            @Nullable Badge badge) {
        static Due of(DueInspection due, LocalDate today) {
            return new Due(
                    Words.name(due.kind()),
                    Words.date(due.on()),
                    (due.mainKnown()
                                    ? "Counted from the main inspection of "
                                    : "No main inspection is known, so this is counted from the registration on ")
                            + Words.date(due.countedFrom()) + ".",
                    due.severity(today)
                            .map(severity ->
                                    new Badge(severity.label(), severity == Severity.WARNING ? "Overdue" : "Due soon"))
                            .orElse(null));
        }
    }

    public record Visit(String key, String kind, String date, String inspector, String found, String url) {
        static Visit of(Inspection inspection) {
            long defects = inspection.bearings().stream()
                    .mapToLong(bearing -> bearing.damage().size())
                    .sum();
            long seized = inspection.bearings().stream()
                    .filter(BearingInspection::seized)
                    .count();
            long anchors = inspection.bearings().stream()
                    .mapToLong(BearingInspection::lostAnchors)
                    .sum();
            return new Visit(
                    inspection.key(),
                    Words.name(inspection.kind()),
                    Words.date(inspection.date()),
                    inspection.inspector(),
                    Words.count(inspection.bearings().size(), "bearing")
                            + (defects == 0 ? "" : ", " + Words.count(defects, "defect"))
                            + (seized == 0 ? "" : ", " + seized + " seized")
                            + (anchors == 0 ? "" : ", " + Words.count(anchors, "lost anchor")),
                    Links.with(Links.inspectionForm(inspection.bridge()), "correct", inspection.key()));
        }
    }

    static ReassessmentView of(
            Bridge bridge,
            @Nullable ReportView latest,
            List<Reassessment> jobs,
            List<Inspection> inspections,
            Due due) {
        List<JobView> shown = jobs.stream()
                .limit(MOST)
                .map(job -> JobView.of(job, Words.zone(bridge)))
                .toList();
        long unfinished = jobs.stream().filter(job -> job.finishedAt() == null).count();
        int cut = (int) Math.min(shown.size(), Math.max(UNFOLDED, unfinished));
        return new ReassessmentView(
                latest,
                shown.subList(0, cut),
                shown.subList(cut, shown.size()),
                jobs.size() - shown.size(),
                Links.with(Links.API + "/reassessments", "bridge", bridge.id()),
                due,
                inspections.stream().map(Visit::of).toList(),
                Links.inspectionForm(bridge.id()));
    }
}

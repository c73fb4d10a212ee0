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
import org.bearingwatch.model.report.Text;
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
            Text kind, Text on, Text counted, @Nullable Badge badge) {
        static Due of(DueInspection due, LocalDate today) {
            return new Due(
                    Names.of(due.kind()),
                    Words.date(due.on()),
                    due.mainKnown()
                            ? Text.of(
                                    "Counted from the main inspection of %s.",
                                    "Gerechnet ab der Hauptprüfung vom %s.", Words.date(due.countedFrom()))
                            : Text.of(
                                    "No main inspection is known, so this is counted from the registration on %s.",
                                    "Keine Hauptprüfung bekannt, daher gerechnet ab der Registrierung am %s.",
                                    Words.date(due.countedFrom())),
                    due.severity(today)
                            .map(severity -> new Badge(
                                    severity.label(),
                                    severity == Severity.WARNING
                                            ? new Text("Overdue", "Überfällig")
                                            : new Text("Due soon", "Bald fällig")))
                            .orElse(null));
        }
    }

    public record Visit(String key, Text kind, Text date, String inspector, Text found, String url) {
        static Visit of(Inspection inspection) {
            long defects = inspection.bearings().stream()
                            .mapToLong(bearing -> bearing.damage().size())
                            .sum()
                    + inspection.members().stream()
                            .mapToLong(member -> member.damage().size())
                            .sum();
            int members = inspection.members().size();
            long seized = inspection.bearings().stream()
                    .filter(BearingInspection::seized)
                    .count();
            long anchors = inspection.bearings().stream()
                    .mapToLong(BearingInspection::lostAnchors)
                    .sum();
            return new Visit(
                    inspection.key(),
                    Names.of(inspection.kind()),
                    Words.date(inspection.date()),
                    inspection.inspector(),
                    Words.joined(
                            ", ",
                            members > 0 && inspection.bearings().isEmpty()
                                    ? Text.NONE
                                    : Words.count(
                                            inspection.bearings().size(),
                                            "%s bearing",
                                            "%s bearings",
                                            "%s Lager",
                                            "%s Lager"),
                            members == 0
                                    ? Text.NONE
                                    : Words.count(members, "%s member", "%s members", "%s Bauteil", "%s Bauteile"),
                            defects == 0
                                    ? Text.NONE
                                    : Words.count(defects, "%s defect", "%s defects", "%s Schaden", "%s Schäden"),
                            seized == 0 ? Text.NONE : Text.of("%s seized", "%s blockiert", seized),
                            anchors == 0
                                    ? Text.NONE
                                    : Words.count(
                                            anchors,
                                            "%s lost anchor",
                                            "%s lost anchors",
                                            "%s Anker ausgefallen",
                                            "%s Anker ausgefallen")),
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
                .map(job -> JobView.of(job, bridge.zone()))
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

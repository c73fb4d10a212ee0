package org.bearingwatch.console.pages;

import jakarta.inject.Singleton;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import org.bearingwatch.console.state.BridgeFeed;
import org.bearingwatch.console.state.InspectionFeed;
import org.bearingwatch.console.state.JobFeed;
import org.bearingwatch.console.state.ReportFeed;
import org.bearingwatch.console.state.ReportSummary;
import org.bearingwatch.console.state.SignOffFeed;
import org.bearingwatch.model.bridge.Bridge;
import org.bearingwatch.model.inspection.DueInspection;
import org.bearingwatch.model.inspection.Inspection;
import org.bearingwatch.model.inspection.RecordedInspection;
import org.jspecify.annotations.Nullable;

/** Joins jobs, reports, sign-offs and inspections for the pages. */
@Singleton
final class ReassessmentViews {
    private final BridgeFeed bridges;
    private final JobFeed jobs;
    private final ReportFeed reports;
    private final SignOffFeed signOffs;
    private final InspectionFeed inspections;

    ReassessmentViews(
            BridgeFeed bridges, JobFeed jobs, ReportFeed reports, SignOffFeed signOffs, InspectionFeed inspections) {
        this.bridges = bridges;
        this.jobs = jobs;
        this.reports = reports;
        this.signOffs = signOffs;
        this.inspections = inspections;
    }

    /** Null while the console is still reading: a bridge's alerts must not wait for years of reports. */
    @Nullable
    ReassessmentView section(Bridge bridge, Instant now) {
        if (!jobs.isReady() || !reports.isReady() || !signOffs.isReady() || !inspections.isReady()) {
            return null;
        }
        List<Inspection> visits = visits(bridge.id());
        return ReassessmentView.of(
                bridge,
                reports.latest(bridge.id()).map(this::report).orElse(null),
                jobs.of(bridge.id()),
                visits,
                due(bridge, visits, now));
    }

    private ReassessmentView.Due due(Bridge bridge, List<Inspection> visits, Instant now) {
        ZoneId zone = bridge.zone();
        LocalDate today = LocalDate.ofInstant(now, zone);
        LocalDate registered = LocalDate.ofInstant(bridges.current().firstRegisteredAt(bridge.id()), zone);
        return ReassessmentView.Due.of(DueInspection.next(bridge.inspections(), visits, registered, today), today);
    }

    ReportView report(ReportSummary report) {
        ZoneId zone = bridges.current().newest(report.bridge()).bridge().zone();
        return ReportView.of(report, jobs.of(report.bridge()), signOffs.of(report.id()), zone);
    }

    /** Empty while the console is still reading them. */
    List<Inspection> visits(String bridge) {
        return inspections.isReady()
                ? inspections.of(bridge).stream()
                        .map(RecordedInspection::inspection)
                        .toList()
                : List.of();
    }
}

package org.bearingwatch.reassessment;

import java.time.Instant;
import java.util.Map;
import org.apache.kafka.streams.state.KeyValueStore;
import org.bearingwatch.model.alert.Finding;
import org.bearingwatch.model.bridge.Description;
import org.bearingwatch.model.diagnosis.BridgeDiagnosis;
import org.bearingwatch.model.inspection.Inspection;
import org.bearingwatch.model.report.Report;

/** All that is stored about one partition's bridges. The shelves' names and their records' fields are a stored format. */
final class Records {
    final Shelf<Description> descriptions;
    final Shelf<Dates> dates;
    final Shelf<Finding> findings;
    final Shelf<Diagnosed> diagnoses;
    final Shelf<Unconfirmed> unconfirmed;
    final Shelf<Inspection> inspections;
    final Shelf<Ticket> tickets;
    final Shelf<JobCount> jobCounts;
    final Shelf<Report> lastReports;
    final Shelf<FailedAssessment> failures;
    final Shelf<Finding> dueInspections;

    /** @param reassessAt when the schedule next calls for a report */
    record Dates(String bridge, Instant firstRegisteredAt, Instant reassessAt) {}

    record Diagnosed(BridgeDiagnosis diagnosis, Instant appendedAt) {}

    /** For each sensor whose newest reading jumped and awaits confirmation, that reading's time. */
    record Unconfirmed(Map<String, Instant> since) {}

    record JobCount(long jobs) {}

    Records(KeyValueStore<String, byte[]> store) {
        descriptions = new Shelf<>(store, "description", Description.class);
        dates = new Shelf<>(store, "dates", Dates.class);
        findings = new Shelf<>(store, "finding", Finding.class);
        diagnoses = new Shelf<>(store, "diagnosis", Diagnosed.class);
        unconfirmed = new Shelf<>(store, "unconfirmed", Unconfirmed.class);
        inspections = new Shelf<>(store, "inspection", Inspection.class);
        tickets = new Shelf<>(store, "job", Ticket.class);
        jobCounts = new Shelf<>(store, "job-count", JobCount.class);
        lastReports = new Shelf<>(store, "report", Report.class);
        failures = new Shelf<>(store, "failure", FailedAssessment.class);
        dueInspections = new Shelf<>(store, "due", Finding.class);
    }

    Map<String, Instant> unconfirmedSince(String bridge) {
        return unconfirmed.find(bridge).map(Unconfirmed::since).orElse(Map.of());
    }
}

package org.bearingwatch.reassessment;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.bearingwatch.messaging.Topics;
import org.bearingwatch.model.alert.AlertKind;
import org.bearingwatch.model.alert.Finding;
import org.bearingwatch.model.alert.Severity;
import org.bearingwatch.model.bridge.Description;
import org.bearingwatch.model.inspection.DueInspection;
import org.bearingwatch.model.inspection.InspectionKind;
import org.bearingwatch.model.report.Cause;
import org.bearingwatch.model.report.Text;
import org.bearingwatch.runtime.Output;

/** What falls due with time alone: the yearly report, and inspections. Days are those of the bridge's zone. */
final class Calendar {
    private static final Duration AFTER_FAILED_JOB = Duration.ofDays(1);

    private final Records records;
    private final JobQueue queue;
    private final Output output;
    private final Map<String, Instant> reviewAt = new HashMap<>();

    Calendar(Records records, JobQueue queue, Output output) {
        this.records = records;
        this.queue = queue;
        this.output = output;
        records.dates.all().forEach(dates -> reviewAt.put(dates.bridge(), Instant.EPOCH));
    }

    void registered(Description description, Instant now) {
        String bridge = description.bridge().id();
        if (records.dates.find(bridge).isEmpty()) {
            records.dates.put(bridge, new Records.Dates(bridge, description.registeredAt(), aYearAfter(now)));
        }
        review(bridge, now);
    }

    void reported(String bridge, Instant now) {
        reassessAt(bridge, aYearAfter(now));
    }

    private static Instant aYearAfter(Instant time) {
        return time.atOffset(ZoneOffset.UTC).plusYears(1).toInstant();
    }

    private void reassessAt(String bridge, Instant time) {
        records.dates
                .find(bridge)
                .ifPresent(
                        dates -> records.dates.put(bridge, new Records.Dates(bridge, dates.firstRegisteredAt(), time)));
    }

    /** Has the bridge looked at with the next tick, when what arrived together has all been read. */
    void review(String bridge, Instant now) {
        if (records.dates.find(bridge).isPresent()) {
            reviewAt.put(bridge, now);
        }
    }

    void tick(Instant now) {
        reviewAt.replaceAll((bridge, time) -> now.isBefore(time) ? time : look(bridge, now));
    }

    /** Returns when to look again. */
    private Instant look(String bridge, Instant now) {
        Description description = records.descriptions.find(bridge).orElseThrow();
        Records.Dates dates = records.dates.find(bridge).orElseThrow();
        ZoneId zone = description.bridge().zone();
        LocalDate today = LocalDate.ofInstant(now, zone);
        DueInspection due = DueInspection.next(
                description.bridge().inspections(),
                records.inspections.of(bridge),
                LocalDate.ofInstant(dates.firstRegisteredAt(), zone),
                today);
        remind(description, due, today, now);

        Instant midnight = today.plusDays(1).atStartOfDay(zone).toInstant();
        if (now.isBefore(dates.reassessAt())) {
            return Collections.min(List.of(midnight, dates.reassessAt()));
        }
        if (!queue.hasJob(bridge)) {
            queue.add(bridge, new Cause(Cause.Kind.SCHEDULE, null, null), new Arrival(now, now));
        }
        reassessAt(bridge, now.plus(AFTER_FAILED_JOB));
        return midnight;
    }

    private void remind(Description description, DueInspection due, LocalDate today, Instant now) {
        String bridge = description.bridge().id();
        String id = Notice.id(bridge, AlertKind.INSPECTION_DUE, due.kind().label() + "/" + due.on());
        Severity severity = due.severity(today).orElse(null);
        Finding open = records.dueInspections.find(bridge).orElse(null);
        if (open != null && (severity == null || !open.id().equals(id))) {
            output.publish(Topics.FINDINGS, Notice.cleared(open, now));
            records.dueInspections.remove(bridge);
            open = null;
        }
        if (severity != null) {
            Notice notice = notice(due, severity, today, description.version());
            if (open == null || open.value() != notice.value() || open.descriptionVersion() != description.version()) {
                Finding finding = notice.toFinding(
                        id, bridge, AlertKind.INSPECTION_DUE, due.kind().label(), open, now);
                output.publish(Topics.FINDINGS, finding);
                records.dueInspections.put(bridge, finding);
            }
        }
    }

    private static Notice notice(DueInspection due, Severity severity, LocalDate today, int descriptionVersion) {
        Text kind = new Text(
                due.kind().label() + " inspection",
                due.kind() == InspectionKind.MAIN ? "Hauptprüfung" : "Einfache Prüfung");
        Text counted = due.mainKnown()
                ? Text.of(
                        "The last main inspection was on %s.", "Die letzte Hauptprüfung war am %s.", due.countedFrom())
                : Text.of(
                        "No main inspection is known, so this is counted from the bridge's registration on %s.",
                        "Es ist keine Hauptprüfung bekannt; gezählt wird ab der Anmeldung der Brücke am %s.",
                        due.countedFrom());
        Text hint = due.mainKnown()
                ? Text.NONE
                : new Text(
                        " If there has been a main inspection, give its date as inspections.lastMainOn in the bridge file.",
                        " Gab es eine Hauptprüfung, ihr Datum als inspections.lastMainOn in der Brückendatei angeben.");
        return new Notice(
                severity,
                "DIN 1076",
                (double) ChronoUnit.DAYS.between(due.countedFrom(), today),
                (double) ChronoUnit.DAYS.between(due.countedFrom(), due.on()),
                "days",
                Text.of(
                        "The %s %s due on %s. %s",
                        "Die %s %s am %s fällig. %s",
                        kind,
                        severity == Severity.WARNING ? new Text("was", "war") : new Text("is", "ist"),
                        due.on(),
                        counted),
                Text.of("Carry out the %s and record it.", "%s durchführen und erfassen.", kind)
                        .then(hint),
                descriptionVersion);
    }
}

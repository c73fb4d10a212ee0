package org.bearingwatch.reassessment;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.core.JsonProcessingException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import org.bearingwatch.model.Json;
import org.bearingwatch.model.alert.AlertKind;
import org.bearingwatch.model.alert.Excursion;
import org.bearingwatch.model.alert.Finding;
import org.bearingwatch.model.alert.Severity;
import org.bearingwatch.model.bridge.Bridge;
import org.bearingwatch.model.bridge.Description;
import org.bearingwatch.model.inspection.Inspection;
import org.bearingwatch.model.inspection.InspectionKind;
import org.bearingwatch.model.inspection.RecordedInspection;
import org.bearingwatch.model.report.Basis;
import org.bearingwatch.model.report.Check;
import org.bearingwatch.model.report.Report;
import org.bearingwatch.model.report.ReportVerdict;
import org.bearingwatch.model.report.Text;
import org.bearingwatch.model.report.Verdict;
import org.jspecify.annotations.Nullable;

/** Made-up bridges and records. */
final class Examples {
    static final Instant START = Instant.parse("2026-03-01T09:00:00Z");

    private Examples() {}

    static Description description(String bridge, int version, String inspections) {
        String json = """
                {"id": "%s", "standard": "din1072-1985", "deck": "steel", "timeZone": "Europe/Berlin", "inspections": {%s},
                 "bearings": [{"id": "B1", "type": "sliding", "expansionLengthM": 100, "capacityMm": {"min": -100, "max": 100}}],
                 "sensors": [{"id": "w1", "measures": "displacement", "bearing": "B1", "scale": -2}]}
                """.formatted(bridge, inspections);
        try {
            return new Description(version, START, Json.mapper().readValue(json, Bridge.class));
        } catch (JsonProcessingException e) {
            throw new IllegalArgumentException(e);
        }
    }

    /** @param now null for one that has cleared */
    static Finding finding(AlertKind kind, Severity highest, @Nullable Severity now, int excursions) {
        Instant from = START.plusSeconds(60L * excursions);
        Instant until = now == null ? from.plusSeconds(30) : null;
        return new Finding(
                kind.label(),
                "mill",
                kind,
                "B1",
                "along-min",
                highest,
                now,
                START,
                until,
                "EN 1337-1",
                -95,
                from,
                -90,
                "mm",
                1,
                "Near the edge.",
                "Look.",
                new Finding.Translation("Nahe am Rand.", "Nachsehen."),
                excursions,
                List.of(new Excursion("w1", from, until, requireNonNullElse(now, highest), -95, from)));
    }

    static RecordedInspection inspection(InspectionKind kind, String date, String notes) {
        return new RecordedInspection(
                new Inspection(
                        "mill", kind, LocalDate.parse(date), null, "Inspector", null, List.of(), List.of(), notes),
                START,
                "admin");
    }

    static Check check(String id, String subject, Basis basis, Verdict verdict) {
        Double demand = verdict == Verdict.NOT_ASSESSED ? null : Double.valueOf(verdict == Verdict.FAIL ? 120 : 80);
        return new Check(
                id,
                subject,
                new Text("Title of " + id, "Titel"),
                "Clause of " + id,
                "A",
                basis,
                "E ≤ R",
                List.of(),
                demand,
                100.0,
                "kN",
                demand == null ? null : demand / 100,
                verdict,
                List.of(),
                new Text("Mend " + subject + ".", "Instand setzen."));
    }

    /** The first check governs. */
    static Report report(String id, Dossier dossier, List<Check> checks) {
        Text nothing = new Text("", "");
        boolean fails = checks.stream().anyMatch(check -> check.verdict() == Verdict.FAIL);
        return new Report(
                id,
                dossier.description().bridge().id(),
                "Mill",
                true,
                ZoneOffset.UTC,
                fails ? ReportVerdict.FAIL : ReportVerdict.INCOMPLETE,
                checks.isEmpty() ? null : checks.get(0).key(),
                List.of(),
                dossier.previous() == null ? null : dossier.previous().id(),
                List.of(),
                nothing,
                null,
                dossier.causes(),
                dossier.description().version(),
                null,
                null,
                "test",
                dossier.inspections(),
                checks,
                List.of(),
                List.of(),
                nothing);
    }
}

package org.bearingwatch.assessment;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.bearingwatch.model.alert.AlertKind;
import org.bearingwatch.model.report.Table;
import org.bearingwatch.model.report.Text;

/** A report's table of what the monitor has found. */
final class OpenFindings {
    private OpenFindings() {}

    /** Silence follows the wall clock, so a report that listed it could not be made again. */
    static Optional<Table> table(Facts facts) {
        Set<AlertKind> leftOut = Set.of(AlertKind.SENSOR_SILENT, AlertKind.ASSESSMENT_FAILED, AlertKind.INSPECTION_DUE);
        List<List<Text>> rows = facts.findings().stream()
                .filter(finding -> finding.isOpen() && !leftOut.contains(finding.kind()))
                .map(finding -> List.of(
                        Text.formula("%s", finding.kind().label()),
                        Text.formula("%s", finding.subject()),
                        switch (finding.severity()) {
                            case ADVISORY -> new Text("advisory", "Hinweis");
                            case WARNING -> new Text("warning", "Warnung");
                            case CRITICAL -> new Text("critical", "kritisch");
                        },
                        Text.formula("%s", facts.date(finding.raisedAt())),
                        Text.formula(
                                "%s / %s %s",
                                Text.number(finding.value(), 4), Text.number(finding.limit(), 4), finding.unit())))
                .toList();
        return Optional.of(new Table(
                        new Text("Open findings of the monitoring", "Offene Befunde der Überwachung"),
                        "Bearingwatch",
                        List.of(
                                new Text("Kind", "Art"),
                                new Text("Subject", "Betrifft"),
                                new Text("Severity", "Stufe"),
                                new Text("Since", "Seit"),
                                new Text("Value / limit", "Wert / Grenze")),
                        rows,
                        List.of()))
                .filter(table -> !rows.isEmpty());
    }
}

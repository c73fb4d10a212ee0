package org.bearingwatch.console.state;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.bearingwatch.model.alert.Alert;
import org.bearingwatch.model.alert.AlertKind;
import org.bearingwatch.model.alert.Finding;
import org.bearingwatch.model.alert.Severity;
import org.jspecify.annotations.Nullable;

/** Alerts in the order in which they need someone, with one dead logger's sensors together. */
public final class Inbox {
    private static final Comparator<Alert> NEWEST_FIRST = Comparator.comparing(
                    (Alert alert) -> alert.finding().raisedAt(), Comparator.reverseOrder())
            .thenComparing(alert -> alert.finding().id());

    /** Warnings and worse that wait for someone, then by severity, the present, the structure, and imminence. */
    private static final Comparator<Alert> PRESSING_FIRST = Comparator.comparing(
                    (Alert alert) -> AlertState.isSeen(alert) || alert.finding().severityNow() == Severity.ADVISORY)
            .thenComparing(alert -> alert.finding().severityNow(), Comparator.reverseOrder())
            .thenComparing(AlertState::isSeen)
            .thenComparing(alert -> !alert.finding().isOpen())
            .thenComparing(alert -> alert.finding().kind().concernsSensor())
            .thenComparing(Imminence::of)
            .thenComparing(NEWEST_FIRST);

    private record Together(
            String bridge, AlertState handling, @Nullable String assignee) {}

    private Inbox() {}

    /** Each row is one alert, or a bridge's silent sensors that stand alike. Lists of the past come newest first. */
    public static List<List<Alert>> rows(Stream<Alert> alerts, AlertState shown) {
        boolean present = shown == AlertState.INBOX || shown == AlertState.NEW || shown == AlertState.OPEN;
        List<List<Alert>> rows = new ArrayList<>();
        Map<Together, List<Alert>> silent = new HashMap<>();
        for (Alert alert :
                alerts.sorted(present ? PRESSING_FIRST : NEWEST_FIRST).toList()) {
            Finding finding = alert.finding();
            List<Alert> row = finding.kind() == AlertKind.SENSOR_SILENT && finding.isOpen()
                    ? silent.computeIfAbsent(
                            new Together(finding.bridge(), AlertState.handlingOf(alert), alert.assignee()),
                            key -> new ArrayList<>())
                    : new ArrayList<>(1);
            if (row.isEmpty()) {
                rows.add(row);
            }
            row.add(alert);
        }
        return rows;
    }
}

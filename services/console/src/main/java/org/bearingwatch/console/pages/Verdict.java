package org.bearingwatch.console.pages;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.bearingwatch.console.state.AlertState;
import org.bearingwatch.console.state.BridgeState;
import org.bearingwatch.console.state.Condition;
import org.bearingwatch.console.state.SensorState;
import org.bearingwatch.console.state.Standing;
import org.bearingwatch.model.alert.Alert;
import org.bearingwatch.model.alert.AlertKind;
import org.bearingwatch.model.alert.Finding;
import org.bearingwatch.model.alert.Severity;
import org.bearingwatch.model.report.Text;
import org.bearingwatch.model.wording.AlertWords;
import org.jspecify.annotations.Nullable;

/**
 * A bridge's condition, and why, in a few words.
 *
 * @param missed present if warnings came and went unacknowledged
 */
public record Verdict(
        Badge badge,
        Text reason,
        List<Text> notes,
        @Nullable Text missed,
        Text dataAge) {

    static Verdict of(BridgeState state, Instant now) {
        Standing standing = state.standing();
        List<Text> reasons = structural(standing.structural());
        if (standing.isBlind()) {
            reasons.add(standing.condition() == Condition.UNKNOWN ? 0 : reasons.size(), blindness(standing));
        }
        if (reasons.isEmpty() && !standing.open().isEmpty()) {
            reasons.add(headline(standing.open().get(0).finding()));
            reasons.add(new Text(
                    "Set aside; the other readings are checked", "Verworfen; die übrigen Messwerte werden geprüft"));
        }
        if (reasons.isEmpty()) {
            reasons.add(new Text("No open alerts", "Keine anstehenden Meldungen"));
            reasons.add(Words.count(
                    standing.sensors().size(),
                    "%s sensor reporting",
                    "%s sensors reporting",
                    "%s Sensor sendet",
                    "%s Sensoren senden"));
        }
        if (standing.sensors().stream().anyMatch(sensor -> sensor.unconfirmed() != null)) {
            reasons.add(new Text("A jump awaits confirmation", "Ein Sprung ist noch unbestätigt"));
        }
        int missed = state.missed().size();
        return new Verdict(
                Badge.of(standing.condition()),
                reasons.get(0),
                List.copyOf(reasons.subList(1, reasons.size())),
                missed == 0
                        ? null
                        : Words.count(
                                missed,
                                "%s cleared alert not acknowledged",
                                "%s cleared alerts not acknowledged",
                                "%s abgeklungene Meldung nicht quittiert",
                                "%s abgeklungene Meldungen nicht quittiert"),
                standing.newestReading().map(time -> Words.age(time, now)).orElse(new Text("never", "nie")));
    }

    private static List<Text> structural(List<Alert> alerts) {
        List<Text> reasons = new ArrayList<>();
        if (alerts.isEmpty()) {
            return reasons;
        }
        reasons.add(headline(alerts.get(0).finding()));
        gist(alerts.get(0).finding()).ifPresent(reasons::add);
        if (alerts.size() > 1) {
            reasons.add(Words.count(
                    alerts.size() - 1L,
                    "%s more open alert",
                    "%s more open alerts",
                    "%s weitere Meldung",
                    "%s weitere Meldungen"));
        }
        if (alerts.get(0).closure() != null) {
            reasons.add(new Text("Closed, but still beyond its limit", "Abgeschlossen, steht aber weiter an"));
        } else if (alerts.stream().allMatch(AlertState::isSeen)) {
            reasons.add(Names.of(AlertState.ACKNOWLEDGED));
        }
        return reasons;
    }

    static Text headline(Finding finding) {
        Text title =
                finding.kind() == AlertKind.INSPECTION_DUE && finding.severity().isWorseThan(Severity.ADVISORY)
                        ? new Text("Inspection overdue", "Bauwerksprüfung überfällig")
                        : AlertWords.title(finding.kind());
        return finding.subject().equals(finding.bridge())
                ? title
                : Words.joined(" · ", Text.same(finding.subject()), title);
    }

    /** An alert about the whole bridge names no bearing in its headline, so its first sentence goes with it. */
    private static Optional<Text> gist(Finding finding) {
        return switch (finding.kind()) {
            case ASSESSMENT_FAILED -> Optional.of(cut(finding.summaryText(), "(, (with|mit) .*|\\.)$"));
            case INSPECTION_DUE -> Optional.of(cut(finding.summaryText(), "\\.( .*)?$"));
            default -> Optional.empty();
        };
    }

    private static Text cut(Text text, String tail) {
        return new Text(text.en().replaceFirst(tail, ""), text.de().replaceFirst(tail, ""));
    }

    private static Text blindness(Standing standing) {
        int all = standing.sensors().size();
        long stale = standing.count(SensorState.Freshness.STALE);
        long never = standing.count(SensorState.Freshness.NO_DATA);
        if (all == 0) {
            return new Text("No sensors described", "Keine Sensoren beschrieben");
        }
        if (never == all) {
            return new Text("No data yet", "Noch keine Daten");
        }
        if (stale == all) {
            return new Text("All data is stale", "Alle Daten sind veraltet");
        }
        if (stale + never > 0) {
            return Text.of(
                    "%s of %s sensors " + (never == 0 ? "stale" : "without current data"),
                    "%s von %s Sensoren ohne aktuelle Daten",
                    stale + never,
                    all);
        }
        long faulty = standing.sensors().stream()
                .filter(sensor -> sensor.fault() != null)
                .count();
        return standing.open().stream()
                .filter(Standing::blinds)
                .findFirst()
                .map(alert -> headline(alert.finding()))
                .orElseGet(() -> Words.count(
                        faulty,
                        "%s faulty sensor",
                        "%s faulty sensors",
                        "%s gestörter Sensor",
                        "%s gestörte Sensoren"));
    }
}

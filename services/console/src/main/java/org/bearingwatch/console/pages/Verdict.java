package org.bearingwatch.console.pages;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.bearingwatch.console.state.BridgeState;
import org.bearingwatch.console.state.Condition;
import org.bearingwatch.console.state.SensorState;
import org.bearingwatch.console.state.Standing;
import org.bearingwatch.model.alert.Alert;
import org.bearingwatch.model.alert.AlertKind;
import org.bearingwatch.model.alert.Finding;
import org.bearingwatch.model.alert.Severity;
import org.jspecify.annotations.Nullable;

/**
 * A bridge's condition, and why, in a few words.
 *
 * @param missed present if warnings came and went unacknowledged
 */
public record Verdict(
        Badge badge,
        String reason,
        List<String> notes,
        @Nullable String missed,
        String dataAge) {
    static Verdict of(BridgeState state, Instant now) {
        Standing standing = state.standing();
        List<Alert> structural = standing.structural();
        List<String> reasons = new ArrayList<>();
        if (!structural.isEmpty()) {
            reasons.add(headline(structural.get(0).finding()));
            gist(structural.get(0).finding()).ifPresent(reasons::add);
            if (structural.size() > 1) {
                reasons.add(Words.count(structural.size() - 1, "more open alert"));
            }
            if (structural.stream().allMatch(alert -> alert.acknowledgedAt() != null)) {
                reasons.add("Acknowledged");
            }
        }
        if (standing.isBlind()) {
            reasons.add(standing.condition() == Condition.UNKNOWN ? 0 : reasons.size(), blindness(standing));
        }
        if (reasons.isEmpty() && !standing.open().isEmpty()) {
            reasons.add(headline(standing.open().get(0).finding()));
            reasons.add("Set aside; the other readings are checked");
        }
        if (reasons.isEmpty()) {
            reasons.add("No open alerts");
            reasons.add(Words.count(standing.sensors().size(), "sensor") + " reporting");
        }
        if (standing.sensors().stream().anyMatch(sensor -> sensor.unconfirmed() != null)) {
            reasons.add("A jump awaits confirmation");
        }
        int missed = state.missed().size();
        return new Verdict(
                Badge.of(standing.condition()),
                reasons.get(0),
                List.copyOf(reasons.subList(1, reasons.size())),
                missed == 0 ? null : Words.count(missed, "cleared alert") + " not acknowledged",
                standing.newestReading().map(time -> Words.age(time, now)).orElse("never"));
    }

    static String headline(Finding finding) {
        String title =
                finding.kind() == AlertKind.INSPECTION_DUE && finding.severity().isWorseThan(Severity.ADVISORY)
                        ? "Inspection overdue"
                        : Words.title(finding.kind());
        return finding.subject().equals(finding.bridge()) ? title : finding.subject() + " · " + title;
    }

    /** An alert about the whole bridge names no bearing in its headline, so its first sentence goes with it. */
    private static Optional<String> gist(Finding finding) {
        return switch (finding.kind()) {
            case ASSESSMENT_FAILED -> Optional.of(finding.summary().replaceFirst("(, with .*|\\.)$", ""));
            case INSPECTION_DUE -> Optional.of(finding.summary().replaceFirst("\\..*", ""));
            default -> Optional.empty();
        };
    }

    private static String blindness(Standing standing) {
        int all = standing.sensors().size();
        long stale = standing.count(SensorState.Freshness.STALE);
        long never = standing.count(SensorState.Freshness.NO_DATA);
        if (all == 0) {
            return "No sensors described";
        }
        if (never == all) {
            return "No data yet";
        }
        if (stale == all) {
            return "All data is stale";
        }
        if (stale + never > 0) {
            return (stale + never) + " of " + all + " sensors " + (never == 0 ? "stale" : "without current data");
        }
        return standing.open().stream()
                .filter(Standing::blinds)
                .findFirst()
                .map(alert -> headline(alert.finding()))
                .orElseGet(() -> Words.count(
                        standing.sensors().stream()
                                .filter(sensor -> sensor.fault() != null)
                                .count(),
                        "faulty sensor"));
    }
}

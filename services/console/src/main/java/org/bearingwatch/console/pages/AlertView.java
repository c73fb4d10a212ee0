package org.bearingwatch.console.pages;

import java.time.ZoneId;
import java.util.List;
import java.util.stream.Stream;
import org.bearingwatch.console.Links;
import org.bearingwatch.console.state.BridgeState;
import org.bearingwatch.console.state.Standing;
import org.bearingwatch.model.alert.Alert;
import org.bearingwatch.model.alert.AlertKind;
import org.bearingwatch.model.alert.Excursion;
import org.bearingwatch.model.alert.Finding;
import org.bearingwatch.model.bridge.Bearing;
import org.bearingwatch.model.bridge.Bridge;
import org.jspecify.annotations.Nullable;

/**
 * An alert as a crew and an engineer read it.
 *
 * @param badge its severity now, or for a cleared alert the highest
 * @param chart the sensor whose series shows it best
 */
public record AlertView(
        Finding finding,
        String headline,
        Badge badge,
        String where,
        @Nullable String bearingUrl,
        Captions captions,
        String value,
        String valueAt,
        String limit,
        String raised,
        @Nullable String cleared,
        @Nullable String acknowledged,
        String acknowledgeUrl,
        String descriptionUrl,
        @Nullable String chart,
        List<Stay> stays) {
    /** An excursion. */
    public record Stay(String source, String from, String until, Badge badge, String value) {}

    static AlertView of(Alert alert, Bridge bridge) {
        Finding finding = alert.finding();
        ZoneId zone = Words.zone(bridge);
        Bearing bearing = BridgeState.bearingOf(bridge, finding).orElse(null);
        return new AlertView(
                finding,
                Verdict.headline(finding),
                Badge.of(Standing.severityNow(alert)),
                Words.where(bridge, bearing),
                bearing == null ? null : Links.bearingPage(bridge.id(), bearing.id()),
                Captions.of(finding),
                Captions.quantity(finding, finding.value()),
                Words.time(finding.valueAt(), zone),
                Captions.quantity(finding, finding.limit()),
                Words.time(finding.raisedAt(), zone),
                finding.clearedAt() == null ? null : Words.time(finding.clearedAt(), zone),
                alert.acknowledgedAt() == null
                        ? null
                        : alert.acknowledgedBy() + ", " + Words.time(alert.acknowledgedAt(), zone),
                Links.with(
                        Links.API + "/alerts/" + Links.encode(finding.id()) + "/acknowledge",
                        "severity",
                        finding.severity().label()),
                Links.with(Links.API + Links.bridgePage(bridge.id()), "version", finding.descriptionVersion()),
                chart(finding, bridge),
                finding.excursions().stream()
                        .map(excursion -> stay(excursion, finding, zone))
                        .toList());
    }

    private static Stay stay(Excursion excursion, Finding finding, ZoneId zone) {
        return new Stay(
                excursion.source(),
                Words.time(excursion.from(), zone),
                excursion.until() == null ? "not yet" : Words.time(excursion.until(), zone),
                Badge.of(excursion.severity()),
                Captions.quantity(finding, excursion.value()));
    }

    private static @Nullable String chart(Finding finding, Bridge bridge) {
        return Stream.concat(
                        finding.excursions().stream()
                                .flatMap(excursion ->
                                        Stream.of(excursion.source().split(" & "))),
                        Stream.of(finding.subject()))
                .filter(id -> bridge.sensor(id).isPresent())
                .findFirst()
                .orElse(null);
    }

    public @Nullable String reportUrl() {
        return finding.kind() == AlertKind.ASSESSMENT_FAILED
                ? "/alerts/" + Links.encode(finding.id()) + "/report"
                : null;
    }

    public @Nullable String formUrl() {
        boolean needsVisit =
                finding.kind() == AlertKind.INSPECTION_DUE || finding.kind() == AlertKind.ASSESSMENT_FAILED;
        return needsVisit && finding.isOpen() ? Links.inspectionForm(finding.bridge()) : null;
    }

    /** The severity that {@code limit} belongs to, if the alert has eased since. */
    public @Nullable String peak() {
        return badge.equals(Badge.of(finding.severity()))
                ? null
                : finding.severity().label();
    }
}

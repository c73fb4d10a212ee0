package org.bearingwatch.console.pages;

import java.time.ZoneId;
import java.util.List;
import org.bearingwatch.console.Links;
import org.bearingwatch.model.alert.Alert;
import org.bearingwatch.model.alert.AlertKind;
import org.bearingwatch.model.alert.Closure;
import org.bearingwatch.model.alert.Excursion;
import org.bearingwatch.model.alert.Finding;
import org.bearingwatch.model.alert.Site;
import org.bearingwatch.model.bridge.Bridge;
import org.bearingwatch.model.report.Text;
import org.bearingwatch.model.wording.AlertWords;
import org.bearingwatch.model.wording.Captions;
import org.bearingwatch.model.wording.Clauses;
import org.bearingwatch.model.wording.Times;
import org.jspecify.annotations.Nullable;

/**
 * An alert as a crew and an engineer read it.
 *
 * @param badge its severity now, or for a cleared alert the highest
 * @param chart the sensor whose series shows it best
 */
public record AlertView(
        Finding finding,
        String url,
        Text headline,
        Badge badge,
        Text where,
        @Nullable String bearingUrl,
        Captions captions,
        Text value,
        Text valueAt,
        Text limit,
        Text raised,
        @Nullable Text cleared,
        @Nullable Text acknowledged,
        @Nullable Text closed,
        @Nullable String assignee,
        boolean historic,
        String acknowledgeUrl,
        String descriptionUrl,
        @Nullable String chart,
        List<Stay> stays) {
    /** An excursion. */
    public record Stay(String source, Text from, Text until, Badge badge, Text value) {}

    static AlertView of(Alert alert, Bridge bridge) {
        Finding finding = alert.finding();
        ZoneId zone = bridge.zone();
        Site site = Site.of(bridge);
        Site.Spot bearing = site.bearingOf(finding).orElse(null);
        Closure closure = alert.closure();
        return new AlertView(
                finding,
                Links.alertPage(finding.id()),
                Verdict.headline(finding),
                Badge.of(finding.severityNow()),
                Words.where(site, bearing),
                bearing == null ? null : Links.bearingPage(bridge.id(), bearing.id()),
                Captions.of(finding),
                AlertWords.quantity(finding, finding.value()),
                Times.of(finding.valueAt(), zone),
                AlertWords.quantity(finding, finding.limit()),
                Times.of(finding.raisedAt(), zone),
                finding.clearedAt() == null ? null : Times.of(finding.clearedAt(), zone),
                alert.acknowledgedAt() == null
                        ? null
                        : Text.of(
                                "Acknowledged by %s, %s",
                                "Quittiert von %s, %s",
                                String.valueOf(alert.acknowledgedBy()),
                                Times.of(alert.acknowledgedAt(), zone)),
                closure == null
                        ? null
                        : Text.of(
                                "Closed by %s, %s: %s",
                                "Abgeschlossen von %s, %s: %s",
                                closure.by(),
                                Times.of(closure.at(), zone),
                                AlertWords.cause(closure.cause())),
                alert.assignee(),
                alert.historic(),
                Links.with(Links.API + Links.alertPage(finding.id()) + "/acknowledge", "round", alert.round()),
                Links.with(Links.API + Links.bridgePage(bridge.id()), "version", finding.descriptionVersion()),
                ChartEvent.sensorsOf(finding, bridge).stream().findFirst().orElse(null),
                finding.excursions().stream()
                        .map(excursion -> stay(excursion, finding, zone))
                        .toList());
    }

    private static Stay stay(Excursion excursion, Finding finding, ZoneId zone) {
        return new Stay(
                excursion.source(),
                Times.of(excursion.from(), zone),
                excursion.until() == null ? new Text("not yet", "noch nicht") : Times.of(excursion.until(), zone),
                Badge.of(excursion.severity()),
                AlertWords.quantity(finding, excursion.value()));
    }

    public Text clause() {
        return Clauses.of(finding.clause());
    }

    /** Whether it still asks for someone's acknowledgement. */
    public boolean waits() {
        return acknowledged == null && closed == null && (!historic || finding.isOpen());
    }

    public @Nullable String reportUrl() {
        return finding.kind() == AlertKind.ASSESSMENT_FAILED ? url + "/report" : null;
    }

    public @Nullable String formUrl() {
        boolean needsVisit =
                finding.kind() == AlertKind.INSPECTION_DUE || finding.kind() == AlertKind.ASSESSMENT_FAILED;
        return needsVisit && finding.isOpen() ? Links.inspectionForm(finding.bridge()) : null;
    }

    /** The severity that {@code limit} belongs to, if the alert has eased since. */
    public @Nullable Text peak() {
        return badge.equals(Badge.of(finding.severity())) ? null : AlertWords.severity(finding.severity());
    }
}

package org.bearingwatch.console.pages;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bearingwatch.console.Links;
import org.bearingwatch.console.state.Standing;
import org.bearingwatch.model.alert.Alert;
import org.bearingwatch.model.alert.Excursion;
import org.bearingwatch.model.alert.Finding;
import org.bearingwatch.model.bridge.BearingType;
import org.bearingwatch.model.bridge.Bridge;
import org.bearingwatch.model.bridge.Sensor;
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
        return new AlertView(
                finding,
                Verdict.headline(finding),
                Badge.of(Standing.severityNow(alert)),
                where(finding, bridge),
                Words.quantity(finding.value(), finding.unit()),
                Words.time(finding.valueAt(), zone),
                Words.quantity(finding.limit(), finding.unit()),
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
                        .map(excursion -> stay(excursion, finding.unit(), zone))
                        .toList());
    }

    private static Stay stay(Excursion excursion, String unit, ZoneId zone) {
        return new Stay(
                excursion.source(),
                Words.time(excursion.from(), zone),
                excursion.until() == null ? "not yet" : Words.time(excursion.until(), zone),
                Badge.of(excursion.severity()),
                Words.quantity(excursion.value(), unit));
    }

    private static String where(Finding finding, Bridge bridge) {
        List<@Nullable String> parts = new ArrayList<>();
        parts.add(bridge.location() == null ? null : bridge.location().description());
        Optional<String> bearingId = finding.kind().concernsSensor()
                ? bridge.sensor(finding.subject()).map(Sensor::bearing)
                : Optional.of(finding.subject());
        bearingId.flatMap(bridge::bearing).ifPresent(bearing -> {
            parts.add("Axis " + bearing.axis());
            parts.add(Words.name(bearing.type())
                    + (bearing.type() == BearingType.JOINT ? " " : " bearing ")
                    + bearing.id());
            parts.add(bearing.position());
        });
        return parts.stream().filter(Objects::nonNull).collect(Collectors.joining(" · "));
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

    /** The severity that {@code limit} belongs to, if the alert has eased since. */
    public @Nullable String peak() {
        return badge.equals(Badge.of(finding.severity()))
                ? null
                : finding.severity().label();
    }
}

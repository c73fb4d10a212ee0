package org.bearingwatch.console.pages;

import static java.util.Objects.requireNonNullElse;

import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import org.bearingwatch.console.Links;
import org.bearingwatch.console.state.RejectionGroup;
import org.bearingwatch.model.reading.RejectionCause;
import org.bearingwatch.model.report.Text;
import org.bearingwatch.model.wording.Quantities;
import org.bearingwatch.model.wording.Times;
import org.jspecify.annotations.Nullable;

/** @param replayUrl null if nothing in the group can be replayed */
public record RejectionView(
        String id,
        RejectionGroup group,
        Text source,
        Text cause,
        Text remedy,
        Text count,
        @Nullable String replayUrl,
        Text replayLabel,
        List<Example> examples) {
    public record Example(Text time, RejectionGroup.Example sample) {}

    private static final Map<RejectionCause, Text> REMEDIES = Map.of(
            RejectionCause.UNKNOWN_BRIDGE,
            new Text("Register the bridge, then replay.", "Brücke registrieren, dann erneut einspielen."),
            RejectionCause.UNKNOWN_SENSOR,
            new Text(
                    "Add the sensor to the bridge file and send that again, then replay.",
                    "Sensor in der Brückendatei ergänzen, diese erneut senden, dann erneut einspielen."),
            RejectionCause.FUTURE_TIME,
            new Text(
                    "Check the logger’s clock. Replay only if the times were right.",
                    "Uhr des Loggers prüfen. Nur erneut einspielen, wenn die Zeiten stimmten."),
            RejectionCause.NOT_STORED,
            new Text(
                    "These were checked, but not stored. Mend what the store objects to, then replay.",
                    "Diese Werte wurden geprüft, aber nicht gespeichert. Beanstandung des Speichers beheben, dann erneut einspielen."),
            RejectionCause.NO_VALUE,
            new Text(
                    "The logger had no value to send. Check the sensor and its cable.",
                    "Der Logger hatte keinen Wert. Sensor und Kabel prüfen."));

    static RejectionView of(RejectionGroup group) {
        String bridge = group.bridge();
        String url = Links.with(
                Links.with(Links.API + "/rejected/replay", "bridge", bridge),
                "cause",
                group.cause().label());
        Text nameless = group.otherBridges()
                ? new Text("Other unregistered ids", "Weitere nicht registrierte Kennungen")
                : new Text("No bridge named", "Keine Brücke genannt");
        return new RejectionView(
                group.cause().label() + ":" + (group.otherBridges() ? "*" : requireNonNullElse(bridge, "")),
                group,
                bridge == null ? nameless : Text.same(bridge),
                Names.of(group.cause()),
                REMEDIES.getOrDefault(
                        group.cause(),
                        new Text(
                                "Mend the sender and send these again.",
                                "Absender korrigieren und diese Werte erneut senden.")),
                Quantities.whole(group.count()),
                group.replayable() == 0 ? null : url,
                bridge == null
                        ? new Text(
                                "Replay this cause for all bridges", "Diese Ursache für alle Brücken erneut einspielen")
                        : Text.of("Replay %s", "%s erneut einspielen", Quantities.whole(group.replayable())),
                group.samples().stream()
                        .map(sample -> new Example(Times.of(sample.receivedAt(), ZoneOffset.UTC), sample))
                        .toList());
    }
}

package org.bearingwatch.console.pages;

import static java.util.Objects.requireNonNullElse;

import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import org.bearingwatch.console.Links;
import org.bearingwatch.console.state.RejectionGroup;
import org.bearingwatch.model.reading.RejectionCause;
import org.jspecify.annotations.Nullable;

/** @param replayUrl null if nothing in the group can be replayed */
public record RejectionView(
        String id,
        RejectionGroup group,
        String source,
        String cause,
        String remedy,
        String count,
        @Nullable String replayUrl,
        String replayLabel,
        List<Example> examples) {
    public record Example(String time, RejectionGroup.Example sample) {}

    private static final Map<RejectionCause, String> REMEDIES = Map.of(
            RejectionCause.UNKNOWN_BRIDGE,
            "Register the bridge, then replay.",
            RejectionCause.UNKNOWN_SENSOR,
            "Add the sensor to the bridge file and send that again, then replay.",
            RejectionCause.FUTURE_TIME,
            "Check the logger’s clock. Replay only if the times were right.",
            RejectionCause.NOT_STORED,
            "These were checked, but not stored. Mend what the store objects to, then replay.",
            RejectionCause.NO_VALUE,
            "The logger had no value to send. Check the sensor and its cable.");

    static RejectionView of(RejectionGroup group) {
        String bridge = group.bridge();
        String url = Links.with(
                Links.with(Links.API + "/rejected/replay", "bridge", bridge),
                "cause",
                group.cause().label());
        String nameless = group.otherBridges() ? "Other unregistered ids" : "No bridge named";
        return new RejectionView(
                group.cause().label() + ":" + (group.otherBridges() ? "*" : requireNonNullElse(bridge, "")),
                group,
                requireNonNullElse(bridge, nameless),
                Words.name(group.cause()),
                REMEDIES.getOrDefault(group.cause(), "Mend the sender and send these again."),
                Words.number(group.count()),
                group.replayable() == 0 ? null : url,
                bridge == null ? "Replay this cause for all bridges" : "Replay " + Words.number(group.replayable()),
                group.samples().stream()
                        .map(sample -> new Example(Words.time(sample.receivedAt(), ZoneOffset.UTC), sample))
                        .toList());
    }
}

package org.bearingwatch.console.pages;

import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import org.bearingwatch.console.Links;
import org.bearingwatch.console.state.BridgeState;
import org.bearingwatch.console.state.SensorState;
import org.bearingwatch.console.state.Standing;
import org.bearingwatch.model.bridge.Bearing;
import org.bearingwatch.model.bridge.Measures;
import org.bearingwatch.model.report.Text;
import org.bearingwatch.model.wording.Directions;
import org.bearingwatch.standards.limits.BearingLimits;
import org.jspecify.annotations.Nullable;

/** A bearing and its gauges: along the deck, and across it where there is a limit or a sensor. */
public record BearingView(
        String id, String url, Text type, @Nullable String position, Badge badge, List<Dial> dials) {
    /** The bearings of one axis. */
    public record OnAxis(String axis, List<BearingView> bearings) {}

    /** In the order of the elevation. */
    static List<OnAxis> byAxis(BridgeState state, Instant now) {
        return AxisLayout.of(state.bridge()).axes().stream()
                .map(axis -> new OnAxis(
                        axis.id(),
                        state.bridge().bearings().stream()
                                .filter(bearing -> bearing.axis().equals(axis.id()))
                                .map(bearing -> of(state, bearing, now))
                                .toList()))
                .filter(group -> !group.bearings().isEmpty())
                .toList();
    }

    static BearingView of(BridgeState state, Bearing bearing, Instant now) {
        Standing standing = state.standingOf(List.of(bearing));
        BearingLimits limits = state.registered().limits().bearing(bearing.id());
        ZoneId zone = state.bridge().zone();
        List<Dial> dials = new ArrayList<>();
        dials.add(Dial.movement("along", limits.along(), standing.measuring(Measures.DISPLACEMENT), zone, now));
        List<SensorState> across = standing.measuring(Measures.TRANSVERSE_DISPLACEMENT);
        if (limits.across() != null) {
            dials.add(Dial.movement("across", limits.across(), across, zone, now));
        } else if (!across.isEmpty()) {
            dials.add(new Dial(
                    "across",
                    null,
                    across.stream()
                            .map(sensor -> SensorView.of(sensor, zone, now))
                            .toList(),
                    null,
                    Dial.UNCHECKED,
                    null));
        }
        return new BearingView(
                bearing.id(),
                Links.bearingPage(state.bridge().id(), bearing.id()),
                Directions.type(bearing.type()),
                bearing.position(),
                Badge.ofPart(standing),
                dials);
    }
}

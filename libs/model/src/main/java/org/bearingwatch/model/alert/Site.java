package org.bearingwatch.model.alert;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import org.bearingwatch.model.bridge.BearingType;
import org.bearingwatch.model.bridge.Bridge;
import org.bearingwatch.model.bridge.Location;
import org.bearingwatch.model.bridge.Sensor;
import org.jspecify.annotations.Nullable;

/** The part of a bridge's description that says where to go. */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Site(
        String bridge,
        String name,
        List<String> tags,
        ZoneId timeZone,
        @Nullable Location location,
        boolean simulated,
        List<Spot> bearings) {

    @JsonInclude(JsonInclude.Include.NON_NULL)
    public record Spot(
            String id,
            String axis,
            BearingType type,
            @Nullable String position,
            List<String> sensors) {}

    public static Site of(Bridge bridge) {
        List<Spot> spots = bridge.bearings().stream()
                .map(bearing -> new Spot(
                        bearing.id(),
                        bearing.axis(),
                        bearing.type(),
                        bearing.position(),
                        bridge.sensors().stream()
                                .filter(sensor -> bearing.id().equals(sensor.bearing()))
                                .map(Sensor::id)
                                .toList()))
                .toList();
        return new Site(
                bridge.id(), bridge.name(), bridge.tags(), bridge.zone(), bridge.location(), bridge.simulated(), spots);
    }

    /** For a bridge whose description has not been seen. */
    public static Site unknown(String bridge) {
        return new Site(bridge, bridge, List.of(), ZoneOffset.UTC, null, false, List.of());
    }

    /** The bearing that the finding is about, or that its sensor sits on. */
    public Optional<Spot> bearingOf(Finding finding) {
        return bearings.stream()
                .filter(spot -> finding.kind().concernsSensor()
                        ? spot.sensors().contains(finding.subject())
                        : !finding.kind().concernsWholeBridge() && spot.id().equals(finding.subject()))
                .findFirst();
    }

    /** Without the bearings that none of these findings is about. */
    public Site narrowedTo(List<Finding> findings) {
        List<Spot> spots = findings.stream()
                .flatMap(finding -> bearingOf(finding).stream())
                .distinct()
                .toList();
        return new Site(bridge, name, tags, timeZone, location, simulated, spots);
    }
}

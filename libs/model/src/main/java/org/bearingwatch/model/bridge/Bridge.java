package org.bearingwatch.model.bridge;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.time.Duration;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import org.bearingwatch.model.Range;
import org.bearingwatch.model.inspection.InspectionPlan;
import org.bearingwatch.model.member.Member;
import org.bearingwatch.model.structure.Structure;
import org.jspecify.annotations.Nullable;

/**
 * The content of a bridge file; {@code docs/bridge-file.md} explains each field. Components that are not marked
 * nullable are never null: one that a file leaves out takes its default.
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Bridge(
        String id,
        String name,
        @Nullable ZoneId timeZone,
        @Nullable Location location,
        List<String> tags,
        boolean simulated,
        Standard standard,
        Deck deck,
        Double settingTemperatureC,
        boolean setFromMeasurement,
        boolean fixedPointChanged,
        boolean underConstruction,
        boolean thickOrCovered,
        @Nullable ConcreteSection concreteSection,
        @Nullable Range shadeAirTemperatureC,
        Duration reopenAlertsWithin,
        InspectionPlan inspections,
        @Nullable Structure structure,
        List<Axis> axes,
        List<Bearing> bearings,
        List<Sensor> sensors,
        List<Member> members,
        List<LimitOverride> overrides) {

    public Bridge {
        name = requireNonNullElse(name, id);
        settingTemperatureC = requireNonNullElse(settingTemperatureC, 10.0);
        reopenAlertsWithin = requireNonNullElse(reopenAlertsWithin, Duration.ofDays(14));
        inspections = requireNonNullElse(inspections, new InspectionPlan(6, 3, null));
        tags = List.copyOf(requireNonNullElse(tags, List.of()));
        axes = List.copyOf(requireNonNullElse(axes, List.of()));
        bearings = List.copyOf(requireNonNullElse(bearings, List.of()));
        sensors = List.copyOf(requireNonNullElse(sensors, List.of()));
        members = List.copyOf(requireNonNullElse(members, List.of()));
        overrides = List.copyOf(requireNonNullElse(overrides, List.of()));
    }

    /** The zone for showing times and counting days. It is no licence to read local times: see {@link #timeZone()}. */
    public ZoneId zone() {
        return requireNonNullElse(timeZone, ZoneOffset.UTC);
    }

    public Optional<Bearing> bearing(String bearingId) {
        return bearings.stream()
                .filter(bearing -> bearing.id().equals(bearingId))
                .findFirst();
    }

    public Optional<Member> member(String memberId) {
        return members.stream().filter(member -> member.id().equals(memberId)).findFirst();
    }

    public Optional<Sensor> sensor(String sensorId) {
        for (Sensor sensor : sensors) {
            if (sensor.id().equals(sensorId)) {
                return Optional.of(sensor);
            }
        }
        return Optional.empty();
    }
}

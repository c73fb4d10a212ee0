package org.bearingwatch.cli.limits;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import org.bearingwatch.cli.Unchecked;
import org.bearingwatch.model.Range;
import org.bearingwatch.model.bridge.Bridge;
import org.bearingwatch.model.bridge.Measures;
import org.bearingwatch.model.bridge.Standard;
import org.bearingwatch.standards.Limit;
import org.bearingwatch.standards.limits.BearingLimits;
import org.bearingwatch.standards.limits.BridgeLimits;
import org.bearingwatch.standards.limits.MovementLimits;
import org.bearingwatch.standards.limits.PartLimits;
import org.bearingwatch.standards.limits.TemperatureLimits;
import org.jspecify.annotations.Nullable;

/** The output of {@code limits --json}. */
record LimitsReport(
        String bridge,
        Standard standard,
        TemperatureLimits temperature,
        List<Entry> bearings,
        List<Unchecked> unchecked) {
    /** The ranges are those along the deck; {@code undersized} covers both directions. */
    record Entry(
            String id,
            Range designMovementMm,
            Range requiredCapacityMm,
            @Nullable Range installedCapacityMm,
            boolean undersized,
            MovementLimits along,
            @Nullable MovementLimits across,
            Parts parts) {}

    /** {@link PartLimits}, with the gap limits only where a sensor measures the gap. */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    record Parts(
            @Nullable Limit materialTemperature,
            @Nullable Limit shearWarning,
            @Nullable Limit shearCapacity,
            @Nullable Limit rotationWarning,
            @Nullable Limit rotationCapacity,
            @Nullable Limit gapAdvisory,
            @Nullable Limit gapWarning,
            @Nullable Limit gapCritical,
            @Nullable Limit slidePath,
            @Nullable Limit sealPath) {
        static Parts of(PartLimits limits, boolean gap) {
            return new Parts(
                    limits.materialTemperature(),
                    limits.shearWarning(),
                    limits.shearCapacity(),
                    limits.rotationWarning(),
                    limits.rotationCapacity(),
                    gap ? limits.gapAdvisory() : null,
                    gap ? limits.gapWarning() : null,
                    gap ? limits.gapCritical() : null,
                    limits.slidePath(),
                    limits.sealPath());
        }
    }

    static LimitsReport of(Bridge bridge) {
        BridgeLimits limits = BridgeLimits.of(bridge);
        return new LimitsReport(
                bridge.id(),
                bridge.standard(),
                limits.temperature(),
                limits.bearings().stream()
                        .map(bearing -> entry(bridge, bearing))
                        .toList(),
                Unchecked.of(bridge));
    }

    private static Entry entry(Bridge bridge, BearingLimits bearing) {
        boolean hasGapSensor = bridge.sensors().stream()
                .anyMatch(sensor -> sensor.measures() == Measures.SLIDING_GAP
                        && bearing.id().equals(sensor.bearing()));
        MovementLimits along = bearing.along();
        MovementLimits across = bearing.across();
        Limit installed = along.installed();
        return new Entry(
                bearing.id(),
                requireNonNull(along.design()).range(),
                along.required().range(),
                installed == null ? null : installed.range(),
                along.undersized() || (across != null && across.undersized()),
                along,
                across,
                Parts.of(bearing.parts(), hasGapSensor));
    }
}

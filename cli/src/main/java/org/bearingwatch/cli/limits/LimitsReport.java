package org.bearingwatch.cli.limits;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.bearingwatch.model.Range;
import org.bearingwatch.model.bridge.Bridge;
import org.bearingwatch.model.bridge.Standard;
import org.bearingwatch.standards.Limit;
import org.bearingwatch.standards.limits.BearingLimits;
import org.bearingwatch.standards.limits.BridgeLimits;
import org.bearingwatch.standards.limits.MovementLimits;
import org.bearingwatch.standards.limits.TemperatureLimits;
import org.jspecify.annotations.Nullable;

/** The output of {@code limits --json}. */
record LimitsReport(String bridge, Standard standard, TemperatureLimits temperature, List<Entry> bearings) {
    /** The ranges are those along the deck; {@code undersized} covers both directions. */
    record Entry(
            String id,
            Range designMovementMm,
            Range requiredCapacityMm,
            @Nullable Range installedCapacityMm,
            boolean undersized,
            MovementLimits along,
            @Nullable MovementLimits across) {}

    static LimitsReport of(Bridge bridge) {
        BridgeLimits limits = BridgeLimits.of(bridge);
        return new LimitsReport(
                bridge.id(),
                bridge.standard(),
                limits.temperature(),
                limits.bearings().stream().map(LimitsReport::entry).toList());
    }

    private static Entry entry(BearingLimits bearing) {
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
                across);
    }
}

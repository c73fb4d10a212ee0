package org.bearingwatch.model.diagnosis;

import org.jspecify.annotations.Nullable;

/**
 * Where a bearing will be at its design temperatures.
 *
 * @param creepToComeMm included at the cold end
 */
public record Projection(End cold, End hot, double creepToComeMm) {

    /**
     * @param positionMm the best estimate
     * @param bandMm each way, about two standard deviations
     * @param runsOutAtC the temperature at which the travel ends on this side; absent without a capacity
     */
    public record End(
            double temperatureC,
            double positionMm,
            double bandMm,
            @Nullable Double runsOutAtC) {}
}

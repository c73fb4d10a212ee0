package org.bearingwatch.model.diagnosis;

import org.jspecify.annotations.Nullable;

/**
 * A trend that temperature, creep and shrinkage do not explain. The years are absent without a capacity.
 *
 * @param yearsToReserve until the projected position reaches the reserve; 0 if it does now
 * @param yearsToCapacity until it has used the reserve up
 */
public record Drift(
        double mmPerYear,
        @Nullable Double yearsToReserve,
        @Nullable Double yearsToCapacity) {}

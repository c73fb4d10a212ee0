package org.bearingwatch.model.structure;

import static java.util.Objects.requireNonNullElse;

/**
 * A rectangular laminated pad. Boxed components are never null.
 *
 * @param alongMm of the steel plates; likewise {@code acrossMm}
 * @param layerMm of one inner layer
 * @param anchored held by more than friction
 */
public record Elastomer(
        double alongMm, double acrossMm, double layerMm, Double shearModulusMPa, Boolean onConcrete, boolean anchored) {
    public Elastomer {
        shearModulusMPa = requireNonNullElse(shearModulusMPa, 0.9);
        onConcrete = requireNonNullElse(onConcrete, true);
    }
}

package org.bearingwatch.model.bridge;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import org.bearingwatch.model.Range;
import org.bearingwatch.model.structure.BearingDesign;
import org.jspecify.annotations.Nullable;

/**
 * A bearing or an expansion joint.
 *
 * @param position where on the axis it stands, in the crew's words
 * @param expansionLengthM distance to the fixed point
 * @param creepAndShrinkageMm final shortening of the deck at this bearing, as a positive number
 * @param additionalMovementMm movement from deck rotation and support movement
 * @param capacityMm travel of the installed bearing, from its centre
 * @param creepAndShrinkageToComeMm the part of the final shortening that has not happened yet
 * @param rotationCapacityRad each way
 * @param diameterMm of a pot's elastomer pad, or of the part that rotates
 * @param initialTravelM slide path before the first reading, or at {@code wearReset}; likewise {@code initialSealPathM}
 * @param baselineReset after a repair: the thermal model learns anew, and its findings clear
 * @param wearReset after new sliding parts or seals: the paths start again
 * @param transverseExpansionLengthM distance across the deck to the bearing that holds it sideways
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Bearing(
        String id,
        String axis,
        BearingType type,
        @Nullable String position,
        double expansionLengthM,
        double creepAndShrinkageMm,
        @Nullable Range additionalMovementMm,
        @Nullable Range capacityMm,
        @Nullable Double transverseExpansionLengthM,
        @Nullable Range transverseCapacityMm,
        @Nullable Double elastomerThicknessMm,
        @Nullable Double creepAndShrinkageToComeMm,
        @Nullable Double rotationCapacityRad,
        @Nullable Double diameterMm,
        @Nullable SlidingMaterial slidingMaterial,
        @Nullable PotSeal potSeal,
        double initialTravelM,
        double initialSealPathM,
        @Nullable Restart baselineReset,
        @Nullable Restart wearReset,
        @Nullable BearingDesign design) {

    public Bearing {
        axis = requireNonNullElse(axis, id);
    }

    /** Unless the bridge file says, the shortening so far is what the position at the setting temperature shows. */
    public double creepToComeMm(double positionAtSettingMm) {
        return creepAndShrinkageToComeMm != null
                ? creepAndShrinkageToComeMm
                : Math.max(0, creepAndShrinkageMm - Math.max(0, -positionAtSettingMm));
    }
}

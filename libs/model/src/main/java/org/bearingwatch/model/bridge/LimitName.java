package org.bearingwatch.model.bridge;

import org.bearingwatch.model.Labelled;

/** The limits that an engineer can override. */
public enum LimitName implements Labelled {
    DESIGN_MOVEMENT(true),
    TRANSVERSE_DESIGN_MOVEMENT(true),
    /** The positions at which the reserve begins. */
    CAPACITY_WARNING(true),
    TRANSVERSE_CAPACITY_WARNING(true),
    /** The elastomer's shear strain in service. */
    SHEAR_WARNING(true),
    SHEAR_CAPACITY(true),
    /** The rotations at which the reserve begins. */
    ROTATION_WARNING(true),
    GAP_ADVISORY(true),
    GAP_WARNING(true),
    GAP_CRITICAL(true),
    MATERIAL_TEMPERATURE(true),
    SLIDE_PATH(true),
    SEAL_PATH(true),
    SERVICE_TEMPERATURE(false),
    /** The temperatures for which bearings are sized. */
    SIZING_TEMPERATURE(false),
    /** The temperatures to which measured movement is projected. */
    PROJECTION_TEMPERATURE(false),
    /** Top minus bottom. */
    GRADIENT(false),
    MEMBER_DIFFERENCE(false),
    EDGE_DIFFERENCE(false);

    private final boolean perBearing;

    LimitName(boolean perBearing) {
        this.perBearing = perBearing;
    }

    /** Whether an override of this limit must name a bearing. The others must not. */
    public boolean perBearing() {
        return perBearing;
    }
}

package org.bearingwatch.model.bridge;

import org.bearingwatch.model.Labelled;

/** The limits that an engineer can override. */
public enum LimitName implements Labelled {
    DESIGN_MOVEMENT(true),
    TRANSVERSE_DESIGN_MOVEMENT(true),
    /** The positions at which the reserve begins. */
    CAPACITY_WARNING(true),
    TRANSVERSE_CAPACITY_WARNING(true),
    SERVICE_TEMPERATURE(false),
    /** The temperatures for which bearings are sized. */
    SIZING_TEMPERATURE(false),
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

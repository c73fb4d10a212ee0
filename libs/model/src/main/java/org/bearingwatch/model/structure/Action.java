package org.bearingwatch.model.structure;

import org.bearingwatch.model.Labelled;

/** What loads a bearing, as DIN 1072 sorts it. */
public enum Action implements Labelled {
    PERMANENT,
    /** With φ. */
    TRAFFIC,
    SETTLEMENT,
    POSSIBLE_SETTLEMENT,
    JACKING,
    GRADIENT,
    WIND_WITH_TRAFFIC,
    WIND_WITHOUT_TRAFFIC,
    BRAKING,
    /** Friction and restoring forces of the bearings. */
    BEARING_RESISTANCE,
    /** From a seized bearing. */
    RESTRAINT,
    PIER_IMPACT_ALONG,
    PIER_IMPACT_ACROSS,
    KERB_IMPACT,
    /** 9 kN/m² on the main lane alone, for overturning. */
    OVERTURNING_LANE
}

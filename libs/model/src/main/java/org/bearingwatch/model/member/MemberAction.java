package org.bearingwatch.model.member;

import org.bearingwatch.model.Labelled;

/** What loads a member. */
public enum MemberAction implements Labelled {
    PERMANENT,
    /** In prestressed concrete only its statically indeterminate part. */
    PRESTRESS,
    SHRINKAGE,
    /** With φ, as is {@link #RAIL}. */
    TRAFFIC,
    RAIL,
    SETTLEMENT,
    POSSIBLE_SETTLEMENT,
    JACKING,
    GRADIENT,
    /** A uniform change that is restrained. */
    TEMPERATURE,
    WIND_WITH_TRAFFIC,
    WIND_WITHOUT_TRAFFIC,
    BRAKING,
    BEARING_RESISTANCE,
    IMPACT
}

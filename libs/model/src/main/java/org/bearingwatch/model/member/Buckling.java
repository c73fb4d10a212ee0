package org.bearingwatch.model.member;

import org.bearingwatch.model.Labelled;

/** What is known of a steel section's stability. */
public enum Buckling implements Labelled {
    /** It cannot buckle. */
    HELD,
    /** Shown elsewhere, for the section as built. */
    VERIFIED,
    OPEN
}

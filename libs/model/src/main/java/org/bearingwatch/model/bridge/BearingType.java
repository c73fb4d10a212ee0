package org.bearingwatch.model.bridge;

import org.bearingwatch.model.Labelled;

public enum BearingType implements Labelled {
    SLIDING,
    POT,
    SPHERICAL,
    ROLLER,
    ELASTOMERIC,
    FIXED,
    /** An expansion joint: it carries no load, but its movement follows the same rules. */
    JOINT
}

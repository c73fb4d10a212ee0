package org.bearingwatch.model.member;

import org.bearingwatch.model.Labelled;

/** The two kinds of DIN 1073 §6.5. */
public enum RopeKind implements Labelled {
    LOCKED_COIL,
    PARALLEL_WIRES
}

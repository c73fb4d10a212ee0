package org.bearingwatch.model.bridge;

import org.bearingwatch.model.Labelled;

/** The cross-section of a concrete deck, which sets its gradient under EN 1991-1-5. */
public enum ConcreteSection implements Labelled {
    BOX,
    BEAM,
    SLAB
}

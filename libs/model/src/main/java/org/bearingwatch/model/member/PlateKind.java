package org.bearingwatch.model.member;

import org.bearingwatch.model.Labelled;

/** How a plate lies in its section. */
public enum PlateKind implements Labelled {
    /** Flat. */
    FLANGE,
    /** Upright, and carries shear. */
    WEB,
    /** Upright, such as the leg of an angle, and carries none. */
    LEG
}

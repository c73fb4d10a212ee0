package org.bearingwatch.model.inspection;

import org.bearingwatch.model.Labelled;

/** The kinds of DIN 1076. */
public enum InspectionKind implements Labelled {
    MAIN,
    SIMPLE,
    /** After an event such as a flood or an impact. */
    SPECIAL
}

package org.bearingwatch.model.bridge;

import org.bearingwatch.model.Labelled;

/** The standard that a bridge was designed to. */
public enum Standard implements Labelled {
    DIN1072_1985,
    /** With its 1976 supplement. */
    DIN1072_1967,
    EN1991_1_5
}

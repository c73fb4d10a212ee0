package org.bearingwatch.model.member;

import org.bearingwatch.model.Labelled;

/** The sense of a moment. */
public enum Bending implements Labelled {
    NONE,
    SAGGING,
    HOGGING,
    BOTH
}

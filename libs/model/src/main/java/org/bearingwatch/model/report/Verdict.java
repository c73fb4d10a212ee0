package org.bearingwatch.model.report;

import org.bearingwatch.model.Labelled;

/** Of one check. */
public enum Verdict implements Labelled {
    PASS,
    FAIL,
    /** It lacks input, or lies outside its formula's range. This is never a pass. */
    NOT_ASSESSED
}

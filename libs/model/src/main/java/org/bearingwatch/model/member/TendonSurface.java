package org.bearingwatch.model.member;

import org.bearingwatch.model.Labelled;

/** What a tendon's bond depends on. */
public enum TendonSurface implements Labelled {
    SMOOTH,
    PROFILED,
    STRAND,
    RIBBED
}

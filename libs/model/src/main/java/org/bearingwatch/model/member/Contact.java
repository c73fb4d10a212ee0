package org.bearingwatch.model.member;

import org.bearingwatch.model.Labelled;

/** What a part rests on. */
public enum Contact implements Labelled {
    STEEL,
    CONCRETE
}

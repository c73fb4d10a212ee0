package org.bearingwatch.model.structure;

import org.bearingwatch.model.Labelled;

/** What a part rests on, in a joint that forces cross. */
public enum Contact implements Labelled {
    STEEL,
    CONCRETE
}

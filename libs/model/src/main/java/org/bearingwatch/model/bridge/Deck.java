package org.bearingwatch.model.bridge;

import org.bearingwatch.model.Labelled;

public enum Deck implements Labelled {
    STEEL,
    COMPOSITE,
    CONCRETE
}

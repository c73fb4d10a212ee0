package org.bearingwatch.model.bridge;

import org.bearingwatch.model.Labelled;

public enum SlidingMaterial implements Labelled {
    PTFE,
    UHMWPE
}

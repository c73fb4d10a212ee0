package org.bearingwatch.model.bridge;

import org.bearingwatch.model.Labelled;

/** The inner seal of a pot bearing. */
public enum PotSeal implements Labelled {
    STEEL,
    BRASS,
    POM,
    CARBON_PTFE
}

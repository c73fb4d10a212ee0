package org.bearingwatch.model.diagnosis;

import org.bearingwatch.model.Labelled;

/** Where the thermal model takes the deck's temperature from, best first. */
public enum TemperatureSource implements Labelled {
    DECK,
    TOP_AND_BOTTOM,
    /** Members, or one face of the deck. */
    OTHER_STRUCTURE,
    /** A weaker fallback: air misses the sun's heat, so bands are wider and findings come later. */
    AIR
}

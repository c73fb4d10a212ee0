package org.bearingwatch.model.report;

import org.bearingwatch.model.Labelled;

/** What a check's demand is made of. Mixing these up is the commonest mistake in a reassessment. */
public enum Basis implements Labelled {
    /** No forces: measurements, findings on site, or geometry. */
    NO_FORCES,
    /** Unfactored forces, against allowable values. */
    SERVICE,
    /** Forces times the Eurocodes' partial factors, against design resistances. */
    FACTORED,
    /** Forces times the factors of DIN 1072 Table 7. */
    STABILITY,
    /** Loads times one safety factor, against a section's ultimate strength. */
    ULTIMATE
}

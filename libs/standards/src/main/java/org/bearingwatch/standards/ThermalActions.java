package org.bearingwatch.standards;

import java.util.Optional;

/** The temperatures that one standard prescribes for one bridge. */
public interface ThermalActions {
    /** The mean structure temperatures expected in service, °C. */
    Limit serviceRange();

    /** The temperatures for which sliding and roller bearings and joints are sized, given the service range, °C. */
    Limit sizingRange(Limit serviceRange);

    /** The sizing range without its allowance for an unknown setting temperature, which a measurement removes, °C. */
    Limit measuredRange(Limit serviceRange);

    /** Top minus bottom, K. */
    Limit gradient();

    /** Between the mean temperatures of two members, K. */
    Limit memberDifference(boolean exposedSteel);

    /** Between any two edges, K, where the standard bounds it. */
    Optional<Limit> edgeDifference(boolean exposedSteel);

    /** The clause that turns temperatures into movement. */
    String movementClause();

    /** How well the factor on creep and shrinkage is sourced for this standard. */
    Grade creepGrade();
}

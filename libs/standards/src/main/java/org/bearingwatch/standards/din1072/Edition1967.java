package org.bearingwatch.standards.din1072;

import java.util.Optional;
import org.bearingwatch.model.Range;
import org.bearingwatch.model.bridge.Bridge;
import org.bearingwatch.model.bridge.Deck;
import org.bearingwatch.standards.Grade;
import org.bearingwatch.standards.Limit;
import org.bearingwatch.standards.ThermalActions;

/**
 * DIN 1072:1967 with its 1976 supplement. Only the supplement was read, so where it is silent the 1985 figure stands
 * in, graded C.
 */
public record Edition1967(Bridge bridge) implements ThermalActions {
    private static final String NAME = "DIN 1072:1967 ";
    private static final String SUPPLEMENT = ", 1976 supplement";

    @Override
    public Limit serviceRange() {
        Limit later = new Edition1985(bridge).serviceRange();
        if (bridge.deck() == Deck.STEEL) {
            return borrowed(later);
        }
        String section = bridge.deck() == Deck.COMPOSITE ? "§6.1.2" : "§6.1.3";
        Grade grade = bridge.thickOrCovered() ? Grade.C : Grade.A;
        return new Limit(later.range(), later.unit(), NAME + section + SUPPLEMENT, grade, later.working(), null);
    }

    @Override
    public Limit sizingRange(Limit serviceRange) {
        return Din1072.sizingRange(bridge, movementClause());
    }

    @Override
    public Limit measuredRange(Limit serviceRange) {
        return Din1072.measuredRange(bridge.deck(), movementClause());
    }

    @Override
    public Limit gradient() {
        if (bridge.deck() != Deck.COMPOSITE) {
            return borrowed(new Edition1985(bridge).gradient());
        }
        return Limit.of(
                Range.plusMinus(15), "K", NAME + "§6.1.2" + SUPPLEMENT, Grade.A, "slab top minus girder bottom");
    }

    @Override
    public Limit memberDifference(boolean exposedSteel) {
        return borrowed(new Edition1985(bridge).memberDifference(exposedSteel));
    }

    @Override
    public Optional<Limit> edgeDifference(boolean exposedSteel) {
        return new Edition1985(bridge).edgeDifference(exposedSteel).map(Edition1967::borrowed);
    }

    private static Limit borrowed(Limit later) {
        return new Limit(later.range(), later.unit(), later.clause(), Grade.C, later.working(), null)
                .then(later.range(), "the 1985 figure stands in for the 1967 edition's");
    }

    @Override
    public String movementClause() {
        return NAME + "§8.4" + SUPPLEMENT;
    }

    @Override
    public Grade creepGrade() {
        return Grade.A;
    }
}

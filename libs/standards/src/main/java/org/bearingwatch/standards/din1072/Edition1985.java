package org.bearingwatch.standards.din1072;

import java.util.Optional;
import org.bearingwatch.model.Numbers;
import org.bearingwatch.model.Range;
import org.bearingwatch.model.bridge.Bridge;
import org.bearingwatch.model.bridge.Deck;
import org.bearingwatch.standards.Grade;
import org.bearingwatch.standards.Limit;
import org.bearingwatch.standards.ThermalActions;

/** DIN 1072:1985. */
public record Edition1985(Bridge bridge) implements ThermalActions {
    private static final String NAME = "DIN 1072:1985 ";
    private static final String TABLE_6 = NAME + "§6.1 (3), Table 6";

    @Override
    public Limit serviceRange() {
        Range range = Din1072.serviceRange(bridge.deck());
        Limit table = Limit.of(
                range,
                "°C",
                NAME + "§4.1.2, Table 3",
                Grade.A,
                "%s deck: %s °C".formatted(bridge.deck().label(), Numbers.signed(range)));
        return bridge.thickOrCovered() && bridge.deck() == Deck.CONCRETE
                ? table.widened(-5, "at least 0.7 m thick or covered")
                : table;
    }

    @Override
    public Limit sizingRange(Limit serviceRange) {
        return Din1072.sizingRange(bridge, TABLE_6);
    }

    @Override
    public Limit measuredRange(Limit serviceRange) {
        return Din1072.measuredRange(bridge.deck(), TABLE_6);
    }

    @Override
    public Limit gradient() {
        return Limit.of(
                Din1072.gradient(bridge.deck(), bridge.underConstruction()),
                "K",
                NAME + "§4.1.3, Table 3",
                Grade.A,
                "%s deck, %s: top minus bottom"
                        .formatted(bridge.deck().label(), bridge.underConstruction() ? "while building" : "finished"));
    }

    @Override
    public Limit memberDifference(boolean exposedSteel) {
        return between(exposedSteel, 5, 15, "§4.1.4");
    }

    @Override
    public Optional<Limit> edgeDifference(boolean exposedSteel) {
        return Optional.of(between(exposedSteel, 10, 20, "§4.1.5"));
    }

    private Limit between(boolean exposedSteel, double concreteK, double steelK, String clause) {
        boolean allConcrete = bridge.deck() == Deck.CONCRETE && !exposedSteel;
        return Limit.of(
                Range.plusMinus(allConcrete ? concreteK : steelK),
                "K",
                NAME + clause,
                Grade.A,
                allConcrete ? "between concrete parts" : "where steel takes part");
    }

    @Override
    public String movementClause() {
        return NAME + "§6.1";
    }

    @Override
    public Grade creepGrade() {
        return Grade.A;
    }
}

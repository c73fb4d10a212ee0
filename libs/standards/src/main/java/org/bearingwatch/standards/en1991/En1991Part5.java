package org.bearingwatch.standards.en1991;

import static java.util.Objects.requireNonNullElse;

import java.util.Optional;
import org.bearingwatch.model.Numbers;
import org.bearingwatch.model.Range;
import org.bearingwatch.model.bridge.Bridge;
import org.bearingwatch.model.bridge.ConcreteSection;
import org.bearingwatch.model.bridge.Deck;
import org.bearingwatch.standards.Grade;
import org.bearingwatch.standards.Limit;
import org.bearingwatch.standards.ThermalActions;

/** EN 1991-1-5, thermal actions on bridges. */
public record En1991Part5(Bridge bridge) implements ThermalActions {
    private static final String NAME = "EN 1991-1-5 ";
    private static final Range GERMAN_SHADE_AIR = new Range(-24, 37);

    @Override
    public Limit serviceRange() {
        Range stated = bridge.shadeAirTemperatureC();
        Range air = stated == null ? GERMAN_SHADE_AIR : stated;
        double belowK =
                switch (bridge.deck()) {
                    case STEEL -> -3;
                    case COMPOSITE -> 4;
                    case CONCRETE -> 8;
                };
        double aboveK =
                switch (bridge.deck()) {
                    case STEEL -> 16;
                    case COMPOSITE -> 4;
                    case CONCRETE -> 2;
                };
        Range deck = new Range(Numbers.tidy(air.min() + belowK), Numbers.tidy(air.max() + aboveK));
        return Limit.of(
                deck,
                "°C",
                NAME + "§6.1.3.1",
                stated == null ? Grade.C : Grade.B,
                "shade air, %s: %s °C".formatted(stated == null ? "Germany" : "as stated", Numbers.signed(air)),
                "%s deck, %s / %s K: %s °C"
                        .formatted(
                                bridge.deck().label(),
                                Numbers.signed(belowK),
                                Numbers.signed(aboveK),
                                Numbers.signed(deck)));
    }

    @Override
    public Limit sizingRange(Limit serviceRange) {
        return bridge.setFromMeasurement()
                ? measuredRange(serviceRange)
                : forBearings(serviceRange).widened(20, "bearings");
    }

    @Override
    public Limit measuredRange(Limit serviceRange) {
        return forBearings(serviceRange).widened(10, "bearings set from measurement");
    }

    private Limit forBearings(Limit serviceRange) {
        Range range = serviceRange.range();
        return Limit.of(range, "°C", movementClause(), Grade.C, "service range: " + Numbers.signed(range) + " °C");
    }

    /** A concrete deck of unstated section takes the box's values: they are the tighter ones. */
    @Override
    public Limit gradient() {
        ConcreteSection section = requireNonNullElse(bridge.concreteSection(), ConcreteSection.BOX);
        Range range =
                switch (bridge.deck()) {
                    case STEEL -> new Range(-13, 18);
                    case COMPOSITE -> new Range(-18, 15);
                    case CONCRETE -> section == ConcreteSection.BOX ? new Range(-5, 10) : new Range(-8, 15);
                };
        String deck = bridge.deck().label() + (bridge.deck() == Deck.CONCRETE ? " " + section.label() : " deck");
        return Limit.of(range, "K", NAME + "§6.1.4.1, Table 6.1", Grade.B, deck + ": top minus bottom");
    }

    @Override
    public Limit memberDifference(boolean exposedSteel) {
        return Limit.of(Range.plusMinus(15), "K", NAME + "§6.1.6", Grade.C, "between main structural elements");
    }

    @Override
    public Optional<Limit> edgeDifference(boolean exposedSteel) {
        return Optional.empty();
    }

    @Override
    public String movementClause() {
        return NAME + "§6.1.3.3";
    }

    /** The factor is DIN 1072's. */
    @Override
    public Grade creepGrade() {
        return Grade.C;
    }
}

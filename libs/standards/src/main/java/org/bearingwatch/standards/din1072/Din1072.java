package org.bearingwatch.standards.din1072;

import org.bearingwatch.model.Numbers;
import org.bearingwatch.model.Range;
import org.bearingwatch.model.bridge.Bridge;
import org.bearingwatch.model.bridge.Deck;
import org.bearingwatch.standards.Grade;
import org.bearingwatch.standards.Limit;

/** The tables of DIN 1072:1985 §4.1 and §6.1. */
public final class Din1072 {
    /** §6.1 (3): for sliding and roller bearings and joints, where creep and shrinkage make things worse. */
    public static final double CREEP_FACTOR = 1.3;

    private Din1072() {}

    /** Expansion per kelvin. */
    public static double expansionCoefficient(Deck deck) {
        return deck == Deck.CONCRETE ? 1.0e-5 : 1.2e-5;
    }

    /** α · L, mm/K. */
    public static double movementPerKelvin(Deck deck, double lengthM) {
        return expansionCoefficient(deck) * lengthM * 1000;
    }

    /** The coefficient for concrete comes from a secondary source. */
    public static Grade expansionGrade(Deck deck) {
        return deck == Deck.CONCRETE ? Grade.B : Grade.A;
    }

    /** Table 3, column 2, about +10 °C. */
    static Range serviceRange(Deck deck) {
        return switch (deck) {
            case STEEL, COMPOSITE -> new Range(-25, 45);
            case CONCRETE -> new Range(-20, 30);
        };
    }

    /** Table 3, columns 3 to 6, as top minus bottom in K. */
    static Range gradient(Deck deck, boolean underConstruction) {
        return switch (deck) {
            case STEEL -> new Range(-5, underConstruction ? 15 : 10);
            case COMPOSITE -> new Range(-7, underConstruction ? 8 : 10);
            case CONCRETE -> new Range(-3.5, underConstruction ? 10 : 7);
        };
    }

    /** Table 6: the temperatures for which sliding and roller bearings and joints are sized. */
    static Range fictiveRange(Deck deck) {
        return switch (deck) {
            case STEEL, COMPOSITE -> new Range(-50, 75);
            case CONCRETE -> new Range(-40, 50);
        };
    }

    /** §6.1 (3) d: what Table 6 allows each way for not knowing the setting temperature, K. */
    static double settingAllowance(Deck deck) {
        return deck == Deck.CONCRETE ? 10 : 15;
    }

    static Limit measuredRange(Deck deck, String clause) {
        return table6(deck, clause).widened(-settingAllowance(deck), "position and temperature are measured");
    }

    private static Limit table6(Deck deck, String clause) {
        Range fictive = fictiveRange(deck);
        return Limit.of(
                fictive,
                "°C",
                clause,
                Grade.A,
                "fictive range of a %s deck: %s °C".formatted(deck.label(), Numbers.signed(fictive)));
    }

    /** Table 6 with the two cases of §6.1 (3) d. Setting from measurement also covers a changed fixed point. */
    static Limit sizingRange(Bridge bridge, String clause) {
        Limit table = table6(bridge.deck(), clause);
        double allowance = settingAllowance(bridge.deck());
        if (bridge.setFromMeasurement() || bridge.underConstruction()) {
            return table.widened(-allowance, bridge.setFromMeasurement() ? "set from measurement" : "while building");
        }
        return bridge.fixedPointChanged() ? table.widened(allowance, "fixed point changed") : table;
    }
}

package org.bearingwatch.assessment;

import java.util.Optional;
import org.bearingwatch.model.member.MemberAction;
import org.bearingwatch.model.report.Text;
import org.bearingwatch.model.structure.Action;

/** How a member's actions relate to those of DIN 1072, and what a report calls them. */
final class MemberActions {
    private MemberActions() {}

    /** The action whose share it takes in a load case. */
    static Action sortedAs(MemberAction action) {
        return switch (action) {
            case PERMANENT, PRESTRESS -> Action.PERMANENT;
            case SHRINKAGE, SETTLEMENT -> Action.SETTLEMENT;
            case TRAFFIC, RAIL -> Action.TRAFFIC;
            case TEMPERATURE -> Action.RESTRAINT;
            case IMPACT -> Action.KERB_IMPACT;
            default -> Action.valueOf(action.name());
        };
    }

    /** Empty for what serves the check of uplift alone. */
    static Optional<MemberAction> ofBearing(Action action) {
        return switch (action) {
            case OVERTURNING_LANE -> Optional.empty();
            case RESTRAINT -> Optional.of(MemberAction.TEMPERATURE);
            case PIER_IMPACT_ALONG, PIER_IMPACT_ACROSS, KERB_IMPACT -> Optional.of(MemberAction.IMPACT);
            default -> Optional.of(MemberAction.valueOf(action.name()));
        };
    }

    /** It acts even where it helps. */
    static boolean lasts(MemberAction action) {
        return sortedAs(action) == Action.PERMANENT;
    }

    static boolean actsEitherWay(MemberAction action) {
        return switch (action) {
            case WIND_WITH_TRAFFIC, WIND_WITHOUT_TRAFFIC, BRAKING, BEARING_RESISTANCE -> true;
            default -> false;
        };
    }

    static boolean isAdditional(MemberAction action) {
        return actsEitherWay(action) || action == MemberAction.GRADIENT || action == MemberAction.TEMPERATURE;
    }

    /** It comes from a deformation that is prevented, and not from a load. */
    static boolean isRestraint(MemberAction action) {
        return switch (action) {
            case PRESTRESS, SHRINKAGE, SETTLEMENT, POSSIBLE_SETTLEMENT, JACKING, GRADIENT, TEMPERATURE -> true;
            default -> false;
        };
    }

    static String symbol(MemberAction action) {
        return switch (action) {
            case PRESTRESS -> "V";
            case SHRINKAGE -> "S";
            case RAIL -> "Q_s";
            case TEMPERATURE -> "T";
            case IMPACT -> "A";
            default -> Names.symbol(sortedAs(action));
        };
    }

    static Text name(MemberAction action) {
        return switch (action) {
            case PRESTRESS -> new Text("Prestress", "Vorspannung");
            case SHRINKAGE -> new Text("Shrinkage", "Schwinden");
            case RAIL -> new Text("Rail, with φ", "Schienenverkehr, mit φ");
            case TEMPERATURE -> new Text("Restrained change of temperature", "Zwang aus Temperaturschwankung");
            case IMPACT -> new Text("Impact", "Anprall");
            default -> Names.of(sortedAs(action));
        };
    }
}

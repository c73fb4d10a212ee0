package org.bearingwatch.standards.din1072;

import static org.bearingwatch.model.structure.Action.BEARING_RESISTANCE;
import static org.bearingwatch.model.structure.Action.BRAKING;
import static org.bearingwatch.model.structure.Action.GRADIENT;
import static org.bearingwatch.model.structure.Action.JACKING;
import static org.bearingwatch.model.structure.Action.KERB_IMPACT;
import static org.bearingwatch.model.structure.Action.OVERTURNING_LANE;
import static org.bearingwatch.model.structure.Action.PERMANENT;
import static org.bearingwatch.model.structure.Action.PIER_IMPACT_ACROSS;
import static org.bearingwatch.model.structure.Action.PIER_IMPACT_ALONG;
import static org.bearingwatch.model.structure.Action.POSSIBLE_SETTLEMENT;
import static org.bearingwatch.model.structure.Action.RESTRAINT;
import static org.bearingwatch.model.structure.Action.SETTLEMENT;
import static org.bearingwatch.model.structure.Action.TRAFFIC;
import static org.bearingwatch.model.structure.Action.WIND_WITHOUT_TRAFFIC;
import static org.bearingwatch.model.structure.Action.WIND_WITH_TRAFFIC;

import org.bearingwatch.model.report.Basis;
import org.bearingwatch.model.structure.Action;
import org.jspecify.annotations.Nullable;

/** DIN 1072:1985 §2: which actions come together, and with what share. Permanent loads are in every case. */
public enum LoadCase {
    H(Kind.MAIN, 1, 0, null),
    /** §3.3.5 (2): half the traffic while jacking. */
    H_JACKING(Kind.MAIN, 0.5, 0, JACKING),
    /** §4.1.3 (3) a. */
    HZ_FULL_TRAFFIC(Kind.ADDITIONAL, 1, 0.7, null),
    /** §4.1.3 (3) b. */
    HZ_FULL_GRADIENT(Kind.ADDITIONAL, 0.7, 1, null),
    HZ_WITHOUT_TRAFFIC(Kind.ADDITIONAL, 0, 1, null),
    HZ_JACKING(Kind.ADDITIONAL, 0.5, 1, JACKING),
    /** §6.2 (5): in place of traffic and wind. */
    HZ_OVERTURNING_LANE(Kind.ADDITIONAL, 0, 1, OVERTURNING_LANE),
    S_PIER_ALONG(Kind.SPECIAL, 1, 0, PIER_IMPACT_ALONG),
    S_PIER_ACROSS(Kind.SPECIAL, 1, 0, PIER_IMPACT_ACROSS),
    S_KERB(Kind.SPECIAL, 1, 0, KERB_IMPACT);

    public enum Kind {
        MAIN,
        ADDITIONAL,
        SPECIAL
    }

    private final Kind kind;
    private final double traffic;
    private final double gradient;
    private final @Nullable Action own;

    LoadCase(Kind kind, double traffic, double gradient, @Nullable Action own) {
        this.kind = kind;
        this.traffic = traffic;
        this.gradient = gradient;
        this.own = own;
    }

    public Kind kind() {
        return kind;
    }

    /** The action without which this case is no different from another. */
    public @Nullable Action own() {
        return own;
    }

    /** Uplift is checked with the possible settlement in place of the probable one, and without impacts. */
    public boolean appliesTo(Basis basis) {
        return basis == Basis.STABILITY ? kind != Kind.SPECIAL : this != HZ_OVERTURNING_LANE;
    }

    public double share(Action action, Basis basis) {
        double additional = kind == Kind.ADDITIONAL && this != HZ_OVERTURNING_LANE ? 1 : 0;
        return switch (action) {
            case PERMANENT -> 1;
            case SETTLEMENT -> basis == Basis.STABILITY ? 0 : 1;
            case POSSIBLE_SETTLEMENT -> basis == Basis.STABILITY ? 1 : 0;
            case TRAFFIC -> traffic;
            case GRADIENT -> gradient;
            case WIND_WITH_TRAFFIC -> traffic > 0 ? additional : 0;
            case WIND_WITHOUT_TRAFFIC -> traffic > 0 ? 0 : additional;
            // §4.4 (3) halves it while jacking. The 0.7 of §4.1.3 is for the traffic's weight only.
            case BRAKING -> additional * (traffic > 0.5 ? 1 : traffic);
            case BEARING_RESISTANCE, RESTRAINT -> additional;
            default -> action == own ? 1 : 0;
        };
    }

    /** The partial factor on an action that makes things worse. One that helps counts only if it is permanent. */
    public double factor(Action action, Basis basis, boolean unfavourable) {
        if (action != PERMANENT && !unfavourable) {
            return 0;
        }
        return switch (basis) {
            case STABILITY -> table7(action, unfavourable);
            case FACTORED -> kind == Kind.SPECIAL ? 1 : eurocode(action, unfavourable);
            default -> 1;
        };
    }

    private static double table7(Action action, boolean unfavourable) {
        return switch (action) {
            case PERMANENT -> unfavourable ? 1.05 : 0.95;
            case JACKING, GRADIENT, POSSIBLE_SETTLEMENT -> 1;
            case BEARING_RESISTANCE -> 0;
            default -> 1.3;
        };
    }

    /** Recalled from EN 1990, and on the safe side of it: no action is reduced for acting with another. */
    private static double eurocode(Action action, boolean unfavourable) {
        if (action == PERMANENT) {
            return unfavourable ? 1.35 : 1;
        }
        return action == SETTLEMENT || action == JACKING ? 1.2 : 1.5;
    }
}

package org.bearingwatch.standards.limits;

import org.bearingwatch.model.Numbers;
import org.bearingwatch.model.Range;
import org.bearingwatch.model.bridge.Bearing;
import org.bearingwatch.model.bridge.BearingType;
import org.bearingwatch.model.bridge.Bridge;
import org.bearingwatch.model.bridge.LimitName;
import org.bearingwatch.standards.Grade;
import org.bearingwatch.standards.Limit;
import org.bearingwatch.standards.ThermalActions;
import org.bearingwatch.standards.din1072.Din1072;
import org.bearingwatch.standards.en1337.En1337Part1;
import org.jspecify.annotations.Nullable;

/** From temperatures to design movement, required capacity and alert positions, for each bearing of one bridge. */
final class MovementRules {
    /** Clearance and sensor noise: a bearing that should stand still may show this much, in mm each way. */
    private static final double PLAY_MM = 2;

    private static final Range STILL = new Range(0, 0);

    private final Bridge bridge;
    private final ThermalActions actions;
    private final TemperatureLimits temperature;
    private final Overrides overrides;

    MovementRules(Bridge bridge, ThermalActions actions, TemperatureLimits temperature, Overrides overrides) {
        this.bridge = bridge;
        this.actions = actions;
        this.temperature = temperature;
        this.overrides = overrides;
    }

    BearingLimits limitsOf(Bearing bearing) {
        Limit along = overrides.apply(LimitName.DESIGN_MOVEMENT, bearing.id(), designMovement(bearing));
        return new BearingLimits(
                bearing.id(),
                limits(bearing, along, En1337Part1.LEAST_ALONG_MM, bearing.capacityMm(), LimitName.CAPACITY_WARNING),
                across(bearing),
                PartLimits.of(bearing, overrides));
    }

    private @Nullable MovementLimits across(Bearing bearing) {
        Double lengthM = bearing.transverseExpansionLengthM();
        if (lengthM == null && bearing.transverseCapacityMm() == null) {
            return null;
        }
        Limit design = lengthM == null
                ? null
                : overrides.apply(LimitName.TRANSVERSE_DESIGN_MOVEMENT, bearing.id(), thermal(bearing, lengthM));
        return limits(
                bearing,
                design,
                En1337Part1.LEAST_ACROSS_MM,
                bearing.transverseCapacityMm(),
                LimitName.TRANSVERSE_CAPACITY_WARNING);
    }

    private Limit designMovement(Bearing bearing) {
        if (bearing.type() == BearingType.FIXED) {
            return still("a fixed bearing does not move");
        }
        Limit movement = thermal(bearing, bearing.expansionLengthM());
        if (bearing.creepAndShrinkageMm() > 0) {
            movement = withCreep(movement, bearing);
        }
        Range added = bearing.additionalMovementMm();
        if (added != null) {
            Range total = sum(movement.range(), added.union(STILL));
            movement = movement.then(
                    total,
                    "deck rotation and support movement, %s mm: %s mm"
                            .formatted(Numbers.signed(added), Numbers.signed(total)));
        }
        return movement;
    }

    private Limit thermal(Bearing bearing, double lengthM) {
        boolean takesServiceRange =
                bearing.type() == BearingType.ELASTOMERIC && !BridgeLimits.movesOnElastomerOnly(bridge);
        Limit range = takesServiceRange ? temperature.service() : temperature.sizing();
        double alpha = Din1072.expansionCoefficient(bridge.deck());
        double mmPerK = Numbers.tidy(Din1072.movementPerKelvin(bridge.deck(), lengthM));
        double setting = bridge.settingTemperatureC();
        Range change = sum(range.range(), new Range(-setting, -setting));
        Range movement = new Range(Numbers.tidy(mmPerK * change.min()), Numbers.tidy(mmPerK * change.max()));
        return Limit.of(
                movement,
                "mm",
                actions.movementClause(),
                range.grade().weaker(Din1072.expansionGrade(bridge.deck())),
                "temperatures %s °C (%s), set at %s °C: %s K"
                        .formatted(
                                Numbers.signed(range.range()),
                                range.citation(),
                                Numbers.signed(setting),
                                Numbers.signed(change)),
                "α · L = %s·10⁻⁵ /K × %s m = %s mm/K"
                        .formatted(Numbers.plain(alpha * 1e5), Numbers.plain(lengthM, 3), Numbers.plain(mmPerK, 6)),
                "%s mm/K × (%s K) = %s mm"
                        .formatted(Numbers.plain(mmPerK, 6), Numbers.signed(change), Numbers.signed(movement)));
    }

    /** Shortening only ever makes the contracted end worse. */
    private Limit withCreep(Limit thermal, Bearing bearing) {
        double factor = bearing.type() == BearingType.ELASTOMERIC ? 1 : Din1072.CREEP_FACTOR;
        Range total = sum(thermal.range(), new Range(-factor * bearing.creepAndShrinkageMm(), 0));
        Grade grade = thermal.grade().weaker(actions.creepGrade());
        return new Limit(thermal.range(), thermal.unit(), thermal.clause(), grade, thermal.working(), null)
                .then(
                        total,
                        "creep and shrinkage, %s × %s mm on the contracted side: %s mm"
                                .formatted(
                                        Numbers.plain(factor),
                                        Numbers.plain(bearing.creepAndShrinkageMm()),
                                        Numbers.signed(total)));
    }

    private MovementLimits limits(
            Bearing bearing, @Nullable Limit design, double leastMm, @Nullable Range capacity, LimitName warningName) {
        boolean hasReserve = bearing.type() != BearingType.ELASTOMERIC && bearing.type() != BearingType.FIXED;
        Limit basis = design == null ? still("no transverse expansion length is given") : design;
        Limit required = hasReserve
                ? En1337Part1.requiredCapacity(basis, leastMm)
                : Limit.of(
                        basis.range(),
                        "mm",
                        En1337Part1.CLAUSE,
                        basis.grade(),
                        "the design movement: %s bearings take no reserve"
                                .formatted(bearing.type().label()));
        Limit installed = null;
        Limit warning = null;
        if (capacity != null) {
            installed = Limit.of(
                    capacity,
                    "mm",
                    En1337Part1.CLAUSE,
                    Grade.A,
                    "installed capacity, from the bridge file: " + Numbers.signed(capacity) + " mm");
            Limit adjusted =
                    overrides.apply(warningName, bearing.id(), hasReserve ? reserveBegins(installed) : installed);
            warning = adjusted.equals(installed) ? null : adjusted;
        }
        return new MovementLimits(design, design == null ? null : withPlay(design), required, installed, warning);
    }

    /** A bearing of the least transverse size is all reserve, and would warn at rest. */
    private static Limit reserveBegins(Limit installed) {
        double span = installed.range().span();
        return span > 2 * (En1337Part1.RESERVE_MM + PLAY_MM)
                ? installed.widened(-En1337Part1.RESERVE_MM, "reserve")
                : installed.widened(-span / 4, "too small for the full reserve, so half its travel");
    }

    private static Limit withPlay(Limit design) {
        return design.range().equals(STILL)
                ? new Limit(STILL, design.unit(), design.clause(), Grade.C, design.working(), null)
                        .widened(PLAY_MM, "play")
                : design;
    }

    private Limit still(String why) {
        return Limit.of(STILL, "mm", actions.movementClause(), Grade.A, why);
    }

    private static Range sum(Range a, Range b) {
        return new Range(Numbers.tidy(a.min() + b.min()), Numbers.tidy(a.max() + b.max()));
    }
}

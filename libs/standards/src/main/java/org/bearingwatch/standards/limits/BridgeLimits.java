package org.bearingwatch.standards.limits;

import java.util.List;
import java.util.function.UnaryOperator;
import org.bearingwatch.model.bridge.Bearing;
import org.bearingwatch.model.bridge.BearingType;
import org.bearingwatch.model.bridge.Bridge;
import org.bearingwatch.model.bridge.LimitName;
import org.bearingwatch.standards.Limit;
import org.bearingwatch.standards.ThermalActions;
import org.bearingwatch.standards.din1072.Edition1967;
import org.bearingwatch.standards.din1072.Edition1985;
import org.bearingwatch.standards.en1991.En1991Part5;

/** Every limit that follows from a bridge file. */
public record BridgeLimits(TemperatureLimits temperature, List<BearingLimits> bearings) {

    /** @throws OverrideException if an override leaves a limit whose min is not below its max, or has none to change */
    public static BridgeLimits of(Bridge bridge) {
        ThermalActions actions =
                switch (bridge.standard()) {
                    case DIN1072_1985 -> new Edition1985(bridge);
                    case DIN1072_1967 -> new Edition1967(bridge);
                    case EN1991_1_5 -> new En1991Part5(bridge);
                };
        Overrides overrides = new Overrides(bridge.overrides());
        TemperatureLimits temperature = temperatureLimits(bridge, actions, overrides);
        MovementRules rules = new MovementRules(bridge, actions, temperature, overrides);
        List<BearingLimits> bearings =
                bridge.bearings().stream().map(rules::limitsOf).toList();
        overrides.verify();
        return new BridgeLimits(temperature, bearings);
    }

    private static TemperatureLimits temperatureLimits(Bridge bridge, ThermalActions actions, Overrides overrides) {
        Limit service = overrides.apply(LimitName.SERVICE_TEMPERATURE, null, actions.serviceRange());
        Limit sizing = movesOnElastomerOnly(bridge)
                ? service.then(service.range(), "elastomeric bearings are sized for the service range")
                : actions.sizingRange(service);
        UnaryOperator<Limit> member = limit -> overrides.apply(LimitName.MEMBER_DIFFERENCE, null, limit);
        UnaryOperator<Limit> edge = limit -> overrides.apply(LimitName.EDGE_DIFFERENCE, null, limit);
        return new TemperatureLimits(
                service,
                overrides.apply(LimitName.SIZING_TEMPERATURE, null, sizing),
                overrides.apply(LimitName.PROJECTION_TEMPERATURE, null, actions.measuredRange(service)),
                overrides.apply(LimitName.GRADIENT, null, actions.gradient()),
                member.apply(actions.memberDifference(false)),
                member.apply(actions.memberDifference(true)),
                actions.edgeDifference(false).map(edge).orElse(null),
                actions.edgeDifference(true).map(edge).orElse(null));
    }

    static boolean movesOnElastomerOnly(Bridge bridge) {
        List<BearingType> moving = bridge.bearings().stream()
                .map(Bearing::type)
                .filter(type -> type != BearingType.FIXED)
                .distinct()
                .toList();
        return moving.equals(List.of(BearingType.ELASTOMERIC));
    }

    public BearingLimits bearing(String id) {
        return bearings.stream()
                .filter(bearing -> bearing.id().equals(id))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("no bearing " + id));
    }
}

package org.bearingwatch.console.pages;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.bearingwatch.console.state.Registered;
import org.bearingwatch.model.bridge.Measures;
import org.bearingwatch.model.bridge.Sensor;
import org.bearingwatch.standards.Limit;
import org.bearingwatch.standards.limits.BearingLimits;
import org.bearingwatch.standards.limits.MovementLimits;
import org.bearingwatch.standards.limits.PartLimits;
import org.bearingwatch.standards.limits.TemperatureLimits;
import org.jspecify.annotations.Nullable;

/** The limits of the temperatures, or of one bearing, with all that an engineer needs to check them. */
public record LimitGroup(
        String id, String title, String summary, boolean undersized, boolean overridden, List<Line> lines) {
    /** @param derived what the standard gives, if an engineer has overridden it for {@code reason} */
    public record Line(
            String name,
            String range,
            Limit limit,
            @Nullable String derived,
            @Nullable String reason) {}

    public static List<LimitGroup> of(Registered registered) {
        List<LimitGroup> groups = new ArrayList<>();
        groups.add(temperature(registered));
        registered.limits().bearings().forEach(bearing -> groups.add(of(registered, bearing)));
        return groups;
    }

    static LimitGroup of(Registered registered, BearingLimits bearing) {
        List<Line> lines = new ArrayList<>();
        movement(lines, "", bearing.along());
        if (bearing.across() != null) {
            movement(lines, ", across", bearing.across());
        }
        parts(
                lines,
                bearing.parts(),
                registered.bridge().sensors().stream()
                        .anyMatch(sensor -> sensor.measures() == Measures.SLIDING_GAP
                                && bearing.id().equals(sensor.bearing())));
        boolean undersized = bearing.along().undersized()
                || (bearing.across() != null && bearing.across().undersized());
        return group(
                "bearing-" + bearing.id(),
                bearing.id(),
                "Requires " + Words.range(bearing.along().required()),
                undersized,
                lines);
    }

    private static void parts(List<Line> lines, PartLimits parts, boolean gapMeasured) {
        add(lines, "Shear strain, warning above", parts.shearWarning(), Words::end);
        add(lines, "Shear strain, critical above", parts.shearCapacity(), Words::end);
        add(lines, "Rotation capacity", parts.rotationCapacity());
        add(lines, "Rotation reserve begins", parts.rotationWarning());
        if (gapMeasured) {
            add(lines, "Sliding gap, advisory below", parts.gapAdvisory(), Words::end);
            add(lines, "Sliding gap, warning below", parts.gapWarning(), Words::end);
            add(lines, "Sliding gap, critical below", parts.gapCritical(), Words::end);
        }
        add(lines, "Material temperature", parts.materialTemperature());
        add(lines, "Slide path", parts.slidePath(), Words::end);
        add(lines, "Seal path", parts.sealPath(), Words::end);
    }

    private static LimitGroup temperature(Registered registered) {
        TemperatureLimits limits = registered.limits().temperature();
        List<Line> lines = new ArrayList<>();
        add(lines, "Service range", limits.service());
        add(lines, "Bearings sized for", limits.sizing());
        add(lines, "Movement projected to", limits.projection());
        add(lines, "Top minus bottom", limits.gradient());
        add(lines, "Between members", limits.memberDifference());
        add(lines, "Between edges", limits.edgeDifference());
        if (registered.bridge().sensors().stream().anyMatch(Sensor::exposedSteel)) {
            add(lines, "Between members, exposed steel", limits.steelMemberDifference());
            add(lines, "Between edges, exposed steel", limits.steelEdgeDifference());
        }
        return group("temperature", "Temperatures", "In service " + Words.range(limits.service()), false, lines);
    }

    private static void movement(List<Line> lines, String suffix, MovementLimits limits) {
        add(lines, "Design movement" + suffix, limits.design());
        if (!Objects.equals(limits.designAlert(), limits.design())) {
            add(lines, "Movement alert" + suffix, limits.designAlert());
        }
        add(lines, "Required capacity" + suffix, limits.required());
        add(lines, "Installed capacity" + suffix, limits.installed());
        add(lines, "Reserve begins" + suffix, limits.capacityWarning());
    }

    private static void add(List<Line> lines, String name, @Nullable Limit limit) {
        add(lines, name, limit, Words::range);
    }

    private static void add(List<Line> lines, String name, @Nullable Limit limit, Function<Limit, String> text) {
        if (limit != null) {
            Limit.Overridden override = limit.overridden();
            lines.add(new Line(
                    name,
                    text.apply(limit),
                    limit,
                    override == null
                            ? null
                            : text.apply(Limit.of(override.derived(), limit.unit(), limit.clause(), limit.grade())),
                    override == null ? null : override.reason()));
        }
    }

    private static LimitGroup group(String id, String title, String summary, boolean undersized, List<Line> lines) {
        return new LimitGroup(
                id, title, summary, undersized, lines.stream().anyMatch(line -> line.reason() != null), lines);
    }
}

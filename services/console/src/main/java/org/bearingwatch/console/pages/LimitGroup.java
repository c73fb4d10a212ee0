package org.bearingwatch.console.pages;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.bearingwatch.console.state.Registered;
import org.bearingwatch.model.bridge.Measures;
import org.bearingwatch.model.bridge.Sensor;
import org.bearingwatch.model.report.Text;
import org.bearingwatch.model.wording.Clauses;
import org.bearingwatch.standards.Limit;
import org.bearingwatch.standards.limits.BearingLimits;
import org.bearingwatch.standards.limits.MovementLimits;
import org.bearingwatch.standards.limits.PartLimits;
import org.bearingwatch.standards.limits.TemperatureLimits;
import org.jspecify.annotations.Nullable;

/** The limits of the temperatures, or of one bearing, with all that an engineer needs to check them. */
public record LimitGroup(
        String id, Text title, Text summary, boolean undersized, boolean overridden, List<Line> lines) {
    /** @param derived what the standard gives, if an engineer has overridden it for {@code reason} */
    public record Line(
            Text name,
            Text range,
            Limit limit,
            @Nullable Text derived,
            @Nullable String reason) {
        public Text clause() {
            return Clauses.of(limit.clause());
        }

        public Text grade() {
            return Names.of(limit.grade());
        }

        public List<Text> working() {
            return limit.working().stream().map(Phrases::working).toList();
        }
    }

    public static List<LimitGroup> of(Registered registered) {
        List<LimitGroup> groups = new ArrayList<>();
        groups.add(temperature(registered));
        registered.limits().bearings().forEach(bearing -> groups.add(of(registered, bearing)));
        return groups;
    }

    static LimitGroup of(Registered registered, BearingLimits bearing) {
        List<Line> lines = new ArrayList<>();
        movement(lines, Text.NONE, bearing.along());
        if (bearing.across() != null) {
            movement(lines, new Text(", across", ", quer"), bearing.across());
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
                Text.same(bearing.id()),
                Text.of(
                        "Requires %s",
                        "Erfordert %s", Words.range(bearing.along().required())),
                undersized,
                lines);
    }

    private static void parts(List<Line> lines, PartLimits parts, boolean gapMeasured) {
        add(
                lines,
                new Text("Shear strain, warning above", "Schubverzerrung, Warnung über"),
                parts.shearWarning(),
                Words::end);
        add(
                lines,
                new Text("Shear strain, critical above", "Schubverzerrung, kritisch über"),
                parts.shearCapacity(),
                Words::end);
        add(lines, new Text("Rotation capacity", "Drehvermögen"), parts.rotationCapacity());
        add(lines, new Text("Rotation reserve begins", "Verdrehungsreserve ab"), parts.rotationWarning());
        if (gapMeasured) {
            add(
                    lines,
                    new Text("Sliding gap, advisory below", "Gleitspalt, Hinweis unter"),
                    parts.gapAdvisory(),
                    Words::end);
            add(
                    lines,
                    new Text("Sliding gap, warning below", "Gleitspalt, Warnung unter"),
                    parts.gapWarning(),
                    Words::end);
            add(
                    lines,
                    new Text("Sliding gap, critical below", "Gleitspalt, kritisch unter"),
                    parts.gapCritical(),
                    Words::end);
        }
        add(lines, new Text("Material temperature", "Werkstofftemperatur"), parts.materialTemperature());
        add(lines, new Text("Slide path", "Gleitweg"), parts.slidePath(), Words::end);
        add(lines, new Text("Seal path", "Gleitweg der Dichtung"), parts.sealPath(), Words::end);
    }

    private static LimitGroup temperature(Registered registered) {
        TemperatureLimits limits = registered.limits().temperature();
        List<Line> lines = new ArrayList<>();
        add(lines, new Text("Service range", "Gebrauchsbereich"), limits.service());
        add(lines, new Text("Bearings sized for", "Lager bemessen für"), limits.sizing());
        add(lines, new Text("Movement projected to", "Bewegung hochgerechnet auf"), limits.projection());
        add(lines, new Text("Top minus bottom", "Oben minus unten"), limits.gradient());
        add(lines, new Text("Between members", "Zwischen Bauteilen"), limits.memberDifference());
        add(lines, new Text("Between edges", "Zwischen Rändern"), limits.edgeDifference());
        if (registered.bridge().sensors().stream().anyMatch(Sensor::exposedSteel)) {
            add(
                    lines,
                    new Text("Between members, exposed steel", "Zwischen Bauteilen, freiliegender Stahl"),
                    limits.steelMemberDifference());
            add(
                    lines,
                    new Text("Between edges, exposed steel", "Zwischen Rändern, freiliegender Stahl"),
                    limits.steelEdgeDifference());
        }
        return group(
                "temperature",
                new Text("Temperatures", "Temperaturen"),
                Text.of("In service %s", "Im Gebrauch %s", Words.range(limits.service())),
                false,
                lines);
    }

    private static void movement(List<Line> lines, Text suffix, MovementLimits limits) {
        add(lines, Text.of("Design movement%s", "Bemessungsweg%s", suffix), limits.design());
        if (!Objects.equals(limits.designAlert(), limits.design())) {
            add(lines, Text.of("Movement alert%s", "Meldeschwelle der Bewegung%s", suffix), limits.designAlert());
        }
        add(lines, Text.of("Required capacity%s", "Erforderliche Kapazität%s", suffix), limits.required());
        add(lines, Text.of("Installed capacity%s", "Eingebaute Kapazität%s", suffix), limits.installed());
        add(lines, Text.of("Reserve begins%s", "Reserve ab%s", suffix), limits.capacityWarning());
    }

    private static void add(List<Line> lines, Text name, @Nullable Limit limit) {
        add(lines, name, limit, Words::range);
    }

    private static void add(List<Line> lines, Text name, @Nullable Limit limit, Function<Limit, Text> text) {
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

    private static LimitGroup group(String id, Text title, Text summary, boolean undersized, List<Line> lines) {
        return new LimitGroup(
                id, title, summary, undersized, lines.stream().anyMatch(line -> line.reason() != null), lines);
    }
}

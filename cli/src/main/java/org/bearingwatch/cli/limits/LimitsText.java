package org.bearingwatch.cli.limits;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.bearingwatch.cli.Terminal;
import org.bearingwatch.cli.Unchecked;
import org.bearingwatch.model.Numbers;
import org.bearingwatch.model.Range;
import org.bearingwatch.model.bridge.Bearing;
import org.bearingwatch.model.bridge.Bridge;
import org.bearingwatch.model.bridge.Measures;
import org.bearingwatch.standards.Grade;
import org.bearingwatch.standards.Limit;
import org.bearingwatch.standards.limits.MovementLimits;
import org.bearingwatch.standards.limits.TemperatureLimits;
import org.jspecify.annotations.Nullable;

/** The limits as an engineer would check them: each with its clause, its grade and every step. */
final class LimitsText {
    private final Bridge bridge;
    private final Terminal out;
    private final List<String> tooSmall = new ArrayList<>();

    LimitsText(Bridge bridge, Terminal out) {
        this.bridge = bridge;
        this.out = out;
    }

    void print(LimitsReport report) {
        out.line("%s (%s): %s deck, %s"
                .formatted(
                        bridge.name(),
                        bridge.id(),
                        bridge.deck().label(),
                        bridge.standard().label()));
        temperatures(report.temperature());
        for (LimitsReport.Entry entry : report.bearings()) {
            Bearing bearing = bridge.bearing(entry.id()).orElseThrow();
            movement(bearing, "along", entry.along());
            if (entry.across() != null) {
                movement(bearing, "across", entry.across());
            }
            parts(bearing, entry.parts());
        }
        out.heading("Grades");
        Stream.of(Grade.values()).forEach(grade -> out.line("  " + grade + "  " + grade.meaning()));
        verdict(report);
    }

    private void temperatures(TemperatureLimits limits) {
        out.heading("Temperatures");
        limit("Service range", limits.service());
        limit("Range for sizing bearings", limits.sizing());
        limit("Range to which measured movement is projected", limits.projection());
        limit("Gradient", limits.gradient());
        limit("Between members", limits.memberDifference());
        if (!limits.steelMemberDifference().equals(limits.memberDifference())) {
            limit("Between members, with exposed steel", limits.steelMemberDifference());
        }
        limit("Between edges", limits.edgeDifference());
        if (!Objects.equals(limits.steelEdgeDifference(), limits.edgeDifference())) {
            limit("Between edges, with exposed steel", limits.steelEdgeDifference());
        }
    }

    private void movement(Bearing bearing, String direction, MovementLimits limits) {
        out.heading("%s (%s, axis %s), %s the deck"
                .formatted(bearing.id(), bearing.type().label(), bearing.axis(), direction));
        limit("Design movement", limits.design());
        if (!Objects.equals(limits.designAlert(), limits.design())) {
            limit("Alert beyond", limits.designAlert());
        }
        limit("Required capacity", limits.required());
        Limit installed = limits.installed();
        out.line("  Installed capacity: "
                + (installed == null ? "not given, so not checked" : bothEnds(installed.range(), installed.unit())));
        limit("Warning beyond", limits.capacityWarning());
        if (installed != null && limits.undersized()) {
            String shortfall = shortfall(installed.range(), limits.required().range());
            out.line("  SMALLER THAN REQUIRED: " + shortfall);
            tooSmall.add("%s, %s the deck: %s".formatted(bearing.id(), direction, shortfall));
        }
    }

    private void parts(Bearing bearing, LimitsReport.Parts parts) {
        if (Stream.of(parts.materialTemperature(), parts.rotationCapacity(), parts.gapWarning())
                .allMatch(Objects::isNull)) {
            return;
        }
        out.heading(bearing.id() + ", its parts");
        limit("Material temperature", parts.materialTemperature());
        oneEnded("Shear strain, warning above", parts.shearWarning());
        oneEnded("Shear strain, critical above", parts.shearCapacity());
        limit("Rotation capacity", parts.rotationCapacity());
        limit("Rotation, warning beyond", parts.rotationWarning());
        oneEnded("Sliding gap, advisory below", parts.gapAdvisory());
        oneEnded("Sliding gap, warning below", parts.gapWarning());
        oneEnded("Sliding gap, critical below", parts.gapCritical());
        oneEnded("Slide path", parts.slidePath());
        oneEnded("Seal path", parts.sealPath());
    }

    private static String shortfall(Range installed, Range required) {
        List<String> ends = new ArrayList<>();
        if (installed.min() > required.min()) {
            ends.add(Numbers.plain(installed.min() - required.min(), 6) + " mm short at min");
        }
        if (installed.max() < required.max()) {
            ends.add(Numbers.plain(required.max() - installed.max(), 6) + " mm short at max");
        }
        return String.join(", ", ends);
    }

    private void oneEnded(String name, @Nullable Limit limit) {
        limit(name, limit, (range, unit) -> Numbers.plain(range.max(), 3) + " " + unit);
    }

    private void limit(String name, @Nullable Limit limit) {
        limit(name, limit, LimitsText::bothEnds);
    }

    private void limit(String name, @Nullable Limit limit, BiFunction<Range, String, String> value) {
        if (limit == null) {
            return;
        }
        String source = limit.clause() + ", grade " + limit.grade();
        Limit.Overridden overridden = limit.overridden();
        if (overridden == null) {
            out.line("  %s: %s  [%s]".formatted(name, value.apply(limit.range(), limit.unit()), source));
        } else {
            out.line("  %s: %s  [overridden]".formatted(name, value.apply(limit.range(), limit.unit())));
            out.line("      reason: " + overridden.reason());
            out.line("      the standard gives %s  [%s]"
                    .formatted(value.apply(overridden.derived(), limit.unit()), source));
        }
        limit.working().forEach(step -> out.line("      " + step));
    }

    private static String bothEnds(Range range, String unit) {
        return unit.equals(Measures.ROTATION.unit())
                ? signedRotation(range.min()) + " / " + signedRotation(range.max()) + " " + unit
                : Numbers.signed(range) + " " + unit;
    }

    private static String signedRotation(double value) {
        return (value > 0 ? "+" : "") + Numbers.plain(value, 5);
    }

    private void verdict(LimitsReport report) {
        Unchecked.print(report.unchecked(), out);
        if (!tooSmall.isEmpty()) {
            out.heading("Installed bearings that are smaller than required:");
            tooSmall.forEach(line -> out.line("  " + line));
        } else if (report.bearings().stream().anyMatch(entry -> entry.installedCapacityMm() != null)) {
            out.heading("Every capacity that is given is as large as required.");
        }
    }
}

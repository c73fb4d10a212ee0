package org.bearingwatch.console.pages;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.bearingwatch.model.Range;
import org.bearingwatch.model.report.Text;
import org.bearingwatch.standards.Limit;
import org.bearingwatch.standards.limits.MovementLimits;
import org.jspecify.annotations.Nullable;

/**
 * Values against their limits on one scale. Positions are percentages of its width.
 *
 * @param outer the hard limit: a bearing's installed travel
 * @param reserves the ends of {@code outer} that lie beyond the warning limit
 * @param required present only where {@code outer} falls short of it
 */
public record Gauge(
        @Nullable Bar outer,
        List<Bar> reserves,
        @Nullable Bar design,
        @Nullable Bar required,
        double zero,
        List<Needle> needles) {
    /** A value further out than this share of the limits' span stays at the edge, so the limits remain legible. */
    private static final double OVERSHOOT = 0.25;

    private static final double MARGIN_PERCENT = 2;

    /** @param min the lower end as text; likewise {@code max} */
    public record Bar(double from, double to, Text min, Text max) {
        public double width() {
            return round(to - from);
        }
    }

    public record Needle(double x, boolean stale, boolean offScale) {}

    record Value(double value, boolean stale) {}

    static Gauge of(MovementLimits limits, List<Value> values) {
        return of(
                range(limits.installed()),
                range(limits.capacityWarning()),
                range(limits.design()),
                limits.undersized() || limits.installed() == null
                        ? limits.required().range()
                        : null,
                values);
    }

    /** A bar from zero that fills towards {@code allowed}. */
    static Gauge filled(double used, double allowed) {
        Range scale = new Range(0, Math.max(used, allowed));
        Bar outer = new Bar(x(0, scale), x(allowed, scale), Text.same("0"), Text.number(allowed, 2));
        return new Gauge(
                outer,
                List.of(),
                bar(new Range(0, used), scale),
                null,
                x(0, scale),
                List.of(new Needle(x(used, scale), false, false)));
    }

    private static @Nullable Range range(@Nullable Limit limit) {
        return limit == null ? null : limit.range();
    }

    static Gauge of(
            @Nullable Range outer,
            @Nullable Range warning,
            @Nullable Range design,
            @Nullable Range required,
            List<Value> values) {
        Range limits = Stream.of(outer, warning, design, required)
                .filter(Objects::nonNull)
                .reduce(Range.plusMinus(1), Range::union);
        Range reach = limits.widenedBy(OVERSHOOT * limits.span());
        Range scale = values.stream()
                .map(value -> clamp(value.value(), reach))
                .map(at -> new Range(at, at))
                .reduce(limits, Range::union);
        List<Bar> reserves = new ArrayList<>();
        if (outer != null && warning != null) {
            Stream.of(
                            new Range(outer.min(), clamp(warning.min(), outer)),
                            new Range(clamp(warning.max(), outer), outer.max()))
                    .filter(end -> end.span() > 0)
                    .forEach(end -> reserves.add(bar(end, scale)));
        }
        return new Gauge(
                outer == null ? null : bar(outer, scale),
                reserves,
                design == null ? null : bar(design, scale),
                required == null ? null : bar(required, scale),
                x(0, scale),
                values.stream()
                        .map(value -> new Needle(
                                x(value.value(), scale),
                                value.stale(),
                                value.value() < reach.min() || value.value() > reach.max()))
                        .toList());
    }

    private static Bar bar(Range range, Range scale) {
        return new Bar(
                x(range.min(), scale), x(range.max(), scale), Text.signed(range.min()), Text.signed(range.max()));
    }

    private static double x(double value, Range scale) {
        return round(MARGIN_PERCENT + (100 - 2 * MARGIN_PERCENT) * (clamp(value, scale) - scale.min()) / scale.span());
    }

    private static double clamp(double value, Range range) {
        return Math.max(range.min(), Math.min(range.max(), value));
    }

    static double round(double percent) {
        return Math.round(percent * 100) / 100.0;
    }
}

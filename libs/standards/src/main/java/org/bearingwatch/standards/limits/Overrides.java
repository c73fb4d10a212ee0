package org.bearingwatch.standards.limits;

import static java.util.Objects.requireNonNullElse;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.bearingwatch.model.Numbers;
import org.bearingwatch.model.Range;
import org.bearingwatch.model.bridge.LimitName;
import org.bearingwatch.model.bridge.LimitOverride;
import org.bearingwatch.standards.Limit;
import org.jspecify.annotations.Nullable;

/** Applies an engineer's overrides, and makes sure that none is passed over in silence. */
final class Overrides {
    private final List<LimitOverride> overrides;
    private final Set<Integer> used = new HashSet<>();
    private final Set<OverrideException.Problem> problems = new LinkedHashSet<>();

    Overrides(List<LimitOverride> overrides) {
        this.overrides = overrides;
    }

    Limit apply(LimitName name, @Nullable String bearing, Limit derived) {
        int index = find(name, bearing);
        return index < 0 ? derived : overridden(derived, overrides.get(index), index);
    }

    private Limit overridden(Limit derived, LimitOverride override, int index) {
        Range range = new Range(
                requireNonNullElse(override.min(), derived.range().min()),
                requireNonNullElse(override.max(), derived.range().max()));
        if (range.min() >= range.max()) {
            problems.add(new OverrideException.Problem(
                    index,
                    "leaves %s at %s %s: min must be below max"
                            .formatted(override.limit().label(), Numbers.signed(range), derived.unit())));
        }
        return derived.overriddenBy(range, override.reason());
    }

    /** For a limit with one end, whose range is that one value. */
    Limit applyToEnd(LimitName name, String bearing, Limit derived, boolean upper) {
        int index = find(name, bearing);
        if (index < 0) {
            return derived;
        }
        LimitOverride override = overrides.get(index);
        Double value = upper ? override.max() : override.min();
        if (value == null || value <= 0 || (upper ? override.min() : override.max()) != null) {
            problems.add(new OverrideException.Problem(
                    index, "%s takes only a %s, above 0".formatted(name.label(), upper ? "max" : "min")));
            return derived;
        }
        return derived.overriddenBy(new Range(value, value), override.reason());
    }

    private int find(LimitName name, @Nullable String bearing) {
        for (int index = 0; index < overrides.size(); index++) {
            LimitOverride override = overrides.get(index);
            if (override.limit() == name && Objects.equals(override.bearing(), bearing)) {
                used.add(index);
                return index;
            }
        }
        return -1;
    }

    void verify() {
        for (int index = 0; index < overrides.size(); index++) {
            if (!used.contains(index)) {
                problems.add(new OverrideException.Problem(
                        index,
                        "has no effect: there is no %s limit here, or an earlier override already sets it"
                                .formatted(overrides.get(index).limit().label())));
            }
        }
        if (!problems.isEmpty()) {
            throw new OverrideException(List.copyOf(problems));
        }
    }
}

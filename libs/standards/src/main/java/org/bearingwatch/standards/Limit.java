package org.bearingwatch.standards;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.ArrayList;
import java.util.List;
import org.bearingwatch.model.Numbers;
import org.bearingwatch.model.Range;
import org.jspecify.annotations.Nullable;

/**
 * A range with everything needed to check it by hand.
 *
 * @param working one step a line
 * @param overridden present when {@code range} is an engineer's and not the standard's
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Limit(
        Range range,
        String unit,
        String clause,
        Grade grade,
        List<String> working,
        @Nullable Overridden overridden) {

    public Limit {
        // Most steps read alike for many bearings, and a monitor holds those of a whole fleet.
        working = List.of(working.stream().map(String::intern).toArray(String[]::new));
    }

    /** The value that the standard gives, and why it is not used. */
    public record Overridden(Range derived, String reason) {}

    public static Limit of(Range range, String unit, String clause, Grade grade, String... working) {
        return new Limit(range, unit, clause, grade, List.of(working), null);
    }

    /** A limit with one end: both ends of its range are that value. */
    public static Limit single(double value, String unit, String clause, Grade grade, String... working) {
        return of(new Range(value, value), unit, clause, grade, working);
    }

    public Limit overriddenBy(Range value, String reason) {
        return new Limit(value, unit, clause, grade, working, new Overridden(range, reason));
    }

    /** The next step of the same calculation. */
    public Limit then(Range result, String step) {
        List<String> steps = new ArrayList<>(working);
        steps.add(step);
        return new Limit(result, unit, clause, grade, List.copyOf(steps), overridden);
    }

    /** A step that moves both ends outwards, or inwards if {@code amount} is negative. */
    public Limit widened(double amount, String why) {
        Range result = range.widenedBy(amount);
        return then(
                result,
                "%s, %s %s %s each way: %s %s"
                        .formatted(
                                why,
                                Numbers.plain(Math.abs(amount)),
                                unit.equals("°C") ? "K" : unit,
                                amount < 0 ? "less" : "more",
                                Numbers.signed(result),
                                unit));
    }

    /** The clause as an alert cites it: an override never passes for the standard's own value. */
    public String citation() {
        if (overridden != null) {
            return clause + ", overridden: " + overridden.reason();
        }
        return grade == Grade.C ? clause + " (" + grade.meaning() + ")" : clause;
    }
}

package org.bearingwatch.assessment;

import java.util.function.DoubleUnaryOperator;

/**
 * An influence surface that is straight across the deck: a unit load at (x, y) gives {@code middle(x) + twist(x) · y},
 * with y from the middle of the carriageway.
 */
record Surface(DoubleUnaryOperator middle, DoubleUnaryOperator twist) {
    static Surface untwisted(DoubleUnaryOperator line) {
        return new Surface(line, x -> 0);
    }

    Surface negated() {
        return new Surface(x -> -middle.applyAsDouble(x), x -> -twist.applyAsDouble(x));
    }

    /** The surface at one x. */
    record Line(double middle, double twist) {
        /** §3.3.3 (4): a load that helps is left out, so only the positive part counts. */
        double wheel(double y) {
            return Math.max(0, middle + twist * y);
        }
    }

    Line across(double x) {
        return new Line(middle.applyAsDouble(x), twist.applyAsDouble(x));
    }

    /** The positive part, summed across from one y to another. */
    double strip(double x, double fromY, double toY) {
        double centre = middle.applyAsDouble(x);
        double slope = twist.applyAsDouble(x);
        double high = centre + Math.max(slope * fromY, slope * toY);
        double low = centre + Math.min(slope * fromY, slope * toY);
        double width = Math.abs(toY - fromY);
        if (high <= 0) {
            return 0;
        }
        return low >= 0 ? width * (high + low) / 2 : width * high * high / (2 * (high - low));
    }
}

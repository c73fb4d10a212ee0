package org.bearingwatch.model;

/** A closed interval. The field that holds it names the unit. */
public record Range(double min, double max) {
    public static Range plusMinus(double half) {
        return new Range(0 - half, half);
    }

    /** Moves both ends outwards; a negative amount moves them inwards. */
    public Range widenedBy(double amount) {
        return new Range(Numbers.tidy(min - amount), Numbers.tidy(max + amount));
    }

    /** The smallest range that holds both. */
    public Range union(Range other) {
        return new Range(Math.min(min, other.min), Math.max(max, other.max));
    }

    public boolean covers(Range other) {
        return min <= other.min && max >= other.max;
    }

    public double span() {
        return max - min;
    }
}

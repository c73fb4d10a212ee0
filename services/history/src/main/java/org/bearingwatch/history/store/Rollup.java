package org.bearingwatch.history.store;

/**
 * A real reading that was kept as an extreme of its hour, and the share of that hour's readings that it stands for.
 *
 * @param count itself included
 * @param rawMean of the whole hour, like {@code valueMean}
 */
public record Rollup(Point kept, long count, double rawMean, double valueMean) {
    static Rollup ofSums(Point kept, long count, double rawSum, double valueSum) {
        return new Rollup(kept, count, rawSum / (double) count, valueSum / (double) count);
    }

    double rawSum() {
        return rawMean * (double) count;
    }

    double valueSum() {
        return valueMean * (double) count;
    }
}

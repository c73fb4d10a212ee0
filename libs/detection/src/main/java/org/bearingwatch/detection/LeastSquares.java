package org.bearingwatch.detection;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Sums of products from which a linear fit with no negative coefficient follows. */
@StoredFields
final class LeastSquares {
    private static final double RIDGE = 1e-6;

    /** The lower triangle of XᵀX, row by row. */
    private final double[] products;

    private final double[] targets;

    LeastSquares(int size) {
        this(new double[size * (size + 1) / 2], new double[size]);
    }

    @JsonCreator
    private LeastSquares(@JsonProperty("products") double[] products, @JsonProperty("targets") double[] targets) {
        this.products = products;
        this.targets = targets;
    }

    void add(double[] row, double target, double weight) {
        int at = 0;
        for (int i = 0; i < row.length; i++) {
            double weighted = weight * row[i];
            targets[i] += weighted * target;
            for (int j = 0; j <= i; j++) {
                products[at++] += weighted * row[j];
            }
        }
    }

    /** Becomes {@code keep × this + weight × other}. */
    void blend(double keep, LeastSquares other, double weight) {
        Arrays.setAll(products, index -> keep * products[index] + weight * other.products[index]);
        Arrays.setAll(targets, index -> keep * targets[index] + weight * other.targets[index]);
    }

    private double product(int i, int j) {
        return i >= j ? products[i * (i + 1) / 2 + j] : products[j * (j + 1) / 2 + i];
    }

    /** Lawson and Hanson's active-set method. */
    double[] solve() {
        int size = targets.length;
        double[] solution = new double[size];
        List<Integer> free = new ArrayList<>();
        for (int round = 0; round < 3 * size; round++) {
            int next = mostPromising(solution, free);
            if (next < 0) {
                break;
            }
            free.add(next);
            while (!free.isEmpty() && !moveTowards(solveFor(free), solution, free)) {
                free.removeIf(index -> solution[index] <= 0);
            }
        }
        return solution;
    }

    private int mostPromising(double[] solution, List<Integer> free) {
        int best = -1;
        double steepest = 0;
        for (int i = 0; i < targets.length; i++) {
            double gradient = targets[i];
            for (int j : free) {
                gradient -= product(i, j) * solution[j];
            }
            if (!free.contains(i) && gradient > Math.max(steepest, 1e-5 * Math.abs(targets[i]))) {
                best = i;
                steepest = gradient;
            }
        }
        return best;
    }

    /** Goes as far as no coefficient turns negative, and returns whether that is all the way. */
    private static boolean moveTowards(double[] goal, double[] solution, List<Integer> free) {
        double step = 1;
        int blocking = -1;
        for (int k = 0; k < goal.length; k++) {
            double present = solution[free.get(k)];
            if (goal[k] < 0 && present / (present - goal[k]) < step) {
                step = present / (present - goal[k]);
                blocking = k;
            }
        }
        for (int k = 0; k < goal.length; k++) {
            int index = free.get(k);
            solution[index] = k == blocking ? 0 : solution[index] + step * (goal[k] - solution[index]);
        }
        return blocking < 0;
    }

    /** The unconstrained fit with only these coefficients. The matrix is positive definite, so needs no pivoting. */
    private double[] solveFor(List<Integer> free) {
        int size = free.size();
        double[][] rows = new double[size][size + 1];
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                rows[i][j] = product(free.get(i), free.get(j)) * (i == j ? 1 + RIDGE : 1);
            }
            rows[i][size] = targets[free.get(i)];
        }
        for (int pivot = 0; pivot < size; pivot++) {
            for (int i = 0; i < size; i++) {
                double factor = i == pivot ? 0 : rows[i][pivot] / rows[pivot][pivot];
                for (int j = pivot; j <= size; j++) {
                    rows[i][j] -= factor * rows[pivot][j];
                }
            }
        }
        return IntStream.range(0, size)
                .mapToDouble(i -> rows[i][size] / rows[i][i])
                .toArray();
    }
}

package org.bearingwatch.assessment;

import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.bearingwatch.model.structure.Span;

/**
 * A straight beam on rigid supports, solved by the equation of three moments. Lengths are in m, forces in kN, and
 * reactions are positive in compression.
 */
final class Beam {
    private final double[] lengths;
    private final double[] stiffnesses;
    private final double[] stations;

    Beam(List<Span> spans) {
        lengths = spans.stream().mapToDouble(Span::lengthM).toArray();
        // A single span has no need of it.
        stiffnesses = spans.stream()
                .mapToDouble(span -> 1000 * requireNonNullElse(span.bendingStiffnessMNm2(), 1.0))
                .toArray();
        stations = new double[lengths.length + 1];
        for (int span = 0; span < lengths.length; span++) {
            stations[span + 1] = stations[span] + lengths[span];
        }
    }

    int spans() {
        return lengths.length;
    }

    double station(int support) {
        return stations[support];
    }

    double length() {
        return stations[spans()];
    }

    /** The span that holds this point; beyond the ends, the nearest. */
    int spanAt(double x) {
        int found = Arrays.binarySearch(stations, x);
        return Math.max(0, Math.min(spans() - 1, found >= 0 ? found : -found - 2));
    }

    /** The reaction of a support to a unit load at x. By Müller-Breslau, it is the shape of the beam with that support lifted by 1. */
    DoubleUnaryOperator influence(int support) {
        double[] moments = momentsFromLifting(support, 1);
        return x -> {
            if (x < 0 || x > length()) {
                return 0;
            }
            int span = spanAt(x);
            double right = (x - stations[span]) / lengths[span];
            double left = 1 - right;
            double chord = (span == support ? left : 0) + (span + 1 == support ? right : 0);
            double sag =
                    moments[span] * (left - left * left * left) + moments[span + 1] * (right - right * right * right);
            return chord - sag * lengths[span] * lengths[span] / (6 * stiffnesses[span]);
        };
    }

    /** The reactions to a top that is warmer than the bottom, which would arch a free beam by α ΔT / h. */
    double[] reactionsToArching(double curvaturePerM) {
        double[] kinks = new double[spans() + 1];
        for (int support = 1; support < spans(); support++) {
            kinks[support] = -curvaturePerM * (lengths[support - 1] + lengths[support]) / 2;
        }
        return reactions(moments(kinks));
    }

    /** The reactions to one support being lifted; a settlement is a negative lift. */
    double[] reactionsToLifting(int support, double liftM) {
        return reactions(momentsFromLifting(support, liftM));
    }

    private double[] momentsFromLifting(int support, double liftM) {
        double[] kinks = new double[spans() + 1];
        for (int neighbour : new int[] {support - 1, support + 1}) {
            if (neighbour >= 0 && neighbour <= spans()) {
                double slope = liftM / lengths[Math.min(support, neighbour)];
                kinks[support] += slope;
                kinks[neighbour] -= slope;
            }
        }
        return moments(kinks);
    }

    /** The moments over the supports, positive in sagging, that close the kinks which simple spans would have there. */
    private double[] moments(double[] kinks) {
        double[] diagonal = new double[spans() + 1];
        double[] moments = new double[spans() + 1];
        for (int support = 1; support < spans(); support++) {
            double left = flexibility(support - 1);
            double eliminated = support > 1 ? left / diagonal[support - 1] : 0;
            diagonal[support] = 2 * (left + flexibility(support)) - eliminated * left;
            moments[support] = -kinks[support] - eliminated * moments[support - 1];
        }
        for (int support = spans() - 1; support > 0; support--) {
            moments[support] = (moments[support] - flexibility(support) * moments[support + 1]) / diagonal[support];
        }
        return moments;
    }

    private double flexibility(int span) {
        return lengths[span] / (6 * stiffnesses[span]);
    }

    private double[] reactions(double[] moments) {
        double[] reactions = new double[spans() + 1];
        for (int span = 0; span < spans(); span++) {
            double shear = (moments[span + 1] - moments[span]) / lengths[span];
            reactions[span] += shear;
            reactions[span + 1] -= shear;
        }
        return reactions;
    }

    /** The share of a load at x that goes to one of these supports, if each stretch between two of them is a simple span. */
    DoubleUnaryOperator lever(int support, List<Integer> among) {
        int index = among.indexOf(support);
        double here = stations[support];
        return x -> {
            int neighbour = x < here ? index - 1 : index + 1;
            if (index < 0 || x < 0 || x > length()) {
                return 0;
            }
            boolean isLast = neighbour < 0 || neighbour >= among.size();
            return isLast ? 1 : Math.max(0, 1 - (x - here) / (stations[among.get(neighbour)] - here));
        };
    }

    /** The area under a line within one span. The lines are cubic there, so Simpson's rule is exact. */
    double area(DoubleUnaryOperator line, int span) {
        double middle = line.applyAsDouble(stations[span] + lengths[span] / 2);
        return lengths[span]
                * (line.applyAsDouble(stations[span]) + 4 * middle + line.applyAsDouble(stations[span + 1]))
                / 6;
    }

    double area(DoubleUnaryOperator line) {
        return IntStream.range(0, spans()).mapToDouble(span -> area(line, span)).sum();
    }
}

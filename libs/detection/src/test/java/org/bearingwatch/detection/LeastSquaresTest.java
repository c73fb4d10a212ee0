package org.bearingwatch.detection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LeastSquaresTest {
    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5})
    void findsTheCoefficientsThatMadeTheData(long seed) {
        Random random = new Random(seed);
        double[] truth = random.doubles(8).map(value -> value < 0.5 ? 0 : value).toArray();
        LeastSquares sums = new LeastSquares(truth.length);
        for (int row = 0; row < 100; row++) {
            double common = random.nextGaussian();
            double[] values =
                    random.doubles(truth.length).map(value -> value + common).toArray();
            sums.add(
                    values,
                    IntStream.range(0, truth.length)
                            .mapToDouble(i -> truth[i] * values[i])
                            .sum(),
                    1);
        }
        assertThat(sums.solve()).containsExactly(truth, within(1e-3));
    }

    @Test
    void aCoefficientThatWouldBeNegativeIsZero() {
        // Unconstrained, (2, −1) fits exactly. With the second at 0, the first is the mean of 2 and 1.
        LeastSquares sums = new LeastSquares(2);
        sums.add(new double[] {1, 0}, 2, 1);
        sums.add(new double[] {1, 1}, 1, 1);
        assertThat(sums.solve()).containsExactly(new double[] {1.5, 0}, within(1e-4));
    }
}

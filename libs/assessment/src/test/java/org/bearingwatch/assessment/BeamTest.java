package org.bearingwatch.assessment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bearingwatch.model.structure.Span;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BeamTest {
    /** EI = 20,000 MNm² = 2 × 10⁷ kNm². */
    private final Beam twoSpans = new Beam(List.of(new Span(30, 0, 20_000.0), new Span(30, 0, 20_000.0)));

    private static double[] reactions(Beam beam, int... loadedSpans) {
        return IntStream.rangeClosed(0, beam.spans())
                .mapToDouble(support -> IntStream.of(loadedSpans)
                                .mapToDouble(span -> beam.area(beam.influence(support), span))
                                .sum()
                        / 30)
                .toArray();
    }

    @Test
    void twoEqualSpansUnderLoad() {
        assertThat(reactions(twoSpans, 0, 1)).containsExactly(new double[] {0.375, 1.25, 0.375}, within(1e-12));
        assertThat(reactions(twoSpans, 0)).containsExactly(new double[] {0.4375, 0.625, -0.0625}, within(1e-12));
    }

    @Test
    void threeEqualSpansUnderLoad() {
        Beam beam = new Beam(Collections.nCopies(3, new Span(30, 0, 1.0)));
        assertThat(reactions(beam, 0, 1, 2)).containsExactly(new double[] {0.4, 1.1, 1.1, 0.4}, within(1e-12));
    }

    @Test
    void aWarmerTopLoadsTheEnds() {
        double end = 1.5 * 2e7 * 1.2e-5 * 10 / (2 * 30);
        assertThat(twoSpans.reactionsToArching(1.2e-5 * 10 / 2))
                .containsExactly(new double[] {end, -2 * end, end}, within(1e-9));
    }

    @Test
    void aSettlingMiddleSupportLoadsTheEnds() {
        double end = 3 * 2e7 * 0.01 / Math.pow(30, 3);
        assertThat(twoSpans.reactionsToLifting(1, -0.01))
                .containsExactly(new double[] {end, -2 * end, end}, within(1e-9));
    }

    @Test
    void aFarStifferNeighbourClampsASpan() {
        // A propped cantilever carries 3/8 of its load on the prop.
        Beam beam = new Beam(List.of(new Span(30, 0, 1.0), new Span(45, 0, 1e9)));
        assertThat(reactions(beam, 0)[0]).isCloseTo(0.375, within(1e-6));
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5})
    void anyBeamIsInEquilibriumUnderALoadAnywhere(long seed) {
        Random random = new Random(seed);
        Beam beam =
                new Beam(Stream.generate(() -> new Span(5 + 60 * random.nextDouble(), 0, 1 + 99 * random.nextDouble()))
                        .limit(1 + seed)
                        .toList());
        double x = random.nextDouble() * beam.length();
        double[] reactions = IntStream.rangeClosed(0, beam.spans())
                .mapToDouble(support -> beam.influence(support).applyAsDouble(x))
                .toArray();
        assertThat(DoubleStream.of(reactions).sum()).isCloseTo(1, within(1e-9));
        assertThat(IntStream.range(0, reactions.length)
                        .mapToDouble(support -> reactions[support] * beam.station(support))
                        .sum())
                .isCloseTo(x, within(1e-9));
    }
}

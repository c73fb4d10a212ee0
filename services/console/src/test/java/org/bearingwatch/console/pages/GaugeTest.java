package org.bearingwatch.console.pages;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import org.bearingwatch.console.Examples;
import org.bearingwatch.model.Range;
import org.bearingwatch.model.report.Text;
import org.bearingwatch.standards.limits.BridgeLimits;
import org.junit.jupiter.api.Test;

/** The scale takes 96 % of the width, from 2 %. */
class GaugeTest {
    private static final Range TRAVEL = new Range(-80, 120);

    @Test
    void everythingStandsOnOneLinearScale() {
        Gauge gauge =
                Gauge.of(TRAVEL, new Range(-60, 100), new Range(-30, 70), null, List.of(new Gauge.Value(20, true)));

        assertThat(gauge.outer()).isEqualTo(new Gauge.Bar(2, 98, Text.same("−80"), Text.same("+120")));
        assertThat(gauge.reserves())
                .extracting(Gauge.Bar::from, Gauge.Bar::to)
                .containsExactly(tuple(2.0, 11.6), tuple(88.4, 98.0));
        assertThat(gauge.design()).isEqualTo(new Gauge.Bar(26, 74, Text.same("−30"), Text.same("+70")));
        assertThat(gauge.zero()).isEqualTo(40.4);
        assertThat(gauge.needles()).containsExactly(new Gauge.Needle(50, true, false));
    }

    @Test
    void aPositionBeyondTheTravelIsDrawnBeyondItAndAWildOneAtTheEdge() {
        Gauge beyond = Gauge.of(TRAVEL, null, null, null, List.of(new Gauge.Value(160, false)));
        Gauge wild = Gauge.of(TRAVEL, null, null, null, List.of(new Gauge.Value(1e9, false)));

        assertThat(beyond.outer().to()).isEqualTo(82);
        assertThat(beyond.needles()).containsExactly(new Gauge.Needle(98, false, false));
        assertThat(wild.outer().to()).isEqualTo(78.8);
        assertThat(wild.needles()).containsExactly(new Gauge.Needle(98, false, true));
    }

    @Test
    void anUndersizedBearingShowsWhatIsRequired() {
        Gauge gauge = Gauge.of(
                BridgeLimits.of(Examples.parse(Examples.file("a")))
                        .bearing("B1")
                        .along(),
                List.of());

        assertThat(gauge.required().min().en()).isEqualTo("−92");
        assertThat(gauge.required().from()).isLessThan(gauge.outer().from());
    }

    @Test
    void aBearingThatDoesNotMoveStillHasAScale() {
        assertThat(Gauge.of(null, null, new Range(0, 0), new Range(0, 0), List.of())
                        .zero())
                .isEqualTo(50);
    }
}

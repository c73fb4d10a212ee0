package org.bearingwatch.loadtests.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class FaultsTest {
    @Test
    void everythingIsKilledAtOnceUnderLoadAndNothingIsLostOrDoubled() throws Exception {
        FaultsBenchmark.Result result = FaultsBenchmark.run(40, true);

        assertThat(result.counts()).hasSize(6).allSatisfy((kind, tally) -> {
            assertThat(tally.expected()).as(kind).isPositive();
            assertThat(tally).as(kind).isEqualTo(new Tally(tally.expected(), 0, 0));
        });
    }

    @Test
    void aTallySeesWhatIsMissingRepeatedOrUnasked() {
        assertThat(Tally.of(Set.of("a", "b", "c"), List.of("a", "b", "b", "z"))).isEqualTo(new Tally(3, 1, 2));
    }
}

package org.bearingwatch.loadtests.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class TallyTest {
    @Test
    void itSeesWhatIsMissingRepeatedOrUnasked() {
        assertThat(Tally.of(Set.of("a", "b", "c"), List.of("a", "b", "b", "z"))).isEqualTo(new Tally(3, 1, 2));
    }
}

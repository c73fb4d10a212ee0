package org.bearingwatch.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.bearingwatch.history.store.Point;
import org.bearingwatch.history.store.Series;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WriteGateTest {
    private static final Instant NOW = Instant.parse("2026-01-01T00:00:00Z");

    private final WriteGate gate = new WriteGate(new RollupAge(Optional.of("365")), Clock.fixed(NOW, ZoneOffset.UTC));

    private void write(String bridge, Instant time) throws Exception {
        gate.write(List.of(new Point(new Series(bridge, "s"), time.toEpochMilli(), 0, 0, 1)), () -> true);
    }

    @Test
    void anOldReadingHoldsOffItsBridgesRollupForAnHour() throws Exception {
        gate.assigned(Set.of(0), 1);
        write("live", NOW);
        write("importing", NOW.minus(Duration.ofDays(400)));

        assertThat(gate.ifSettled("live", NOW, () -> "dropped")).contains("dropped");
        assertThat(gate.ifSettled("importing", NOW.plusSeconds(3_599), () -> "dropped"))
                .isEmpty();
        assertThat(gate.isSettled("importing", NOW.plusSeconds(3_601))).isTrue();
    }

    @Test
    void aBridgeIsRolledUpOnlyWhereItHasBeenWrittenAllAlong() {
        assertThat(gate.isSettled("b", NOW)).isFalse();
        assertThat(IntStream.range(0, 4).filter(partition -> {
                    gate.assigned(Set.of(partition), 4);
                    return gate.isSettled("b", NOW);
                }))
                .hasSize(1);

        gate.assigned(Set.of(0, 1, 2, 3), 4);
        assertThat(gate.isSettled("b", NOW.minusSeconds(1))).isFalse();
    }

    @ParameterizedTest
    @ValueSource(strings = {"30", "-1", "1y", "100000"})
    void aWrongAgeIsRefusedByName(String days) {
        assertThatThrownBy(() -> new RollupAge(Optional.of(days)))
                .hasMessageContaining("BEARINGWATCH_ROLLUP_AFTER_DAYS");
    }
}

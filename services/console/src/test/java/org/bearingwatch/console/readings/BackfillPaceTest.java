package org.bearingwatch.console.readings;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class BackfillPaceTest {
    private static final Instant NOW = Instant.parse("2026-01-01T00:00:00Z");

    private final BackfillPace pace = new BackfillPace(Optional.of(10_000));

    @Test
    void sendersShareTheRateAndLiveReadingsNeverWait() {
        assertThat(pace.waitAfter(5_000, NOW, NOW.plusMillis(100))).hasMillis(400);
        assertThat(pace.waitAfter(5_000, NOW, NOW.plusMillis(100))).hasMillis(900);
        assertThat(pace.waitAfter(0, NOW, NOW.plusMillis(100))).isZero();
    }

    @Test
    void anUploadIsPacedForFortySecondsAtMost() {
        assertThat(pace.countOf(5_000, 400_000)).isEqualTo(5_000);
        assertThat(pace.countOf(5_000, 4_000_000)).isEqualTo(500);
    }

    @Test
    void nobodyWaitsLongerThanTwoSecondsAndNoDebtIsLeft() {
        assertThat(pace.waitAfter(100_000, NOW, NOW)).hasSeconds(2);
        assertThat(pace.waitAfter(10, NOW.plusSeconds(2), NOW.plusSeconds(3))).isZero();
    }
}

package org.bearingwatch.console.state;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.bearingwatch.messaging.Pipeline.Health;
import org.bearingwatch.messaging.Pipeline.Stage;
import org.junit.jupiter.api.Test;

class TroublesTest {
    private static final Instant START = Instant.parse("2026-03-01T12:00:00Z");
    private static final Health UP = new Health(Stage.MONITOR, true, Duration.ZERO);
    private static final Health DOWN = new Health(Stage.MONITOR, false, Duration.ZERO);

    private final Troubles troubles = new Troubles(START.plusSeconds(120));

    @Test
    void aServiceThatNeverStartsIsReportedOnceItsTimeIsUp() {
        assertThat(at(0, DOWN)).isEmpty();
        assertThat(at(119, DOWN)).isEmpty();
        assertThat(at(120, DOWN)).containsExactly(DOWN);
        assertThat(at(125, UP)).isEmpty();
    }

    @Test
    void aQuickRestartIsNoTroubleButALastingStopIs() {
        at(0, UP);
        assertThat(at(5, DOWN)).isEmpty();
        at(10, UP);
        assertThat(at(15, DOWN)).isEmpty();
        assertThat(at(25, DOWN)).containsExactly(DOWN);
    }

    @Test
    void aBacklogIsReportedOnlyWhereItIsButHidesNoStop() {
        Health behind = new Health(Stage.MONITOR, true, Duration.ofMinutes(5));
        Health inherited = new Health(Stage.ALERTING, true, Duration.ofMinutes(5));
        Health stopped = new Health(Stage.DELIVERY, false, Duration.ZERO);
        at(200, behind, inherited, stopped);

        assertThat(at(210, behind, inherited, stopped)).containsExactly(behind, stopped);
    }

    private List<Health> at(int seconds, Health... check) {
        return troubles.after(List.of(check), START.plusSeconds(seconds));
    }
}

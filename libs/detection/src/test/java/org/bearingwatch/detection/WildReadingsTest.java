package org.bearingwatch.detection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bearingwatch.detection.Timeline.minute;
import static org.bearingwatch.model.alert.AlertKind.MOVEMENT_CAPACITY;
import static org.bearingwatch.model.alert.AlertKind.TEMPERATURE_RANGE;

import org.bearingwatch.model.alert.Excursion;
import org.bearingwatch.model.alert.Finding;
import org.bearingwatch.model.alert.Severity;
import org.junit.jupiter.api.Test;

class WildReadingsTest {
    private final Timeline timeline = new Timeline();

    @Test
    void oneWildTemperatureRaisesNoTemperatureAlert() {
        timeline.send("deck", 0, 14.1, 85.0);
        assertThat(timeline.sensor("deck").latest().value()).isEqualTo(14.1);
        assertThat(timeline.sensor("deck").unconfirmed().value()).isEqualTo(85.0);

        assertThat(timeline.send("deck", 20, 14.2).of(TEMPERATURE_RANGE)).isEmpty();
        assertThat(timeline.sensor("deck").dismissedJumps()).isEqualTo(1);
    }

    @Test
    void anIncredibleFirstReadingWaitsToo() {
        assertThat(timeline.send("deck", 0, 85.0, 14.2).of(TEMPERATURE_RANGE)).isEmpty();
    }

    @Test
    void aFirstReadingBeyondCapacityAlertsAtOnce() {
        assertThat(timeline.send("d1", 0, -90).only(MOVEMENT_CAPACITY).severity())
                .isEqualTo(Severity.CRITICAL);
    }

    @Test
    void theNextReadingConfirmsAJumpUnderTheJumpsOwnTime() {
        assertThat(timeline.send("d1", 0, -10, -85).findings).isEmpty();
        assertThat(timeline.send("d1", 20, -84).only(MOVEMENT_CAPACITY).raisedAt())
                .isEqualTo(minute(10));
    }

    @Test
    void aTwinConfirmsAJumpWithoutWaiting() {
        timeline.send("d1", 0, -10).send("d2", 0, -10).send("d1", 10, -85).send("d2", 10, -70);
        assertThat(timeline.only(MOVEMENT_CAPACITY).raisedAt()).isEqualTo(minute(10));
    }

    @Test
    void aStillTwinNeitherConfirmsNorRefutes() {
        timeline.send("d1", 0, -10, -85).send("d2", 0, -10, -10);
        assertThat(timeline.findings).isEmpty();
        assertThat(timeline.send("d1", 20, -85).of(MOVEMENT_CAPACITY)).hasSize(1);
    }

    @Test
    void aJumpIsReportedWhenTheSensorFallsSilent() {
        assertThat(timeline.send("d1", 0, -10, -85).restart().clockAt(39).of(MOVEMENT_CAPACITY))
                .isEmpty();
        assertThat(timeline.clockAt(40).only(MOVEMENT_CAPACITY).raisedAt()).isEqualTo(minute(10));
    }

    @Test
    void aBacklogReportsAJumpBeforeAGapJustAsLiveDataWould() {
        timeline.send("d1", 0, -10, -85).send("d1", 300, -10, -10);
        assertThat(timeline.only(MOVEMENT_CAPACITY))
                .extracting(Finding::raisedAt, Finding::clearedAt)
                .containsExactly(minute(10), minute(300));
    }

    @Test
    void aJumpAtTheEndOfAFileIsReported() {
        timeline.send("d1", 0, -10, -85).monitor.endOfData();
        assertThat(timeline.collect().of(MOVEMENT_CAPACITY)).hasSize(1);
    }

    @Test
    void oneWildReadingDoesNotClearAnAlert() {
        assertThat(timeline.send("d1", 0, -65, 0, -65).only(MOVEMENT_CAPACITY).excursions())
                .extracting(Excursion::until)
                .containsOnlyNulls();
    }
}

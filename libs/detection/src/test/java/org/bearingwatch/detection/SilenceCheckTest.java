package org.bearingwatch.detection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bearingwatch.detection.Timeline.minute;
import static org.bearingwatch.model.alert.AlertKind.SENSOR_SILENT;

import org.bearingwatch.model.alert.Finding;
import org.junit.jupiter.api.Test;

class SilenceCheckTest {
    private static final String BRIDGE = """
            {id: b, standard: din1072-1985, deck: steel, sensors: [{id: t, measures: deck-temperature, interval: PT10M}]}
            """;

    private final Timeline timeline = new Timeline(BRIDGE);

    @Test
    void aSensorThatNeverReportsIsSilentThreeIntervalsAfterRegistration() {
        assertThat(timeline.clockAt(29).findings).isEmpty();
        assertThat(timeline.clockAt(30).only(SENSOR_SILENT))
                .extracting(Finding::subject, Finding::raisedAt)
                .containsExactly("t", minute(30));
    }

    @Test
    void theTimerSurvivesARestartAndAFreshReadingClears() {
        timeline.send("t", 0, 10).clockAt(20).restart();
        assertThat(timeline.clockAt(31).only(SENSOR_SILENT).raisedAt()).isEqualTo(minute(30));
        assertThat(timeline.send("t", 50, 10).clockAt(51).only(SENSOR_SILENT).clearedAt())
                .isEqualTo(minute(50));
    }

    @Test
    void anOldReadingDoesNotEndTheSilence() {
        timeline.send("t", 0, 10)
                .clockAt(30_000)
                .send("t", 30_000 - 14 * 1440, 11)
                .clockAt(30_002);
        assertThat(timeline.only(SENSOR_SILENT).isOpen()).isTrue();
        assertThat(timeline.only(SENSOR_SILENT).summary()).contains("7 Jan 2025, 20:00");
    }

    @Test
    void aSensorThatComesAndGoesHasOneAlert() {
        for (long start = 0; start < 1000; start += 100) {
            timeline.send("t", start, 10).clockAt(start + 1).clockAt(start + 50);
        }
        assertThat(timeline.only(SENSOR_SILENT).excursionCount()).isEqualTo(10);
    }

    @Test
    void aBacklogThatIsStillArrivingIsNotSilence() {
        for (int second = 0; second < 100; second++) {
            timeline.send("t", 10L * second, 10)
                    .monitor
                    .checkSilence(minute(990).plusSeconds(second));
        }
        assertThat(timeline.collect().findings).isEmpty();
    }

    @Test
    void anUndeclaredIntervalIsLearned() {
        Timeline sixHourly = new Timeline(BRIDGE.replace(", interval: PT10M", ""));
        sixHourly.send("t", 0, 10).send("t", 360, 10).send("t", 720, 10);
        assertThat(sixHourly.sensor("t").staleAt()).isEqualTo(minute(720 + 3 * 360));
    }

    @Test
    void aLoggerThatUploadsDailyCanSaySo() {
        Timeline daily = new Timeline(BRIDGE.replace("PT10M", "PT10M, silentAfter: PT26H"));
        assertThat(daily.send("t", 0, 10).clockAt(25 * 60).findings).isEmpty();
        assertThat(daily.clockAt(26 * 60).findings).hasSize(1);
    }
}

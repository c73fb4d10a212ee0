package org.bearingwatch.detection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.bearingwatch.detection.Timeline.minute;
import static org.bearingwatch.model.alert.AlertKind.TEMPERATURE_GRADIENT;
import static org.bearingwatch.model.alert.AlertKind.TEMPERATURE_RANGE;
import static org.bearingwatch.model.alert.AlertKind.TEMPERATURE_UNEVEN;

import org.bearingwatch.model.alert.Finding;
import org.bearingwatch.model.alert.Severity;
import org.junit.jupiter.api.Test;

/** A composite deck: service −25 / +45 °C, sized for −50 / +75 °C, top 10 K or bottom 7 K warmer, members 15 K. */
class TemperatureChecksTest {
    private final Timeline timeline = new Timeline();

    @Test
    void beyondTheServiceRangeWarnsAndBeyondTheSizingRangeIsCritical() {
        assertThat(timeline.send("deck", 0, -24, -25).findings).isEmpty();
        assertThat(timeline.send("deck", 20, -26).only(TEMPERATURE_RANGE))
                .extracting(Finding::subject, Finding::severity, Finding::limit)
                .containsExactly("b", Severity.WARNING, -25.0);
        assertThat(timeline.send("deck", 30, -30, -34, -38, -42, -46, -50, -51).only(TEMPERATURE_RANGE))
                .extracting(Finding::severity, Finding::limit)
                .containsExactly(Severity.CRITICAL, -50.0);
    }

    @Test
    void oneSensorDoesNotClearWhatAnotherStillSees() {
        timeline.send("deck", 0, 46).send("deck2", 0, 47).send("deck", 10, 43);
        assertThat(timeline.only(TEMPERATURE_RANGE).isOpen()).isTrue();
        assertThat(timeline.send("deck2", 10, 43).only(TEMPERATURE_RANGE).clearedAt())
                .isEqualTo(minute(10));
    }

    @Test
    void aSensorThatReportsYesterdayIsAssessedAfterOneThatReportedToday() {
        timeline.send("deck", 1440, 20).send("deck2", 0, 46);
        assertThat(timeline.only(TEMPERATURE_RANGE).isOpen()).isTrue();
    }

    @Test
    void gradientIsAnAdvisoryEitherWay() {
        timeline.send("top", 0, 30, 31, 27, 23, 19, 15, 12).send("bottom", 0, 20, 20, 20, 20, 20, 20, 20);
        assertThat(timeline.of(TEMPERATURE_GRADIENT))
                .extracting(Finding::severity, Finding::raisedAt, Finding::value, Finding::limit)
                .containsExactly(
                        tuple(Severity.ADVISORY, minute(10), 11.0, 10.0),
                        tuple(Severity.ADVISORY, minute(60), -8.0, -7.0));
    }

    @Test
    void sensorsThatSampleInTurnAreComparedAtTheSameInstant() {
        // Both warm by 0.4 K a minute, 9 K apart. Their latest values would be 11 K apart.
        for (int step = 0; step < 6; step++) {
            timeline.send("bottom", 10 * step, 4 * step).send("top", 10 * step + 5, 4 * step + 2 + 9);
        }
        assertThat(timeline.of(TEMPERATURE_GRADIENT)).isEmpty();
    }

    @Test
    void valuesFromDifferentDaysAreNotCompared() {
        assertThat(timeline.send("bottom", 0, 5).send("top", 720, 25).send("bottom", 1440, 5).findings)
                .isEmpty();
    }

    @Test
    void membersAreComparedWithTheDeckOfTheirOwnSection() {
        timeline.send("deck2", 0, 0).send("arch", 0, 30, 32).send("deck", 0, 16, 16);
        assertThat(timeline.only(TEMPERATURE_UNEVEN))
                .extracting(Finding::raisedAt, Finding::value, Finding::limit)
                .containsExactly(minute(10), 16.0, 15.0);
    }

    @Test
    void withoutADeckSensorTheMeanOfTopAndBottomIsChecked() {
        Timeline faces = new Timeline(Timeline.BRIDGE.replace("deck-temperature", "air-temperature"));
        faces.send("top", 0, 48, 50).send("bottom", 0, 41, 42);
        assertThat(faces.only(TEMPERATURE_RANGE))
                .extracting(Finding::raisedAt, Finding::value)
                .containsExactly(minute(10), 46.0);
    }
}

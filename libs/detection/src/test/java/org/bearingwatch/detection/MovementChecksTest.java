package org.bearingwatch.detection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.bearingwatch.detection.Timeline.minute;
import static org.bearingwatch.model.alert.AlertKind.MOVEMENT_CAPACITY;
import static org.bearingwatch.model.alert.AlertKind.MOVEMENT_DESIGN;

import org.bearingwatch.model.alert.Excursion;
import org.bearingwatch.model.alert.Finding;
import org.bearingwatch.model.alert.Severity;
import org.junit.jupiter.api.Test;

class MovementChecksTest {
    private static final long DAY = 1440;

    private final Timeline timeline = new Timeline();

    @Test
    void exactlyTheReserveLeftIsNoAlertAndLessIsAWarningAtOnce() {
        assertThat(timeline.send("d1", 0, -58, -60).findings).isEmpty();

        Finding finding = timeline.send("d1", 20, -61.5).only(MOVEMENT_CAPACITY);
        assertThat(finding)
                .extracting(Finding::subject, Finding::severity, Finding::raisedAt, Finding::value, Finding::limit)
                .containsExactly("B1", Severity.WARNING, minute(20), -61.5, -60.0);
        assertThat(finding.clause()).isEqualTo("EN 1337-1 §5.4");
        assertThat(finding.summary()).contains("B1 (axis A)", "−61.5 mm", "18.5 mm from the end");
    }

    @Test
    void escalatesAtCapacityStepsDownAndClearsWithHysteresis() {
        Finding critical = timeline.send("d1", 0, -70, -75, -80).only(MOVEMENT_CAPACITY);
        assertThat(critical.severity()).isEqualTo(Severity.CRITICAL);
        assertThat(critical.limit()).isEqualTo(-80);

        assertThat(timeline.send("d1", 30, -79).only(MOVEMENT_CAPACITY).currentSeverity())
                .isEqualTo(Severity.CRITICAL);
        assertThat(timeline.send("d1", 40, -75, -70, -65, -60, -58.5)
                        .only(MOVEMENT_CAPACITY)
                        .currentSeverity())
                .isEqualTo(Severity.WARNING);

        assertThat(timeline.send("d1", 90, -57.9).only(MOVEMENT_CAPACITY))
                .extracting(Finding::id, Finding::severity, Finding::currentSeverity, Finding::clearedAt)
                .containsExactly(critical.id(), Severity.CRITICAL, null, minute(90));
    }

    @Test
    void designMovementIsCheckedWithoutACapacity() {
        assertThat(timeline.send("d2", 0, 76, 78).findings).isEmpty();
        assertThat(timeline.send("d2", 20, 78.1).only(MOVEMENT_DESIGN))
                .extracting(Finding::subject, Finding::limit, Finding::aspect)
                .containsExactly("B2", 78.0, "along-max");
    }

    @Test
    void capacityIsCheckedAcrossTheBridgeToo() {
        assertThat(timeline.send("y1", 0, 8, 11).only(MOVEMENT_CAPACITY))
                .extracting(Finding::aspect, Finding::limit)
                .containsExactly("across-max", 10.0);
    }

    @Test
    void swingingAroundALimitIsOneExcursion() {
        Finding finding = timeline.send("d1", 0, -59.9, -60.1, -59.9, -60.1, -59.9, -60.1, -59.9)
                .only(MOVEMENT_CAPACITY);
        assertThat(finding.excursionCount()).isEqualTo(1);
        assertThat(finding.isOpen()).isTrue();
    }

    @Test
    void aBatchWithFourExcursionsIsOneUpdateThatListsThemInOrder() {
        timeline.send("d1", 0, -57, -61, -57, -57, -62, -57, -57, -61, -57, -57, -61, -57);
        assertThat(timeline.updates).isEqualTo(1);
        assertThat(timeline.only(MOVEMENT_CAPACITY).excursions())
                .extracting(Excursion::from, Excursion::until)
                .containsExactly(
                        tuple(minute(10), minute(20)),
                        tuple(minute(40), minute(50)),
                        tuple(minute(70), minute(80)),
                        tuple(minute(100), minute(110)));
    }

    @Test
    void aBreachSoonAfterReopensTheAlertAndOneLongAfterIsNew() {
        timeline.send("d1", 0, -61, -57).send("d1", 13 * DAY, -61);
        assertThat(timeline.only(MOVEMENT_CAPACITY))
                .extracting(Finding::raisedAt, Finding::clearedAt, Finding::excursionCount)
                .containsExactly(minute(0), null, 2);

        timeline.send("d1", 13 * DAY + 10, -57).send("d1", 28 * DAY, -61);
        assertThat(timeline.of(MOVEMENT_CAPACITY))
                .extracting(Finding::raisedAt)
                .containsExactly(minute(0), minute(28 * DAY));
    }

    @Test
    void aTighterDescriptionAppliesToTheLatestValueAndALooserOneClears() {
        timeline.send("d1", 0, -55).describe(Timeline.BRIDGE.replace("min: -80", "min: -70"));
        assertThat(timeline.only(MOVEMENT_CAPACITY))
                .extracting(Finding::limit, Finding::descriptionVersion)
                .containsExactly(-50.0, 2);

        timeline.describe(Timeline.BRIDGE.replace("min: -80", "min: -74"));
        assertThat(timeline.only(MOVEMENT_CAPACITY))
                .extracting(Finding::limit, Finding::descriptionVersion)
                .containsExactly(-54.0, 3);

        timeline.describe(Timeline.BRIDGE.replace("min: -80", "min: -76"));
        assertThat(timeline.only(MOVEMENT_CAPACITY).isOpen()).isFalse();
    }

    @Test
    void aCorrectedCalibrationAppliesToTheLatestValue() {
        timeline.send("d1", 0, -65).describe(Timeline.BRIDGE.replace("{id: d1,", "{id: d1, offset: 30,"));
        assertThat(timeline.sensor("d1").latest().value()).isEqualTo(-35);
        assertThat(timeline.only(MOVEMENT_CAPACITY).isOpen()).isFalse();
    }

    @Test
    void removingTheSensorClearsItsAlert() {
        timeline.send("d1", 0, -65, -66).describe(Timeline.BRIDGE.replace("{id: d1,", "{id: other,"));
        assertThat(timeline.only(MOVEMENT_CAPACITY).clearedAt()).isEqualTo(minute(10));
    }

    @Test
    void aRestartDuringABreachRepeatsNothingAndTheClearStillComes() {
        timeline.send("d1", 0, -62).restart().send("d1", 10, -61);
        assertThat(timeline.updates).isEqualTo(1);
        assertThat(timeline.restart()
                        .send("d1", 20, -56)
                        .only(MOVEMENT_CAPACITY)
                        .clearedAt())
                .isEqualTo(minute(20));
    }
}

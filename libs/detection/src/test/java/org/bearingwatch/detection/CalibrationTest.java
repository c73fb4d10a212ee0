package org.bearingwatch.detection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.bearingwatch.detection.Scenario.BRIDGE;
import static org.bearingwatch.detection.Scenario.day;
import static org.bearingwatch.detection.Scenario.free;
import static org.bearingwatch.detection.Scenario.temperature;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.bearingwatch.model.alert.AlertKind;
import org.bearingwatch.model.alert.Finding;
import org.bearingwatch.model.alert.Severity;
import org.bearingwatch.model.diagnosis.Diagnosis;
import org.bearingwatch.model.diagnosis.ModelState;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each is held against the same bearing with a sensor that nobody has touched. */
class CalibrationTest {
    private static final double CHANGE = 40.3;

    private static String recalibrated(String sensor, double from, String fields) {
        return BRIDGE.replace(
                "{id: " + sensor + ",",
                "{id: %s, calibrations: [{from: '%s', %s}],".formatted(sensor, day(from), fields));
    }

    /** From the change on, the sensor needs this scale and offset. */
    private static Scenario replaced(String yaml, DoubleUnaryOperator position, double scale, double offset) {
        return new Scenario(yaml)
                .exact(
                        "d1",
                        day -> day < CHANGE
                                ? position.applyAsDouble(day)
                                : (position.applyAsDouble(day) - offset) / scale);
    }

    private static void assertLikeUntouched(Scenario scenario, DoubleUnaryOperator position, int days) {
        Diagnosis untouched = new Scenario().exact("d1", position).run(0, days).diagnosis();
        Diagnosis actual = scenario.diagnosis();
        assertThat(actual.state()).isEqualTo(ModelState.READY);
        assertThat(actual.shiftMm()).isCloseTo(untouched.shiftMm(), within(0.5));
        assertThat(actual.slide().pathM()).isCloseTo(untouched.slide().pathM(), within(0.005));
        assertThat(actual.projection().cold().positionMm())
                .isCloseTo(untouched.projection().cold().positionMm(), within(1.5));
    }

    private static List<String> open(Scenario scenario) {
        return scenario.timeline.findings.values().stream()
                .filter(Finding::isOpen)
                .map(finding -> finding.kind().label())
                .toList();
    }

    @ParameterizedTest
    @CsvSource({"1, 40", "-0.5, 150", "0.001, -12"})
    void oneThatIsKnownInTimeRaisesNothing(double scale, double offset) {
        Scenario scenario = replaced(
                        recalibrated("d1", CHANGE, "scale: " + scale + ", offset: " + offset),
                        Scenario::free,
                        scale,
                        offset)
                .run(0, 70);

        assertThat(scenario.alerts()).isEmpty();
        assertLikeUntouched(scenario, Scenario::free, 70);
    }

    @ParameterizedTest
    @CsvSource({
        "1, 40, 41",
        "1, 40, 45",
        "1, -150, 50",
        "1, 40, 120",
        "1, 6, 90",
        "0.5, 30, 45",
        "0.5, 30, 80",
        "0.01, 0, 44"
    })
    void oneThatIsEnteredLaterUndoesTheShiftAndTheTravel(double scale, double offset, int enteredOn) {
        Scenario scenario = replaced(BRIDGE, Scenario::free, scale, offset).run(0, enteredOn);
        scenario.timeline
                .restart()
                .describe(recalibrated("d1", CHANGE, "scale: " + scale + ", offset: " + offset))
                .restart();

        assertThat(open(scenario)).allMatch(kind -> kind.startsWith("sensor."));
        int raised = scenario.alerts().size();
        scenario.run(enteredOn, enteredOn + 60);
        assertThat(open(scenario)).isEmpty();
        assertThat(scenario.alerts()).hasSize(raised);
        assertLikeUntouched(scenario, Scenario::free, enteredOn + 60);
    }

    @ParameterizedTest
    @ValueSource(doubles = {25, CHANGE, 50})
    void aRealStepOutlastsTheCorrectionEvenAtTheSameMoment(double stepOn) {
        DoubleUnaryOperator stepped = day -> free(day) + (day >= stepOn ? 9 : 0);
        Scenario scenario = replaced(BRIDGE, stepped, 1, 40).run(0, 60);

        scenario.timeline.describe(recalibrated("d1", CHANGE, "offset: 40"));

        assertThat(open(scenario)).containsExactly("bearing.shift");
        assertThat(scenario.finding(AlertKind.BEARING_SHIFT).value()).isCloseTo(9, within(0.6));
    }

    @Test
    void aWrongDateCanBeMoved() {
        Scenario scenario = replaced(recalibrated("d1", 30, "offset: 40"), Scenario::free, 1, 40)
                .run(0, 50);
        assertThat(scenario.alerts()).contains("bearing.shift B1");

        scenario.timeline.describe(recalibrated("d1", CHANGE, "offset: 40"));
        scenario.run(50, 60);

        assertThat(open(scenario)).isEmpty();
        assertLikeUntouched(scenario, Scenario::free, 60);
    }

    @Test
    void aReplacedThermometerIsNoShiftEither() {
        Scenario scenario = new Scenario()
                .exact("t", day -> temperature(day) - (day < CHANGE ? 0 : 8))
                .run(0, 60);
        assertThat(scenario.diagnosis().fit().positionAt(10)).isGreaterThan(8);

        scenario.timeline.describe(recalibrated("t", CHANGE, "offset: 8"));
        scenario.run(60, 80);

        assertThat(open(scenario)).isEmpty();
        assertThat(scenario.diagnosis().fit().positionAt(10)).isCloseTo(0, within(0.5));
    }

    @Test
    void aValueThatWasCorrectedAwayIsNotTheWorstOfALaterBreach() {
        Timeline timeline = new Timeline().send("d1", 0, -50, -50, -95, -95, -95);
        assertThat(timeline.only(AlertKind.MOVEMENT_CAPACITY).severity()).isEqualTo(Severity.CRITICAL);

        timeline.describe(Timeline.BRIDGE.replace(
                "{id: d1,", "{id: d1, calibrations: [{from: '%s', offset: 45}],".formatted(Timeline.minute(15))));
        assertThat(timeline.only(AlertKind.MOVEMENT_CAPACITY).isOpen()).isFalse();
        timeline.send("d1", 50, -99, -103, -107);

        assertThat(timeline.only(AlertKind.MOVEMENT_CAPACITY))
                .extracting(
                        Finding::severity,
                        Finding::value,
                        Finding::descriptionVersion,
                        finding -> finding.excursions().size())
                .containsExactly(Severity.WARNING, -62.0, 2, 1);
    }
}

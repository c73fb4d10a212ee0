package org.bearingwatch.detection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.bearingwatch.detection.Scenario.BRIDGE;
import static org.bearingwatch.detection.Scenario.day;
import static org.bearingwatch.detection.Scenario.free;
import static org.bearingwatch.detection.Scenario.stoppedAt;

import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import org.bearingwatch.model.alert.AlertKind;
import org.bearingwatch.model.alert.Finding;
import org.bearingwatch.model.diagnosis.Drift;
import org.bearingwatch.model.diagnosis.ModelState;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BearingFaultsTest {
    private static String resetOn(int day) {
        return BRIDGE.replace(
                "100, cap", "100, baselineReset: {at: '%s', reason: jacked back}, cap".formatted(day(day)));
    }

    @Test
    void bothSensorsStillIsASeizedAxisAndTheBaselineNeverAbsorbsIt() {
        Scenario scenario = new Scenario().both(stoppedAt(30)).run(0, 230);
        assertThat(scenario.alerts()).containsExactly("bearing.seized B1", "bearing.seized B2");
        assertThat(scenario.finding(AlertKind.BEARING_SEIZED).raisedAt()).isBetween(day(30), day(35));
        assertThat(scenario.finding(AlertKind.BEARING_SEIZED).isOpen()).isTrue();
        assertThat(scenario.diagnosis().state()).isEqualTo(ModelState.SEIZED);
        assertThat(scenario.diagnosis().fit().slopeMmPerK()).isCloseTo(1.2, within(0.03));
    }

    @Test
    void aSeizureThatCreepsUpOverAYearIsFound() {
        Scenario scenario = new Scenario().both(day -> free(day) * Math.max(0.1, Math.min(1, 1 - (day - 30) / 365)));
        assertThat(scenario.run(0, 400).alerts()).contains("bearing.seized B1");
    }

    @Test
    void stuckFromTheFirstDayIsSeizedUntilItMoves() {
        Scenario scenario = new Scenario()
                .both(day -> day < 40 ? 0.1 * free(day) : free(day))
                .run(0, 40);
        assertThat(scenario.finding(AlertKind.BEARING_SEIZED).raisedAt()).isBefore(day(14));
        assertThat(scenario.diagnosis().fit().slopeMmPerK()).isCloseTo(0.12, within(0.03));
        assertThat(scenario.diagnosis().projection()).isNull();

        scenario.run(40, 80);
        assertThat(scenario.finding(AlertKind.BEARING_SEIZED).clearedAt()).isBetween(day(40), day(46));
        assertThat(scenario.diagnosis().fit().slopeMmPerK()).isCloseTo(1.2, within(0.05));
    }

    @Test
    void theDailyCycleAloneShowsASeizure() {
        Scenario scenario = new Scenario()
                .noisy("t", day -> 10 + 6 * Math.sin(2 * Math.PI * day))
                .both(day -> 3);
        assertThat(scenario.run(0, 10).alerts()).containsExactly("bearing.seized B1", "bearing.seized B2");
    }

    @Test
    void aLoneStillSensorIsASeizureThatSaysItHasNoWitness() {
        Scenario scenario =
                new Scenario().without("d2").noisy("d1", stoppedAt(30)).run(0, 40);
        assertThat(scenario.alerts()).containsExactly("bearing.seized B1");
        assertThat(scenario.finding(AlertKind.BEARING_SEIZED).summary()).contains("No second sensor");
    }

    @Test
    void twinsThatBothRepeatOneValueAreStillASeizedAxis() {
        Scenario scenario =
                new Scenario().exact("d1", day -> 3).exact("d2", day -> 4).run(0, 20);
        assertThat(scenario.alerts()).containsExactly("bearing.seized B1", "bearing.seized B2");
    }

    @ParameterizedTest
    @ValueSource(doubles = {8, -8, 5})
    void aStepIsAShiftThatStaysOpenUntilTheBaselineIsReset(double size) {
        Scenario scenario = new Scenario()
                .noisy("d1", day -> free(day) + (day > 30.3 ? size : 0))
                .run(0, 200);
        assertThat(scenario.alerts()).containsExactly("bearing.shift B1");
        Finding shift = scenario.finding(AlertKind.BEARING_SHIFT);
        assertThat(shift.raisedAt()).isBetween(day(30.3), day(33.3));
        assertThat(shift.value()).isCloseTo(size, within(0.3));
        assertThat(shift.summary()).contains("31 Jan 2025, 07:00");
        assertThat(shift.isOpen()).isTrue();
        assertThat(scenario.diagnosis().projection().cold().positionMm()).isCloseTo(-54 + size, within(1.0));

        scenario.timeline.describe(resetOn(199));
        assertThat(scenario.finding(AlertKind.BEARING_SHIFT).isOpen()).isFalse();
        assertThat(scenario.diagnosis().state()).isEqualTo(ModelState.LEARNING);
        assertThat(scenario.run(200, 230).diagnosis().state()).isEqualTo(ModelState.READY);
    }

    @Test
    void aRepairWithAResetInTheFileIsNoShift() {
        Scenario scenario = new Scenario(resetOn(40)).noisy("d1", day -> free(day) + (day > 39.9 ? 20 : 0));
        assertThat(scenario.run(0, 120).alerts()).isEmpty();
    }

    @Test
    void aStepOfOneDayIsNoShiftAndAStepBackClearsOne() {
        assertThat(new Scenario()
                        .both(day -> free(day) + (day > 30 && day < 30.9 ? 8 : 0))
                        .run(0, 60)
                        .alerts())
                .isEmpty();

        Scenario back = new Scenario()
                .both(day -> free(day) + (day > 30 && day < 45 ? 8 : 0))
                .run(0, 60);
        assertThat(back.finding(AlertKind.BEARING_SHIFT).clearedAt()).isBetween(day(45), day(48));
    }

    @Test
    void aStepDuringAnOutageOfTwoWeeksIsFoundAfterIt() {
        Scenario scenario = new Scenario()
                .both(day -> free(day) + (day > 45 ? 8 : 0))
                .run(0, 40)
                .run(54, 60);
        assertThat(scenario.alerts()).containsExactly("bearing.shift B1", "bearing.shift B2");
    }

    @ParameterizedTest
    @ValueSource(doubles = {30.01, 30.2, 30.22, 30.24, 30.47, 30.72})
    void aLargeStepOnAShortSpanIsAShiftAtAnyHour(double onset) {
        Scenario scenario = new Scenario(BRIDGE.replace("expansionLengthM: 100", "expansionLengthM: 25"))
                .noisy("d1", day -> free(day) / 4 + (day > onset ? 10 : 0))
                .noisy("d2", day -> free(day) / 4);
        assertThat(scenario.run(0, 40).alerts()).containsExactly("bearing.shift B1");
    }

    @Test
    void aFastSteadyTrendIsDriftAndNoSeriesOfSteps() {
        Scenario scenario = new Scenario()
                .noisy("d1", day -> free(day) + Math.max(0, day - 60) * 1.5)
                .run(0, 76);
        assertThat(scenario.alerts()).containsExactly("bearing.drift B1");
    }

    @Test
    void aTrendIsDriftWithTheTimeLeft() {
        Scenario scenario = new Scenario()
                .noisy("d1", day -> free(day) - Math.max(0, day - 60) * 0.1)
                .run(0, 260);
        assertThat(scenario.alerts()).containsExactly("bearing.drift B1");
        Drift drift = scenario.diagnosis().drift();
        assertThat(drift.mmPerYear()).isCloseTo(-36.5, within(4.0));
        // At −35 °C it stands at −54 − 20 mm: 26 mm from the reserve and 46 mm from the end.
        assertThat(drift.yearsToReserve()).isCloseTo(26 / 36.5, within(0.15));
        assertThat(drift.yearsToCapacity()).isCloseTo(46 / 36.5, within(0.2));
        assertThat(scenario.finding(AlertKind.BEARING_DRIFT).summary()).contains("months");
    }

    @Test
    void creepAndShrinkageAreNoDriftButExpansionIs() {
        String young = BRIDGE.replace("100, cap", "100, creepAndShrinkageMm: 30, cap");
        DoubleUnaryOperator creep = day -> 30 * (1 - Math.exp(-day / 300));
        assertThat(new Scenario(young)
                        .noisy("d1", day -> free(day) - creep.applyAsDouble(day))
                        .run(0, 500)
                        .alerts())
                .isEmpty();
        assertThat(new Scenario(young)
                        .noisy("d1", day -> free(day) + creep.applyAsDouble(day))
                        .run(0, 500)
                        .alerts())
                .containsExactly("bearing.drift B1");
    }

    @Test
    void restartsChangeNothing() {
        Supplier<Scenario> fresh = () -> new Scenario().both(day -> free(Math.min(day, 70)) + (day > 30 ? 8 : 0));
        Scenario restarted = fresh.get();
        for (int day = 0; day < 80; day++) {
            restarted.run(day, day + 1).timeline.restart();
        }
        Scenario undisturbed = fresh.get().run(0, 80);
        assertThat(restarted.alerts()).hasSize(4);
        assertThat(restarted.timeline.findings).isEqualTo(undisturbed.timeline.findings);
        assertThat(restarted.diagnosis()).isEqualTo(undisturbed.diagnosis());
    }
}

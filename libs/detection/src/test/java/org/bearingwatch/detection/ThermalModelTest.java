package org.bearingwatch.detection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.bearingwatch.detection.Scenario.BRIDGE;
import static org.bearingwatch.detection.Scenario.free;
import static org.bearingwatch.detection.Scenario.temperature;

import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.bearingwatch.model.alert.AlertKind;
import org.bearingwatch.model.diagnosis.Diagnosis;
import org.bearingwatch.model.diagnosis.ModelState;
import org.bearingwatch.model.diagnosis.Projection;
import org.bearingwatch.model.diagnosis.TemperatureSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ThermalModelTest {
    @Test
    void learnsSlopeAndLagAndSaysWhileItIsStillLearning() {
        Scenario scenario = new Scenario().run(0, 10);
        assertThat(scenario.diagnosis().state()).isEqualTo(ModelState.LEARNING);

        Diagnosis diagnosis = scenario.run(10, 400).diagnosis();
        assertThat(diagnosis.state()).isEqualTo(ModelState.READY);
        assertThat(diagnosis.fit().slopeMmPerK()).isCloseTo(1.2, within(0.02));
        assertThat(diagnosis.fit().response().lagHours()).isCloseTo(3, within(0.5));
        assertThat(scenario.alerts()).isEmpty();
    }

    @Test
    void theLongRunSlopeIsNotFlattenedByASlowDeck() {
        // A first-order lag of 20 hours passes a fifth of the daily cycle.
        double[] body = {10};
        Scenario scenario = new Scenario().without("d2").noisy("d1", day -> {
            body[0] += (temperature(day) - body[0]) * 0.5 / 20;
            return 1.2 * (body[0] - 10);
        });
        assertThat(scenario.run(0, 40).diagnosis().fit().slopeMmPerK()).isCloseTo(1.2, within(0.06));
        assertThat(scenario.alerts()).isEmpty();
    }

    @Test
    void outliersDoNotBendTheFit() {
        Random random = new Random(2);
        Scenario scenario = new Scenario()
                .noisy("d1", day -> free(day) + (temperature(day) > 14 && random.nextInt(20) == 0 ? 4 : 0));
        assertThat(scenario.run(0, 40).diagnosis().fit().slopeMmPerK()).isCloseTo(1.2, within(0.03));
    }

    @Test
    void saysWhenTheTemperatureRangeIsTooNarrowOrMissing() {
        Scenario calm = new Scenario().noisy("t", day -> 10).both(day -> 0).run(0, 30);
        assertThat(calm.diagnosis().state()).isEqualTo(ModelState.NARROW_RANGE);
        assertThat(calm.diagnosis().projection()).isNull();
        assertThat(calm.alerts()).isEmpty();

        assertThat(new Scenario().without("t").run(0, 30).diagnosis().state()).isEqualTo(ModelState.NO_TEMPERATURE);
    }

    @ParameterizedTest
    @ValueSource(strings = {"t,d1", "d1,t"})
    void eitherKindOfReadingMayComeWeeksAfterTheOther(String order) {
        Supplier<Scenario> fresh = () -> new Scenario()
                .without("d2")
                .exact("t", Scenario::temperature)
                .exact("d1", day -> free(day) + (day > 30 ? 8 : 0));
        Scenario apart = fresh.get();
        for (int from = 0; from < 60; from += 20) {
            for (String sensor : order.split(",")) {
                apart.run(from, from + 20, sensor).timeline.restart();
            }
        }
        Scenario together = fresh.get().run(0, 60);
        assertThat(apart.alerts()).containsExactly("bearing.shift B1");
        assertThat(apart.timeline.findings).isEqualTo(together.timeline.findings);
        assertThat(apart.diagnosis()).isEqualTo(together.diagnosis());
    }

    @Test
    void aSecondThermometerThatReadsHigherMayComeAndGo() {
        Scenario scenario = new Scenario().noisy("t2", day -> day > 25 && day < 50 ? temperature(day) + 9 : Double.NaN);
        assertThat(scenario.run(0, 80).alerts()).isEmpty();
    }

    @Test
    void aFrozenThermometerIsASensorFaultAndNothingElse() {
        Scenario scenario = new Scenario().run(0, 30).exact("t", day -> 13.7).run(30, 50);
        assertThat(scenario.alerts()).containsExactly("sensor.stuck t");
        assertThat(scenario.diagnosis().state()).isEqualTo(ModelState.NO_TEMPERATURE);
    }

    @Test
    void airTemperatureIsADeclaredFallback() {
        Scenario scenario =
                new Scenario(BRIDGE.replace("deck-temperature", "air-temperature")).both(Scenario.stoppedAt(30));
        assertThat(scenario.run(0, 40).diagnosis().temperatureSource()).isEqualTo(TemperatureSource.AIR);
        assertThat(scenario.finding(AlertKind.BEARING_SEIZED).summary()).contains("air temperature");
    }

    @ParameterizedTest
    @CsvSource({"-80, ''", "-65, WARNING", "-50, CRITICAL"})
    void projectsToTheRangeForBearingsSetFromMeasurement(int capacity, String severity) {
        Scenario scenario = new Scenario(BRIDGE.replace("min: -120", "min: " + capacity)).run(0, 30);
        // 1.2 mm/K × (−35 − 10) and × (60 − 10).
        Projection projection = scenario.diagnosis().projection();
        assertThat(projection.cold().positionMm()).isCloseTo(-54, within(1.0));
        assertThat(projection.hot().positionMm()).isCloseTo(60, within(1.0));
        assertThat(projection.cold().runsOutAtC()).isCloseTo(10 + capacity / 1.2, within(1.5));
        assertThat(scenario.timeline.of(AlertKind.MOVEMENT_PROJECTED).stream()
                        .map(finding -> finding.severity().name())
                        .collect(Collectors.joining()))
                .isEqualTo(severity);
    }

    @Test
    void creepStillToComeIsAddedAtTheColdEndOnly() {
        String creeping = BRIDGE.replace("100, cap", "100, creepAndShrinkageMm: 30, cap");
        // It stands 12 mm short at the setting temperature, so 18 mm are still to come.
        Scenario scenario = new Scenario(creeping).both(day -> free(day) - 12).run(0, 30);
        assertThat(scenario.diagnosis().projection().cold().positionMm()).isCloseTo(-54 - 30, within(1.0));
        assertThat(scenario.diagnosis().projection().hot().positionMm()).isCloseTo(60 - 12, within(1.0));

        scenario.timeline.describe(creeping.replace("30, cap", "30, creepAndShrinkageToComeMm: 0, cap"));
        assertThat(scenario.diagnosis().projection().cold().positionMm()).isCloseTo(-54 - 12, within(1.0));
    }

    @Test
    void aCorrectedOffsetMovesTheProjectionAndIsNoShift() {
        Scenario scenario = new Scenario().run(0, 30);
        double travel = scenario.diagnosis().slide().pathM();
        scenario.timeline.describe(BRIDGE.replace("{id: d1,", "{id: d1, offset: 20,"));
        assertThat(scenario.diagnosis().projection().cold().positionMm()).isCloseTo(-34, within(1.0));
        assertThat(scenario.diagnosis().slide().pathM()).isEqualTo(travel);
        assertThat(scenario.run(30, 90).alerts()).isEmpty();
    }

    @Test
    void stateStopsGrowingAfterThreeYears() {
        Scenario scenario = new Scenario().without("d2").run(0, 1200);
        int size = scenario.timeline.stored().length;
        assertThat(scenario.run(1200, 2000).timeline.stored().length).isLessThan(size * 11 / 10);
    }
}

package org.bearingwatch.detection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.bearingwatch.detection.Scenario.day;
import static org.bearingwatch.detection.Scenario.free;
import static org.bearingwatch.detection.Scenario.stoppedAt;
import static org.bearingwatch.detection.Timeline.minute;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.bearingwatch.model.alert.AlertKind;
import org.bearingwatch.model.alert.Finding;
import org.bearingwatch.model.alert.Severity;
import org.bearingwatch.model.diagnosis.ModelState;
import org.bearingwatch.model.reading.Mark;
import org.bearingwatch.model.reading.SensorFault;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SensorFaultsTest {
    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aDeadSensorBesideAMovingTwinIsASensorFaultWithOrWithoutTemperature(boolean withTemperature) {
        Scenario scenario = withTemperature ? new Scenario() : new Scenario().without("t");
        scenario.noisy("d1", day -> day < 60 ? stoppedAt(30).applyAsDouble(day) : free(day))
                .run(0, 60);
        assertThat(scenario.alerts()).containsExactly("sensor.stuck d1");
        assertThat(scenario.diagnosis().state()).isEqualTo(ModelState.SENSOR_FAULT);
        assertThat(scenario.timeline.sensor("d1").fault()).isEqualTo(SensorFault.STUCK);

        assertThat(scenario.run(60, 100).alerts()).containsExactly("sensor.stuck d1");
        List<Mark> marks = scenario.timeline.monitor.drainMarks();
        assertThat(marks).extracting(Mark::from).containsOnly(marks.get(0).from());
        assertThat(marks.get(0).from()).isBetween(day(29), day(31));
        assertThat(marks.get(1).until()).isBetween(day(60), day(63));
    }

    @Test
    void aGatewayThatRepeatsACachedValueIsAStuckSensorAndNoSeizure() {
        Scenario scenario =
                new Scenario().without("d2").run(0, 30).exact("d1", day -> 4.2).run(30, 45);
        assertThat(scenario.alerts()).containsExactly("sensor.stuck d1");
        assertThat(scenario.finding(AlertKind.SENSOR_STUCK).raisedAt()).isBefore(day(30.6));
    }

    @Test
    void aCoarseThermometerIsNotStuck() {
        Scenario scenario = new Scenario()
                .exact("t", day -> Math.rint(10 + 3 * Math.sin(day / 2)))
                .without("d1")
                .without("d2");
        assertThat(scenario.run(0, 100).alerts()).isEmpty();
    }

    @Test
    void aWrongSignIsASensorFaultAndNoSeizure() {
        Scenario scenario = new Scenario().noisy("d1", day -> -free(day)).run(0, 60);
        assertThat(scenario.alerts()).containsExactly("sensor.implausible d1");
        assertThat(scenario.finding(AlertKind.SENSOR_IMPLAUSIBLE).advice()).contains("scale");

        scenario.timeline.describe(Scenario.BRIDGE.replace("{id: d1,", "{id: d1, scale: -1,"));
        assertThat(scenario.run(60, 90).finding(AlertKind.SENSOR_IMPLAUSIBLE).isOpen())
                .isFalse();
        assertThat(scenario.diagnosis().state()).isEqualTo(ModelState.READY);
    }

    @Test
    void oneWildReadingIsMarkedAndPagesNobody() {
        Timeline timeline = new Timeline().send("deck", 0, 14.1, 85.0, 14.2);
        assertThat(timeline.findings.values())
                .extracting(Finding::kind, Finding::subject, Finding::severity)
                .containsExactly(tuple(AlertKind.SENSOR_IMPLAUSIBLE, "deck", Severity.ADVISORY));
        assertThat(timeline.monitor.drainMarks())
                .containsExactly(new Mark("b", "deck", SensorFault.IMPLAUSIBLE, minute(10), minute(10)));
        assertThat(timeline.send("deck", 4 * 1440, 14)
                        .only(AlertKind.SENSOR_IMPLAUSIBLE)
                        .isOpen())
                .isFalse();
    }

    @Test
    void aSpikySensorGetsOneAlertAndItsSpikesAddNoTravelAndCrossNoLimit() {
        // One reading at noon each day, then from the third day on three in a row.
        DoubleUnaryOperator spikes = day -> day % 1 >= 0.5 && day % 1 < (day < 2 ? 0.51 : 0.56) ? -130 : 0;
        Scenario spiky = new Scenario()
                .exact("d1", day -> free(day) + spikes.applyAsDouble(day))
                .run(0, 40);
        Scenario clean = new Scenario().exact("d1", Scenario::free).run(0, 40);
        assertThat(spiky.alerts()).containsExactly("sensor.implausible d1");
        assertThat(spiky.finding(AlertKind.SENSOR_IMPLAUSIBLE).severity()).isEqualTo(Severity.WARNING);
        assertThat(spiky.diagnosis().slide().pathM())
                .isCloseTo(clean.diagnosis().slide().pathM(), within(0.001));
    }

    @Test
    void aLastingJumpGetsThroughEvenFromASpikySensor() {
        Timeline timeline = new Timeline().send("d1", 0, -10, -85, -10, -85, -85, -85, -85);
        assertThat(timeline.of(AlertKind.MOVEMENT_CAPACITY)).isEmpty();
        assertThat(timeline.send("d1", 70, -85)
                        .only(AlertKind.MOVEMENT_CAPACITY)
                        .raisedAt())
                .isEqualTo(minute(30));
    }
}

package org.bearingwatch.console.pages;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.time.Instant;
import java.util.List;
import org.bearingwatch.console.Examples;
import org.bearingwatch.console.state.BridgeState;
import org.bearingwatch.console.state.Bridges;
import org.bearingwatch.console.state.Diagnosed;
import org.bearingwatch.console.state.Registered;
import org.bearingwatch.model.alert.Alert;
import org.bearingwatch.model.alert.AlertKind;
import org.bearingwatch.model.alert.Finding;
import org.bearingwatch.model.alert.Severity;
import org.bearingwatch.model.bridge.Bridge;
import org.bearingwatch.model.bridge.Description;
import org.bearingwatch.model.diagnosis.Diagnosis;
import org.bearingwatch.model.diagnosis.ModelState;
import org.bearingwatch.model.diagnosis.Projection;
import org.bearingwatch.model.reading.Sample;
import org.bearingwatch.model.reading.SensorFault;
import org.bearingwatch.model.status.BridgeStatus;
import org.bearingwatch.model.status.SensorStatus;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BearingPageTest {
    private static final Instant NOW = Examples.RAISED;
    private static final String PARTS = """
            id: a
            standard: din1072-1985
            deck: concrete
            bearings:
              - {id: E, type: elastomeric, expansionLengthM: 20, elastomerThicknessMm: 50}
              - {id: P, type: pot, expansionLengthM: 20, rotationCapacityRad: 0.0125}
              - {id: S, type: sliding, expansionLengthM: 20}
            sensors:
              - {id: x, measures: displacement, bearing: E}
              - {id: y, measures: transverse-displacement, bearing: E}
              - {id: turn, measures: rotation, bearing: P}
              - {id: gap, measures: sliding-gap, bearing: P}
            """;

    @Test
    void shearCombinesBothDirections() {
        BearingPage page = page(PARTS, "E", null, sensor("x", -30, null), sensor("y", 40, null));

        assertThat(page.parts().get(0).dial().figures())
                .extracting(figure -> figure.value().en())
                .containsExactly("1 mm/mm", "0.7 mm/mm", "1 mm/mm");
        assertThat(page.series().charts().get(0).lines())
                .extracting(line -> line.range().en())
                .contains("−35 / +35", "−50 / +50");
    }

    @Test
    void gapLimitsHaveOneEndAndShowOnlyWhereTheGapIsMeasured() {
        assertThat(page(PARTS, "P", null).limits().lines())
                .extracting(line -> line.name().en(), line -> line.range().en())
                .contains(
                        tuple("Sliding gap, warning below", "0.5 mm"),
                        tuple("Rotation capacity", "−0.0125 / +0.0125 rad"));
        assertThat(page(PARTS, "S", null).limits().lines())
                .noneMatch(line -> line.name().en().contains("gap"));
    }

    @Test
    void aFaultySensorMakesItsBearingUnknownAndPromisesNoRoom() {
        BearingPage page = page(Examples.file("a"), "B1", null, sensor("w1", 0, SensorFault.STUCK));

        Dial dial = page.bearing().dials().get(0);
        assertThat(page.bearing().badge().state()).isEqualTo("unknown");
        assertThat(page.verdict().reason().en()).isEqualTo("1 faulty sensor");
        assertThat(dial.readings().get(0).badge().text().en()).isEqualTo("Sensor stuck");
        assertThat(dial.room()).isNull();
    }

    @Test
    void theWorkingCanBeRedoneByHand() {
        BearingPage page = page(Examples.file("a"), "B1", new Diagnosed(Examples.diagnosis(), 0));

        assertThat(page.model().working())
                .extracting(fact -> fact.value().en())
                .startsWith(
                        "u = 10 + 2 × (T − 20) mm",
                        "T = 1 × (θ 2 h ago) + 0.5 K",
                        "u = 10 + 2 × (−20 − 20) − 15 = −85 mm",
                        "2 × √(3² + (0.1 × 40)²) = 10 mm");
    }

    @ParameterizedTest
    @CsvSource({"-96, Not in the design range", "-94, Cannot be ruled out"})
    void aBandThatReachesTheCapacityIsNoAllClear(String capacityMm, String expected) {
        Diagnosis example = Examples.diagnosis();
        // −85 ± 10 mm at −20 °C; at 2 mm/K, either capacity lies about 5 K further out.
        Projection projection =
                new Projection(new Projection.End(-20, -85, 10, -25.0), new Projection.End(60, 90, 10, 75.0), 15);
        Diagnosis diagnosis = new Diagnosis(
                "B1", ModelState.READY, "w1", null, List.of(), 1.2, example.fit(), projection, 0, null, null, null);

        BearingPage page = page(Examples.file("a").replace("-80", capacityMm), "B1", new Diagnosed(diagnosis, 0));

        assertThat(page.model().facts())
                .extracting(fact -> fact.name().en(), fact -> fact.value().en())
                .contains(tuple("Runs out of travel", expected));
    }

    @ParameterizedTest
    @CsvSource({
        "BEARING_SEIZED, %, 12.5, 12.5 % of expected",
        "SENSOR_IMPLAUSIBLE, readings, 1, 1 reading",
        "ELASTOMER_SHEAR, mm/mm, 0.72, 0.72 mm/mm",
        "SENSOR_SILENT, min, 4400, 3 days",
        "SLIDING_GAP, mm, 0.4, 0.4 mm",
        "BEARING_SHIFT, mm, 8, +8 mm"
    })
    void valuesReadRightInTheirUnits(AlertKind kind, String unit, double value, String expected) {
        Finding finding = new Finding(
                "i",
                "a",
                kind,
                "B1",
                "",
                Severity.WARNING,
                null,
                NOW,
                NOW,
                "",
                value,
                NOW,
                0,
                unit,
                1,
                "",
                "",
                new Finding.Translation("", ""),
                0,
                List.of());

        assertThat(AlertView.of(Alert.unacknowledged(finding), Examples.parse(Examples.file("a")))
                        .value()
                        .en())
                .isEqualTo(expected);
    }

    private static SensorStatus sensor(String id, double value, @Nullable SensorFault fault) {
        return new SensorStatus(id, new Sample(NOW, value), null, NOW.plusSeconds(60), 0, fault);
    }

    private static BearingPage page(
            String file, String bearing, @Nullable Diagnosed diagnosed, SensorStatus... sensors) {
        Bridge bridge = Examples.parse(file);
        BridgeState state = BridgeState.of(
                Registered.of(Description.unregistered(bridge)),
                new BridgeStatus("a", 0, List.of(sensors)),
                List.of(),
                NOW);
        return BearingPage.of(state, Bridges.bearing(bridge, bearing), diagnosed, null, List.of(), NOW);
    }
}

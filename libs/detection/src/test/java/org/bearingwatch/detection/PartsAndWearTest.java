package org.bearingwatch.detection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bearingwatch.model.alert.AlertKind;
import org.bearingwatch.model.alert.Finding;
import org.bearingwatch.model.alert.Severity;
import org.bearingwatch.model.diagnosis.Diagnosis;
import org.bearingwatch.model.diagnosis.Wear;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PartsAndWearTest {
    private static final String BRIDGE = """
            id: b
            standard: din1072-1985
            deck: steel
            bearings:
              - {id: P, type: pot, expansionLengthM: 200, diameterMm: 2000, potSeal: brass, initialTravelM: 0}
              - {id: E, type: elastomeric, expansionLengthM: 200, elastomerThicknessMm: 50}
            sensors:
              - {id: d, measures: displacement, bearing: P, interval: PT10M}
              - {id: r, measures: rotation, bearing: P, interval: PT10M}
              - {id: gap, measures: sliding-gap, bearing: P, interval: PT10M}
              - {id: tp, measures: bearing-temperature, bearing: P, interval: PT10M}
              - {id: x, measures: displacement, bearing: E, interval: PT10M}
              - {id: y, measures: transverse-displacement, bearing: E, interval: PT10M}
              - {id: te, measures: bearing-temperature, bearing: E, interval: PT10M}
            """;

    private final Timeline timeline = new Timeline(BRIDGE);

    private static Diagnosis pot(Timeline of) {
        return of.monitor.diagnosis().bearings().get(0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0 0.1 0 0.1 0 0.19          | 0
            0 0.2 0                     | 0.4
            0 0.1 0.2 0.3 0.35          | 0.35
            0 1 0.9 2 1.85 2            | 2
            0 1 0.9 0.8 0.7 3           | 3.6
            0 -0.1 0.15 -3              | 3.4
            """)
    void reversalsBelowTheDeadBandDoNotCountAndLargerOnesCountInFull(String positions, double millimetres) {
        timeline.send(
                "d",
                0,
                Stream.of(positions.split(" ")).mapToDouble(Double::parseDouble).toArray());
        assertThat(pot(timeline).slide().pathM() * 1000).isCloseTo(millimetres, within(1e-6));
    }

    @Test
    void anOldBearingIsAdvisedOfAtFourFifthsAndWarnedOfAtTheTestedPath() {
        // 4 mm every ten minutes is 576 mm a day, or 210.4 m a year.
        double[] tenDays =
                IntStream.rangeClosed(0, 1440).mapToDouble(step -> step % 2 * 4).toArray();
        Timeline old = new Timeline(BRIDGE.replace("initialTravelM: 0", "initialTravelM: 8190")).send("d", 0, tenDays);
        Wear wear = pot(old).slide();
        assertThat(wear.pathM()).isCloseTo(8195.76, within(1e-6));
        assertThat(wear.metresPerYear()).isCloseTo(210.4, within(0.1));
        assertThat(wear.yearsLeft()).isCloseTo((10_242 - 8195.76) / 210.4, within(0.01));
        assertThat(old.only(AlertKind.WEAR_TRAVEL).severity()).isEqualTo(Severity.ADVISORY);
        assertThat(old.only(AlertKind.WEAR_TRAVEL).summary()).contains("lower bound", "about 9 years");

        assertThat(pot(old.send("d", 0, tenDays)).slide()).isEqualTo(wear);

        old.describe(BRIDGE.replace("initialTravelM: 0", "initialTravelM: 10240"));
        assertThat(old.only(AlertKind.WEAR_TRAVEL).severity()).isEqualTo(Severity.WARNING);

        old.describe(BRIDGE.replace("initialTravelM: 0", "wearReset: {at: '2025-01-11T00:05:00Z', reason: new pad}"));
        assertThat(pot(old.send("d", 14_410, 0, 3)).slide().pathM()).isEqualTo(0.003);
        assertThat(old.only(AlertKind.WEAR_TRAVEL).isOpen()).isFalse();
    }

    @Test
    void aSealsPathIsTheSumOfRotationsTimesTheRadius() {
        Wear seal = pot(timeline.send("r", 0, 0, 0.002, 0.0019, 0.003, -0.001)).seal();
        assertThat(seal.pathM()).isCloseTo(0.007, within(1e-9));
        assertThat(seal.allowedM()).isEqualTo(5000);
    }

    @Test
    void shearTakesBothDirectionsTogether() {
        assertThat(timeline.send("x", 0, -30).findings).isEmpty();
        assertThat(timeline.send("y", 0, 22.5).only(AlertKind.ELASTOMER_SHEAR))
                .extracting(Finding::severity, Finding::value, Finding::limit)
                .containsExactly(Severity.WARNING, 0.75, 0.7);
    }

    @Test
    void shearIsCheckedThoughTheOtherDirectionIsSilent() {
        assertThat(timeline.send("x", 0, -51).only(AlertKind.ELASTOMER_SHEAR).severity())
                .isEqualTo(Severity.CRITICAL);
    }

    @ParameterizedTest
    @CsvSource({
        // A pot takes 0.03 rad, and its reserve is 10 mm / 1,000 mm.
        "r, 0.02, , ",
        "r, -0.021, ROTATION_CAPACITY, WARNING",
        "r, 0.03, ROTATION_CAPACITY, CRITICAL",
        "gap, 1.0, , ",
        "gap, 0.9, SLIDING_GAP, ADVISORY",
        "gap, 0.4, SLIDING_GAP, WARNING",
        "gap, 0.1, SLIDING_GAP, CRITICAL",
        "tp, -30, , ",
        "tp, 49, TEMPERATURE_MATERIAL, WARNING",
        "te, 49, , ",
        "te, -30, TEMPERATURE_MATERIAL, WARNING"
    })
    void partsHaveTheirOwnLimits(String sensor, double value, AlertKind kind, Severity severity) {
        assertThat(timeline.send(sensor, 0, value).findings.values())
                .extracting(Finding::kind, Finding::severity)
                .isEqualTo(kind == null ? List.of() : List.of(tuple(kind, severity)));
    }

    @Test
    void aRecalledFigureSaysSoAndCanBeOverridden() {
        assertThat(timeline.send("gap", 0, 0.9).only(AlertKind.SLIDING_GAP).clause())
                .contains("not checked against the standard")
                .doesNotContain("1337");
        timeline.describe(
                BRIDGE + "overrides: [{limit: gap-advisory, bearing: P, min: 0.8, reason: the maker's figure}]");
        assertThat(timeline.only(AlertKind.SLIDING_GAP).isOpen()).isFalse();
    }
}

package org.bearingwatch.standards.limits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.bearingwatch.model.Json;
import org.bearingwatch.model.Range;
import org.bearingwatch.model.bridge.Bridge;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Expected values are the standards' tables, or worked out beside each case. */
class BridgeLimitsTest {
    private static BridgeLimits limits(String fields, String bearing) {
        String standard = fields.contains("standard") ? "" : "standard: din1072-1985, ";
        String yaml = "{id: b, %s%s, bearings: [{id: B, %s}]}".formatted(standard, fields, bearing);
        try {
            return BridgeLimits.of(Json.configure(new YAMLMapper()).readValue(yaml, Bridge.class));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static MovementLimits along(String fields, String bearing) {
        return limits(fields, bearing).bearing("B").along();
    }

    private static TemperatureLimits temperature(String fields) {
        return limits(fields, "type: sliding, expansionLengthM: 50").temperature();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            deck: composite | type: sliding, expansionLengthM: 100 | -72 | 78 | -92 | 98
            deck: composite, setFromMeasurement: true, settingTemperatureC: 18 | type: sliding, expansionLengthM: 100 | -63.6 | 50.4 | -83.6 | 70.4
            deck: concrete | type: sliding, expansionLengthM: 80, creepAndShrinkageMm: 32 | -81.6 | 32 | -101.6 | 52
            deck: concrete | type: elastomeric, expansionLengthM: 20, creepAndShrinkageMm: 8 | -14 | 4 | -14 | 4
            # 1.2 mm/K × (−75 / +80 K)
            deck: steel, fixedPointChanged: true | type: pot, expansionLengthM: 100 | -90 | 96 | -110 | 116
            # Setting from measurement also covers a changed fixed point: 1.0 mm/K × (−40 / +30 K)
            deck: concrete, fixedPointChanged: true, setFromMeasurement: true | type: spherical, expansionLengthM: 100 | -40 | 30 | -60 | 50
            # 0.12 mm/K × (−60 / +65 K), then the ±50 mm minimum
            deck: steel | type: joint, expansionLengthM: 10 | -7.2 | 7.8 | -50 | 50
            # The 1967 rule's 20 mm for rollers is the same reserve, not a second one
            standard: din1072-1967, deck: steel | type: roller, expansionLengthM: 100 | -72 | 78 | -92 | 98
            # −24 − 3 − 20 and 37 + 16 + 20 °C: 1.2 mm/K × (−57 / +63 K)
            standard: en1991-1-5, deck: steel | type: sliding, expansionLengthM: 100 | -68.4 | 75.6 | -88.4 | 95.6
            # −24 + 8 − 10 and 37 + 2 + 10 °C: 1.0 mm/K × (−36 / +39 K)
            standard: en1991-1-5, deck: concrete, setFromMeasurement: true | type: sliding, expansionLengthM: 100 | -36 | 39 | -56 | 59
            deck: composite | type: sliding, expansionLengthM: 100, additionalMovementMm: {min: -3, max: 5} | -75 | 83 | -95 | 103
            deck: steel | type: fixed | 0 | 0 | 0 | 0
            """)
    void designMovementAndRequiredCapacity(
            String fields, String bearing, double min, double max, double requiredMin, double requiredMax) {
        MovementLimits limits = along(fields, bearing);
        assertThat(limits.design().range()).isEqualTo(new Range(min, max));
        assertThat(limits.required().range()).isEqualTo(new Range(requiredMin, requiredMax));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            deck: steel | -25 | 45 | -50 | 75 | -5 | 10 | 15
            deck: steel, underConstruction: true | -25 | 45 | -35 | 60 | -5 | 15 | 15
            deck: composite | -25 | 45 | -50 | 75 | -7 | 10 | 15
            deck: composite, underConstruction: true | -25 | 45 | -35 | 60 | -7 | 8 | 15
            deck: concrete | -20 | 30 | -40 | 50 | -3.5 | 7 | 5
            deck: concrete, underConstruction: true | -20 | 30 | -30 | 40 | -3.5 | 10 | 5
            deck: concrete, thickOrCovered: true, fixedPointChanged: true | -15 | 25 | -50 | 60 | -3.5 | 7 | 5
            standard: din1072-1967, deck: composite | -25 | 45 | -50 | 75 | -15 | 15 | 15
            standard: din1072-1967, deck: concrete | -20 | 30 | -40 | 50 | -3.5 | 7 | 5
            standard: en1991-1-5, deck: steel | -27 | 53 | -47 | 73 | -13 | 18 | 15
            standard: en1991-1-5, deck: composite | -20 | 41 | -40 | 61 | -18 | 15 | 15
            standard: en1991-1-5, deck: concrete | -16 | 39 | -36 | 59 | -5 | 10 | 15
            standard: en1991-1-5, deck: concrete, concreteSection: slab, shadeAirTemperatureC: {min: -10, max: 40} | -2 | 42 | -22 | 62 | -8 | 15 | 15
            """)
    void temperatures(
            String fields,
            double serviceMin,
            double serviceMax,
            double sizingMin,
            double sizingMax,
            double bottomWarmer,
            double topWarmer,
            double members) {
        TemperatureLimits limits = temperature(fields);
        assertThat(limits.service().range()).isEqualTo(new Range(serviceMin, serviceMax));
        assertThat(limits.sizing().range()).isEqualTo(new Range(sizingMin, sizingMax));
        assertThat(limits.gradient().range()).isEqualTo(new Range(bottomWarmer, topWarmer));
        assertThat(limits.memberDifference().range()).isEqualTo(Range.plusMinus(members));
    }

    @Test
    void exposedSteelOnConcreteMayDifferMore() {
        TemperatureLimits limits = temperature("deck: concrete");
        assertThat(limits.steelMemberDifference().range().max()).isEqualTo(15);
        assertThat(limits.edgeDifference().range().max()).isEqualTo(10);
        assertThat(limits.steelEdgeDifference().range().max()).isEqualTo(20);
    }

    @Test
    void elastomericBearingBesideSlidingOnesStillTakesTheServiceRange() {
        BridgeLimits limits =
                limits("deck: concrete", "type: elastomeric, expansionLengthM: 20}, {id: C, type: sliding");
        assertThat(limits.bearing("B").along().design().range()).isEqualTo(new Range(-6, 4));
        assertThat(limits.temperature().sizing().range()).isEqualTo(new Range(-40, 50));
    }

    @Test
    void workingShowsEveryNumberPutIn() {
        assertThat(along("deck: concrete", "type: sliding, expansionLengthM: 80, creepAndShrinkageMm: 32")
                        .design()
                        .working())
                .containsExactly(
                        "temperatures −40 / +50 °C (DIN 1072:1985 §6.1 (3), Table 6), set at +10 °C: −50 / +40 K",
                        "α · L = 1·10⁻⁵ /K × 80 m = 0.8 mm/K",
                        "0.8 mm/K × (−50 / +40 K) = −40 / +32 mm",
                        "creep and shrinkage, 1.3 × 32 mm on the contracted side: −81.6 / +32 mm");
    }

    @Test
    void bearingIsUndersizedOnlyBelowTheRequiredCapacity() {
        String bearing = "type: sliding, expansionLengthM: 100, capacityMm: {min: %s, max: 98}";
        assertThat(along("deck: steel", bearing.formatted("-92")).undersized()).isFalse();
        assertThat(along("deck: steel", bearing.formatted("-91.9")).undersized())
                .isTrue();
    }

    @Test
    void reserveBeginsTwentyMillimetresInsideTheCapacityExceptOnElastomer() {
        String capacity = ", expansionLengthM: 20, capacityMm: {min: -60, max: 80}";
        assertThat(along("deck: steel", "type: sliding" + capacity)
                        .capacityWarning()
                        .range())
                .isEqualTo(new Range(-40, 60));
        assertThat(along("deck: steel", "type: elastomeric" + capacity).capacityWarning())
                .isNull();
    }

    @Test
    void bearingOfTheLeastTransverseSizeDoesNotWarnAtRest() {
        MovementLimits across = limits("deck: steel", "type: pot, transverseCapacityMm: {min: -20, max: 20}")
                .bearing("B")
                .across();
        assertThat(across.required().range()).isEqualTo(Range.plusMinus(20));
        assertThat(across.capacityWarning().range()).isEqualTo(Range.plusMinus(10));
    }

    @Test
    void overrideIsCitedWithItsReasonAndFeedsWhatFollows() {
        MovementLimits limits = along(
                "deck: steel, overrides: [{limit: design-movement, bearing: B, max: 90, reason: pier tilt}]",
                "type: sliding, expansionLengthM: 100");
        assertThat(limits.design().range()).isEqualTo(new Range(-72, 90));
        assertThat(limits.design().overridden().derived()).isEqualTo(new Range(-72, 78));
        assertThat(limits.design().citation()).endsWith("overridden: pier tilt");
        assertThat(limits.required().range()).isEqualTo(new Range(-92, 110));
    }

    @Test
    void overridesThatCannotApplyAreAllRefused() {
        assertThatThrownBy(
                        () -> temperature("deck: steel, overrides: [{limit: service-temperature, min: 50, reason: x},"
                                + " {limit: capacity-warning, bearing: B, min: -5, reason: y}]"))
                .isInstanceOfSatisfying(
                        OverrideException.class,
                        refusal -> assertThat(refusal.problems())
                                .extracting(OverrideException.Problem::index)
                                .containsExactly(0, 1));
    }

    @Test
    void recalledFiguresAreMarked() {
        assertThat(temperature("standard: en1991-1-5, deck: steel").service().citation())
                .contains("not checked against the standard");
    }
}

package org.bearingwatch.assessment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.bearingwatch.assessment.Cases.assess;
import static org.bearingwatch.assessment.Cases.check;
import static org.bearingwatch.assessment.Cases.loading;
import static org.bearingwatch.assessment.Cases.singleSpan;

import java.util.List;
import java.util.stream.Stream;
import org.bearingwatch.model.alert.Finding;
import org.bearingwatch.model.report.Basis;
import org.bearingwatch.model.report.Check;
import org.bearingwatch.model.report.Report;
import org.bearingwatch.model.report.Verdict;
import org.bearingwatch.model.structure.Action;
import org.bearingwatch.model.structure.Force;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Worked by hand for the example: 30 m, 110 kN/m, bearings 2.5 m either side. A load at y goes to the right bearing with
 * 0.5 + y / 5. Three axles from the support on sum to 2.85, and the line behind the vehicle to 25.5² / 60 = 10.8375 m.
 */
class SupportForcesTest {
    private static final double G = 825;

    /** The main lane at 2.5 m counts 1.0, the adjacent one at −0.5 m 0.4, and the strip from −2 to −2.5 m 0.025 m. */
    private static final double Q = 1.16 * (570 + 15 * 10.8375) + 0.4 * (285 + 9 * 10.8375) + 3 * 0.025 * 15;

    /** 0.9 kN/m² on 5.3 m over 15 m, acting 2.65 m above bearings that are 5 m apart. */
    private static final double WIND = 0.9 * 5.3 * 15;

    private static final double TIPPING = WIND * 2.65 / 5;

    private static final String TWO_SPANS = """
            id: b
            standard: din1072-1985
            deck: steel
            structure:
              bridgeClass: footbridge
              carriagewayWidthM: 3
              depthM: 2
              heightAboveGroundM: 5
              spans: [{lengthM: 30, deadLoadKNPerM: 40, bendingStiffnessMNm2: 20000}, {lengthM: 30, deadLoadKNPerM: 40, bendingStiffnessMNm2: 20000}]
              supports: [{axis: A}, {axis: B, settlementMm: 10, possibleSettlementMm: 20, impactPierHeightM: 6}, {axis: C}]
            bearings:
              - {id: A1, axis: A, type: roller, expansionLengthM: 30, design: {offsetM: -1.5, guided: true}}
              - {id: A2, axis: A, type: roller, expansionLengthM: 30, design: {offsetM: 1.5}}
              - {id: B1, axis: B, type: fixed, design: {offsetM: -1.5}}
              - {id: B2, axis: B, type: fixed, design: {offsetM: 1.5}}
              - {id: C1, axis: C, type: roller, expansionLengthM: 30, design: {offsetM: -1.5, guided: true}}
              - {id: C2, axis: C, type: roller, expansionLengthM: 30, design: {offsetM: 1.5}}
            """;

    private static void assertDemand(Report report, String key, double expected) {
        assertThat(check(report, key).demand()).as(key).isCloseTo(expected, within(0.06));
    }

    private static void assertVertical(Loading loading, Action action, double min, double max) {
        assertThat(loading.sum(action, force -> force.verticalKN().min()))
                .as("%s", action)
                .isCloseTo(min, within(0.02));
        assertThat(loading.greatest(action)).as("%s", action).isCloseTo(max, within(0.02));
    }

    @ParameterizedTest
    @CsvSource({
        "60/30, 1322.3",
        // 1.16 × (570 + 162.56) + 5 m × 3 kN/m² × 15 m
        "60, 1074.8",
        // 1.16 × (285 + 162.56) + 285 + 97.54 + 90
        "30/30, 991.7",
        // Rear axle on the support, front axle at 3 m: 154 kN. 1.16 × (154 + 162.56) + 154 + 97.54 + 90
        "16/16, 708.75",
        // So light that the area load weighs more: only the rear axles stand on the bridge, leaving 28.5² / 60 = 13.54
        // m.
        // 1.16 × (20 + 121.84) + 20 + 81.23 + 60
        "3/3, 325.8",
        // 4 kN/m² × 8 m × 15 m
        "footbridge, 480"
    })
    void greatestTrafficReactionOfASupportLine(String bridgeClass, double kN) {
        Report report = assess(singleSpan().replace("bridgeClass: 60/30", "bridgeClass: '" + bridgeClass + "'"));
        assertDemand(report, "support.traffic A", kN);
        assertDemand(report, "support.traffic B", kN);
    }

    @Test
    void footwaysCarryTheAreaLoadAndANarrowRoadHasNoSecondHeavyVehicle() {
        assertDemand(
                assess(singleSpan().replace("depthM", "leftFootwayM: 2\n  depthM")), "support.traffic A", 1322.3 + 90);
        // 1.16 × 732.56 + 2 m × 3 kN/m² × 15 m
        assertDemand(assess(singleSpan().replace("WidthM: 8", "WidthM: 5")), "support.traffic A", 939.8);
    }

    @Test
    void theForcesOnOneBearing() {
        Loading fixed = loading(singleSpan(), "A1", Cases.NO_EVIDENCE);
        assertVertical(fixed, Action.PERMANENT, G, G);
        // Lifting: the outer wheels at 3.5 m count −0.2, and the lane beyond 2.5 m −0.225 m.
        assertVertical(fixed, Action.TRAFFIC, -1.16 * (285 * 0.2 + 5 * 0.225 * 10.8375), Q);
        assertVertical(fixed, Action.WIND_WITH_TRAFFIC, -TIPPING, TIPPING);
        assertThat(fixed.sum(Action.WIND_WITH_TRAFFIC, Force::acrossKN)).isCloseTo(WIND, within(1e-9));
        assertThat(fixed.sum(Action.BRAKING, Force::alongKN)).isEqualTo(300 / 2.0);

        double pressing = G + (570 + 15 * 10.8375 + 0.4 * (285 + 9 * 10.8375) + 1.125) / 2;
        double friction = 1.2 / (10 + pressing / (Math.PI * 0.16 * 0.16) / 1000) * pressing;
        // 0.36 mm/K × 35 K on a pad of 440 × 590 × 66 mm.
        double restoring = 440 * 590 * 0.9 / 66 * 12.6 / 1000;
        assertThat(fixed.sum(Action.BEARING_RESISTANCE, Force::alongKN))
                .isCloseTo((friction + restoring) / 2, within(0.01));
    }

    @Test
    void eachCheckGetsTheForcesOfItsOwnSafetyConcept() {
        Report report = assess(singleSpan());
        assertDemand(report, "bearing.vertical A1", G + Q);
        assertDemand(report, "bearing.vertical-hz A1", G + Q + TIPPING);
        assertDemand(report, "bearing.vertical B1", 1.35 * G + 1.5 * (Q + TIPPING));
        assertDemand(report, "stability.overturning A1", 1.3 * (80.26 + TIPPING));
        assertThat(check(report, "stability.overturning A1").resistance()).isCloseTo(0.95 * G, within(0.06));
        assertThat(Stream.of(
                                "bearing.vertical A1",
                                "bearing.vertical B1",
                                "stability.uplift A1",
                                "concrete.pressure A1/base")
                        .map(key -> check(report, key).basis()))
                .containsExactly(Basis.SERVICE, Basis.FACTORED, Basis.STABILITY, Basis.FACTORED);

        // 45 °C leaves 70 % of 90 / 1.4 MPa.
        Check pressure = check(report, "sliding.pressure B1");
        assertThat(pressure.demand()).isCloseTo((1.35 * G + 1.5 * (Q + TIPPING)) / 80.425, within(0.01));
        assertThat(pressure.resistance()).isEqualTo(45);
    }

    @Test
    void aContinuousBeamFeelsGradientSettlementJackingAndImpact() {
        Loading end = loading(TWO_SPANS, "A1", Cases.NO_EVIDENCE);
        assertVertical(end, Action.PERMANENT, 0.375 * 600, 0.375 * 600);
        assertVertical(end, Action.TRAFFIC, -0.0625 * 180, 0.4375 * 180);
        // Each end gains 1.5 EI α ΔT / (h L) = 6 kN/K, shared by two.
        assertVertical(end, Action.GRADIENT, -15, 30);
        // 3 EI δ / L³ = 22.2 kN for a centimetre at the middle, and half that for one at an end.
        assertVertical(end, Action.SETTLEMENT, 0, 11.11);
        assertVertical(end, Action.POSSIBLE_SETTLEMENT, 0, 22.22);
        Loading understated = loading(
                TWO_SPANS.replace("possibleSettlementMm: 20", "possibleSettlementMm: 5"), "A1", Cases.NO_EVIDENCE);
        assertVertical(understated, Action.POSSIBLE_SETTLEMENT, 0, 11.11);
        assertVertical(end, Action.JACKING, -11.11, 5.56);

        Loading pier = loading(TWO_SPANS, "B1", Cases.NO_EVIDENCE);
        assertThat(pier.sum(Action.PIER_IMPACT_ACROSS, Force::acrossKN)).isCloseTo(1000 * 1.2 / 6, within(1e-9));
        assertThat(pier.sum(Action.PIER_IMPACT_ALONG, Force::alongKN)).isCloseTo(500 * 1.2 / 6 / 2, within(1e-9));
        // One side's two rollers, shared by two fixed bearings.
        assertThat(pier.sum(Action.BEARING_RESISTANCE, Force::alongKN))
                .isCloseTo(0.05 * (225 + 78.75 / 2), within(0.01));
    }

    @Test
    void upliftSplitsThePermanentLoadByWhereItHelps() {
        Check uplift = check(assess(TWO_SPANS), "stability.uplift A1");
        assertThat(uplift.resistance()).isCloseTo(0.95 * 0.4375 * 600, within(0.06));
        // Jacking, with half the traffic and the full gradient.
        assertThat(uplift.demand()).isCloseTo(1.05 * 37.5 + 1.3 * 11.25 / 2 + 11.11 + 15, within(0.06));

        assertThat(check(assess(TWO_SPANS.replaceFirst("lengthM: 30", "lengthM: 12")), "stability.uplift A1")
                        .verdict())
                .isEqualTo(Verdict.FAIL);
    }

    @Test
    void aMeasuredGradientBeyondTheDesignValueCounts() {
        Finding measured = Cases.parse(
                "{id: f, kind: temperature.gradient, value: 14, raisedAt: '2025-01-01T00:00:00Z'}", Finding.class);
        assertVertical(
                loading(TWO_SPANS, "A1", new Evidence(List.of(), List.of(), List.of(measured), List.of())),
                Action.GRADIENT,
                -15,
                42);
    }

    @Test
    void enteredForcesGoThroughTheSameCombinations() {
        Report report = assess("""
                {id: b, standard: din1072-1985, deck: steel, bearings: [{id: F, type: fixed, design: {
                  resistance: {basis: service, verticalKN: 1500, verticalHzKN: 1700},
                  forces: [{action: permanent, verticalKN: {min: 1000, max: 1000}},
                           {action: traffic, verticalKN: {min: -50, max: 200}},
                           {action: gradient, verticalKN: {min: -100, max: 400}}]}}]}
                """);
        assertDemand(report, "bearing.vertical-hz F", 1000 + 0.7 * 200 + 400);
        // The gradient is larger than the traffic, so by §2 (5) it forms load case H.
        assertDemand(report, "bearing.vertical F", 1000 + 400);
        assertThat(report.highestClassLabel()).isNull();
    }

    @Test
    void aSeizedBearingForcesThePiersAgainstTheFixedBearing() {
        Report report = assess(singleSpan(), Cases.inspected("{id: B1, seized: true, positionMm: 2}"), null);
        // 30 kN/mm for the two piers in series, over the 14.6 mm from +2 mm to 0.36 mm/K × −35 K; shared by two.
        double free = check(report, "bearing.along A1").demand();
        assertThat(check(report, "seized.restraint A1").demand()).isCloseTo(free + 30 * 14.6 / 2, within(0.1));

        Report unknown = assess(
                singleSpan().replace("stiffnessKNPerMm: 60, ", ""), Cases.inspected("{id: B1, seized: true}"), null);
        assertThat(check(unknown, "seized.restraint A1").missing())
                .containsExactly("structure.supports[].stiffnessKNPerMm");
    }

    @Test
    void theHighestClassIsTheFirstInWhichNothingFailsAndNeedsEveryCheck() {
        String weak = singleSpan().replace("designTrafficKN: 1400", "designTrafficKN: 800");
        assertThat(assess(weak).highestClassLabel()).isNull();
        // Class 30 gives 1.16 × 447.56 + 225 = 744.2 kN, and class 30/30 gives 991.7 kN.
        assertThat(assess(weak).highestClass().en()).contains("at most class 30.");

        String complete = weak.replace(
                "      offsetM: 2.5\n      resistance",
                "      offsetM: 2.5\n      connections: [{id: w, contact: steel, weld: {throatMm: 6, lengthMm: 1400, thinnerPlateMm: 20, thickerPlateMm: 40}}]\n      resistance");
        assertThat(assess(complete).highestClassLabel()).isEqualTo("30");
    }
}

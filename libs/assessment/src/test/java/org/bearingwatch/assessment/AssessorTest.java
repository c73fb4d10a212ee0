package org.bearingwatch.assessment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.bearingwatch.assessment.Cases.assess;
import static org.bearingwatch.assessment.Cases.check;
import static org.bearingwatch.assessment.Cases.inspected;

import java.io.IOException;
import java.time.Instant;
import java.util.List;
import org.bearingwatch.model.Json;
import org.bearingwatch.model.Range;
import org.bearingwatch.model.diagnosis.Diagnosis;
import org.bearingwatch.model.history.Envelope;
import org.bearingwatch.model.reading.Sample;
import org.bearingwatch.model.report.Check;
import org.bearingwatch.model.report.Report;
import org.bearingwatch.model.report.ReportVerdict;
import org.bearingwatch.model.report.Text;
import org.bearingwatch.model.report.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AssessorTest {
    /** 1.2 mm/K. */
    private static final String BRIDGE = """
            {id: b, standard: din1072-1985, deck: steel,
             bearings: [{id: B, type: sliding, expansionLengthM: 100, capacityMm: {min: -100, max: 100}}],
             sensors: [{id: d, measures: displacement, bearing: B}]}
            """;

    /** Factored: S = 1.5 × 300 = 450 kN on N_min = 500 kN. */
    private static final String BOLTED = """
            {id: b, standard: din1072-1985, deck: steel, bearings: [{id: B, type: fixed, design: {
              forces: [{action: permanent, verticalKN: {min: 500, max: 500}}, {action: braking, alongKN: 300}],
              connections: [{id: top, contact: steel, bolts: {count: 4, diameterMm: 20, grade: '10.9', plateMm: 20, edgeMm: 66}}]}}]}
            """;

    private static Evidence measured(double min, double max, Evidence inspections) {
        Instant time = Instant.parse("2025-01-15T00:00:00Z");
        SensorHistory history = new SensorHistory(
                "d",
                2,
                time,
                time.plusSeconds(60),
                new Sample(time, min),
                new Sample(time, max),
                new Envelope(1, List.of()),
                List.of(new SensorHistory.DuringInspection("2025-05-03-main", new Range(10, 14))));
        return new Evidence(List.of(history), List.of(), List.of(), inspections.inspections());
    }

    @Test
    void whatLacksInputIsNamedAndIsNeverAPass() {
        Report report = assess(BRIDGE);
        assertThat(report.verdict()).isEqualTo(ReportVerdict.INCOMPLETE);
        assertThat(report.checks())
                .filteredOn(check -> check.verdict() == Verdict.PASS)
                .extracting(Check::id)
                .containsExactly("movement.required");
        assertThat(report.checks())
                .filteredOn(check -> check.verdict() != Verdict.PASS)
                .allSatisfy(check -> {
                    assertThat(check.missing()).isNotEmpty();
                    assertThat(check.utilisation()).isNull();
                });
    }

    @ParameterizedTest
    @CsvSource({"-80, 40, 0.8, PASS", "-20, 99.9, 0.999, PASS", "-100, 40, 1.001, FAIL", "-20, 120, 1.2, FAIL"})
    void theWorseOfTheMeasuredExtremesGoverns(double min, double max, double utilisation, Verdict verdict) {
        assertThat(check(assess(BRIDGE, measured(min, max, Cases.NO_EVIDENCE), null), "movement.measured B"))
                .extracting(Check::utilisation, Check::verdict)
                .containsExactly(utilisation, verdict);
    }

    @Test
    void whatASensorShowedBeforeItDiedIsNoPass() {
        Diagnosis dead = Cases.parse("{bearing: B, state: sensor-fault}", Diagnosis.class);
        Evidence evidence =
                new Evidence(measured(-10, 10, Cases.NO_EVIDENCE).sensors(), List.of(dead), List.of(), List.of());
        assertThat(check(assess(BRIDGE, evidence, null), "movement.measured B").verdict())
                .isEqualTo(Verdict.NOT_ASSESSED);
    }

    @Test
    void aHandReadingAloneIsProjected() {
        Check projected = check(assess(BRIDGE, inspected("{id: B, positionMm: -40}"), null), "movement.projected B");
        // −40 + 1.2 × (−35 − 20)
        assertThat(projected).extracting(Check::demand, Check::verdict).containsExactly(106.0, Verdict.FAIL);
        assertThat(projected.working()).extracting(Text::de).contains("v = −40 + 1,2 · (−35 − (20)) − 0 = −106 mm");
    }

    @ParameterizedTest
    @CsvSource({"12, 0, PASS", "17, 3, PASS", "22, 8, FAIL"})
    void aHandReadingExposesASlippedSensor(double byHand, double difference, Verdict verdict) {
        Evidence evidence = measured(0, 20, inspected("{id: B, positionMm: " + byHand + "}"));
        assertThat(check(assess(BRIDGE, evidence, null), "sensor.agreement B"))
                .extracting(Check::demand, Check::verdict)
                .containsExactly(difference, verdict);
    }

    @Test
    void gapsDamageAndLostAnchorsFail() {
        Report report = assess(BRIDGE, inspected("""
                {id: B, slidingGapMm: 0.4, tiltingGapMm: 0, lostAnchors: 1,
                 damage: [{description: 100 % rust, stability: 1, trafficSafety: 0, durability: 3}]}"""), null);
        assertThat(report.checks())
                .filteredOn(check -> check.verdict() == Verdict.FAIL)
                .extracting(Check::id, Check::utilisation)
                .containsExactly(
                        tuple("gap.sliding", 1.25),
                        tuple("gap.tilting", null),
                        tuple("damage.rating", 1.5),
                        tuple("damage.anchors", null));
        assertThat(report.governing()).isEqualTo("gap.tilting B");
    }

    @Test
    void aLostBoltTurnsAPassingJointIntoAFailingOneAndTheNextReportSaysSo() {
        Report before = assess(BOLTED);
        // 0.2 × 500 + 4 × 98
        assertThat(check(before, "joint.sliding B/top"))
                .extracting(Check::demand, Check::resistance)
                .containsExactly(450.0, 492.0);
        assertThat(check(before, "bolts.shear B/top").demand()).isEqualTo(87.5);
        assertThat(check(before, "bolts.bearing B/top"))
                .extracting(Check::demand, Check::resistance)
                .containsExactly(112.5, 288.0);

        Report after = assess(BOLTED, inspected("{id: B, lostAnchors: 1}"), before);
        assertThat(after.verdict()).isEqualTo(ReportVerdict.FAIL);
        assertThat(check(after, "joint.sliding B/top").resistance()).isEqualTo(394);
        assertThat(after.actions().get(0).en()).isEqualTo("B/top: Replace lost anchors, or add more.");
        assertThat(after.changes())
                .extracting(Text::en)
                .contains("Sliding in the joint, B/top: before passed (0.915), now failed (1.142).");
    }

    @Test
    void boltsTakeUpliftAndShearTogether() {
        Report report = assess(
                BOLTED.replace("{action: braking,", "{action: wind-with-traffic, verticalKN: {min: -600, max: 600},"));
        // 1.5 × 600 − 500 on four bolts; without friction they take all 450 kN.
        assertThat(check(report, "bolts.tension B/top").demand()).isEqualTo(100);
        assertThat(check(report, "bolts.combined B/top").demand())
                .isCloseTo(112.5 / 98 + 100 / (1.4 * 176.4), within(0.001));
    }

    @Test
    void aPadIsShearedByItsMovementAndByTheForcesOnIt() {
        Report report = assess("""
                {id: b, standard: din1072-1985, deck: concrete, bearings: [{id: E, type: elastomeric, expansionLengthM: 100,
                  elastomerThicknessMm: 90, design: {rotationRad: 0.005, elastomer: {alongMm: 400, acrossMm: 500, layerMm: 10},
                  forces: [{action: permanent, verticalKN: {min: 1000, max: 1000}}, {action: braking, alongKN: 20}]}}]}
                """);
        // 2 kN/mm. v = 1.5 × (30 + 10) = 60 mm, A_r = 170,000 mm², S = 11.11.
        assertThat(check(report, "elastomer.shear-strain E").demand()).isCloseTo(60 / 90.0, within(0.001));
        double compression = 1.5 * 1_350_000 / (0.9 * 170_000 * 100 / 9);
        assertThat(check(report, "elastomer.total-strain E").demand())
                .isCloseTo(compression + 60 / 90.0 + 160_000 * 0.005 / 1800, within(0.001));
        assertThat(check(report, "elastomer.slip E"))
                .extracting(Check::demand, Check::resistance)
                .containsExactly(120.0, 100 + 153.0);
        assertThat(check(report, "elastomer.least-pressure E").resistance()).isEqualTo(5);
    }

    @Test
    void theSameInputsGiveTheSameReportAndItSurvivesStorage() throws IOException {
        Report report = assess(Cases.singleSpan());
        assertThat(assess(Cases.singleSpan())).isEqualTo(report);
        assertThat(assess(Cases.singleSpan().replace("110", "111")).id()).isNotEqualTo(report.id());
        assertThat(Json.mapper().readValue(Json.mapper().writeValueAsBytes(report), Report.class))
                .isEqualTo(report);
        assertThat(report.checks()).extracting(Check::key).doesNotHaveDuplicates();
        assertThat(report.checks())
                .allSatisfy(
                        check -> assertThat(check.clause() + check.formula()).isNotBlank());
    }
}

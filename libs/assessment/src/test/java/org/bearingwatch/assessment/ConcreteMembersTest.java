package org.bearingwatch.assessment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bearingwatch.assessment.Cases.assertFigures;
import static org.bearingwatch.assessment.Cases.assertNotAssessed;
import static org.bearingwatch.assessment.Cases.check;
import static org.bearingwatch.assessment.Cases.member;

import java.util.List;
import org.bearingwatch.model.alert.Finding;
import org.bearingwatch.model.report.Check;
import org.bearingwatch.model.report.Report;
import org.bearingwatch.model.report.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConcreteMembersTest {
    private static final String STUDS = "studs: {count: 150, diameterMm: 22, heightMm: 150, spacingAlongMm: 125}";
    private static final String SAGGING = "{action: permanent, momentKNm: 2000}, {action: traffic, momentKNm: 2000}";

    /** 300 cm² of St 52 with its centroid 600 mm under the slab: D_b = 10,800 kN and M_pl = 8,254 kNm. */
    private static String composite(double spanM, String connectors, String forces) {
        return """
                composite: {material: St 52, concrete: Bn 350, slabWidthMm: 3000, slabThicknessMm: 250, zeroMomentsM: %s, %s, plates: [
                  {id: top, kind: flange, widthMm: 370, thicknessMm: 25},
                  {id: web, kind: web, widthMm: 1150, thicknessMm: 10},
                  {id: bottom, kind: flange, widthMm: 370, thicknessMm: 25}]}, forces: [%s]""".formatted(spanM, connectors, forces);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {action: shrinkage, momentKNm: -900} | 6800
            {action: shrinkage, momentKNm: 300}, {action: settlement, momentKNm: 200} | 7300
            {action: settlement, momentKNm: 200}, {action: possible-settlement, momentKNm: 1000} | 7200
            {action: wind-with-traffic, momentKNm: 1600} | 8400
            """)
    void theUltimateLoadIsTheWorstOfItsCases(String more, double moment) {
        assertFigures(member(composite(20, STUDS, SAGGING + ", " + more)), "composite.moment", moment, 8254.3);
    }

    @Test
    void shearLowersTheMomentTowardsThatOfTheFlanges() {
        double plastic = 11_500 * 0.36 / Math.sqrt(3);
        double flanges = 6660 * (0.85 - 6660 / 63_000.0 / 2);
        Report report = member(
                composite(20, STUDS, "{action: permanent, momentKNm: 4000, shearKN: " + 0.65 * plastic / 1.7 + "}"));

        assertFigures(report, "composite.shear", 0.65 * plastic, plastic);
        assertFigures(report, "composite.moment", 6800, (8254.3 + flanges) / 2);
    }

    @Test
    void outsideItsConditionsThePlasticMomentCanFailButNotPass() {
        // A third of 2.1 m leaves 700 mm of slab, which puts the axis into the web.
        assertNotAssessed(
                member(composite(2.1, STUDS, "{action: permanent, momentKNm: 1000}")), "composite.moment", "web");
        assertThat(check(member(composite(2.1, STUDS, "{action: permanent, momentKNm: 5000}")), "composite.moment m")
                        .verdict())
                .isEqualTo(Verdict.FAIL);
        assertNotAssessed(
                member(composite(20, STUDS, "{action: permanent, momentKNm: -100}")), "composite.hogging", "tension");
        assertNotAssessed(
                member(composite(20, STUDS, "{action: permanent, normalKN: 100}")), "composite.moment", "normal force");
    }

    @Test
    void studsCarryTheSlabsForceAndAtLeastHalfOfThePlasticOne() {
        assertFigures(
                member(composite(20, STUDS, SAGGING)), "composite.connectors", 10_800 * 6800 / 8254.3, 150 * 62.11);
        assertFigures(
                member(composite(20, STUDS, SAGGING), "lostFasteners: 10"),
                "composite.connectors",
                10_800 * 6800 / 8254.3,
                140 * 62.11);
        assertFigures(
                member(composite(20, STUDS, "{action: permanent, momentKNm: 100}")),
                "composite.connectors",
                5400,
                150 * 62.11);
        assertNotAssessed(member(composite(20, STUDS.replace("125", "100"), SAGGING)), "composite.connectors", "5 d");
    }

    @Test
    void blockDowelsAndAnchors() {
        String dowels = "blockDowels: {count: 30, faceAreaMm2: 12000, spreadAreaMm2: 48000%s}";
        String loops = "anchors: {kind: loop, count: 30, areaMm2: 400, material: BSt 500 S}";
        String light = "{action: permanent, momentKNm: 100}";
        Report both = member(composite(20, dowels.formatted(", pressureMPa: 30") + ", " + loops, light));

        assertFigures(member(composite(20, loops, light)), "composite.connectors", 5400, 30 * 168);
        assertFigures(both, "composite.connectors", 5400, 30 * (240 + 0.7 * 168));
        assertFigures(both, "composite.lifting", 540, 30 * 168);
        assertNotAssessed(member(composite(20, dowels.formatted(""), light)), "composite.connectors", "equation (6)");
    }

    @Test
    void theEndTakesTheMeasuredDifferenceOfTemperature() {
        String end = STUDS + ", end: {effectiveWidthM: 3, connectorsPerM: 8, shearKN: 0, shrinkageStrain: %s}";
        String bridge = "{id: b, standard: din1072-1985, deck: composite, members: [{id: m, %s}]}";
        // J_a = 7,653.8 · 10⁶ mm⁴, and E_b J_b = 34,000 · 3,906.25 · 10⁶.
        double perStrain = 1e-3
                / (1 / (34_000 * 750_000.0)
                        + 1 / (210_000 * 30_000.0)
                        + 725 * 725 / (210_000 * 7653.8e6 + 34_000 * 3906.25e6));
        double perKelvin = 1.3 * 2 / 3 * 1.2e-5 * perStrain;
        Finding hot = Cases.parse("""
                {id: f, bridge: b, kind: temperature.gradient, subject: b, aspect: gradient-max, severity: warning, value: 26, limit: 10,
                 unit: K, clause: c, summary: s, advice: a, raisedAt: "2025-07-01T12:00:00Z", valueAt: "2025-07-01T12:00:00Z", excursions: []}""", Finding.class);
        Report measured = Cases.assess(
                bridge.formatted(composite(20, end.formatted(0), SAGGING)),
                new Evidence(List.of(), List.of(), List.of(hot), List.of()),
                null);

        assertFigures(member(composite(20, end.formatted(0), SAGGING)), "composite.end", 10 * perKelvin, 8 * 62.11);
        assertFigures(
                member(composite(20, end.formatted(0.00024), SAGGING)),
                "composite.end",
                (7 + 20) * perKelvin,
                8 * 62.11);
        assertFigures(measured, "composite.end", 26 * perKelvin, 8 * 62.11);
    }

    /** One metre square: EI / d = 34,000 · 10⁹ / 12, so ΔM₁ = 141.67 and M₂ = 425 kNm. */
    private static String prestressed(String steel, String forces) {
        return "prestressed: {concrete: B 35, reinforcement: BSt 420 S, layers: [{widthMm: 1000, heightMm: 1000, web: true}], %s}, forces: [%s]"
                .formatted(steel, forces);
    }

    @Test
    void theUltimateCombinationAgainstWhatIsLeftOfTheTendons() {
        String beam = prestressed(
                "leastMoment: none, tendons: [{count: 5, areaMm2: 1000, depthMm: 900, forceKN: 1000, yieldMPa: 1500, surface: strand}]",
                "{action: permanent, momentKNm: 1500}, {action: traffic, momentKNm: 1000}, {action: prestress, momentKNm: 400},"
                        + " {action: settlement, momentKNm: 200}, {action: shrinkage, momentKNm: -300}, {action: gradient, momentKNm: 500}");
        double demand = 1.75 * 2500 + 400 + 200 + 0.7 * 500;

        assertFigures(member(beam), "prestressed.ultimate", demand, 7500 * (0.9 - 0.416 * 7500 / 17_000));
        assertFigures(
                member(beam, "wireLossPercent: 10"),
                "prestressed.ultimate",
                demand,
                6750 * (0.9 - 0.416 * 6750 / 17_000));
    }

    @Test
    void crackControlFindsTheStressThatTheForcesWereWorkedBackFrom() {
        // An axis 400 mm down and 250 N/mm² in the bars: 5,887.4 kN in the concrete, 1,500 in the bars, 42.2 in the
        // tendon.
        String beam = prestressed(
                "leastMoment: sagging, bars: [{areaMm2: 6000, diameterMm: 16, depthMm: 950}],"
                        + " tendons: [{areaMm2: 1000, depthMm: 500, forceKN: 1000, yieldMPa: 1500, surface: strand}]",
                "{action: permanent, normalKN: %s, momentKNm: %s}"
                        .formatted(1542.2 - 5887.4 + 900, 5887.4 * (0.5 - 0.4 / 3) + 675 - 141.67));
        double credit = 1.6 * Math.PI * Math.sqrt(1000) * 0.4 * 16 / 4;

        assertFigures(member(beam), "prestressed.cracks", 16, 100 * (6000 + credit) / 6000 / 250 / 250 * 1e4);
        assertThat(check(member(beam, "reinforcementLossPercent: 10"), "prestressed.cracks m")
                        .verdict())
                .isEqualTo(Verdict.FAIL);
    }

    @Test
    void theLeastMomentCracksAnEdgeThatTheLoadsDoNot() {
        // 0.9 of 2,000 kN keeps the section pressed up to 300 kNm, which lies between ΔM₁ and M₂.
        String steel =
                "leastMoment: %s, tendons: [{areaMm2: 2000, depthMm: 500, forceKN: 2000, yieldMPa: 1500, surface: strand}]";
        Check cracked =
                check(member(prestressed(steel.formatted("hogging"), "{action: permanent}")), "prestressed.cracks m");

        assertThat(check(member(prestressed(steel.formatted("none"), "{action: permanent}")), "prestressed.cracks m")
                        .verdict())
                .isEqualTo(Verdict.PASS);
        assertThat(cracked.verdict()).isEqualTo(Verdict.FAIL);
        assertThat(cracked.working().toString()).contains("M_2 governs: −425 kNm", "at the top", "no reinforcement");
    }

    @ParameterizedTest
    @CsvSource({"0, 0", "166.667, 15", "500, 30"})
    void theLeastReinforcementOverASupportFollowsThePressureAtTheLowerEdge(double moment, double needed) {
        String beam = prestressed(
                "leastMoment: none, overSupport: true, bars: [{areaMm2: 2000, diameterMm: 16, depthMm: 950}, {areaMm2: 900, diameterMm: 12, depthMm: 500}],"
                        + " tendons: [{areaMm2: 2000, depthMm: 500, forceKN: 2000, yieldMPa: 1500, surface: strand}]",
                "{action: permanent}, {action: traffic, momentKNm: %s}".formatted(moment));

        assertFigures(member(beam), "prestressed.support", needed, 20);
    }

    @Test
    void aWideCrackFails() {
        assertFigures(member(composite(20, STUDS, SAGGING), "crackWidthMm: 0.3"), "member.crack-width", 0.3, 0.2);
    }
}

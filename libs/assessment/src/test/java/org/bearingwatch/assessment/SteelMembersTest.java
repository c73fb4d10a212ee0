package org.bearingwatch.assessment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bearingwatch.assessment.Cases.assertFigures;
import static org.bearingwatch.assessment.Cases.assertNotAssessed;
import static org.bearingwatch.assessment.Cases.check;
import static org.bearingwatch.assessment.Cases.member;

import org.bearingwatch.model.report.Report;
import org.bearingwatch.model.report.ReportVerdict;
import org.bearingwatch.model.report.Verdict;
import org.junit.jupiter.api.Test;

class SteelMembersTest {
    /** 1000 mm deep: F = 25,600 mm², J = 4,579.4 · 10⁶ mm⁴, and the holes take 1000 · 490² off it. */
    private static final String GIRDER = """
            steel: {material: St 37, buckling: %s, plates: [
              {id: top, kind: flange, widthMm: 400, thicknessMm: 20},
              {id: web, kind: web, widthMm: 960, thicknessMm: 10},
              {id: bottom, kind: flange, widthMm: 400, thicknessMm: 20, holesMm: 50}]}, forces: [%s]""";

    private static final double GROSS = 4579.4;
    private static final double NET = GROSS - 240.1;
    private static final String LOADS =
            "{action: permanent, momentKNm: 400, shearKN: 200}, {action: traffic, momentKNm: 600, shearKN: 300}";

    private static String girder(String forces) {
        return GIRDER.formatted("held", forces);
    }

    @Test
    void holesCountInTensionOnly() {
        Report report = member(girder(LOADS));

        assertFigures(report, "steel.tension", 1000 * 500 / NET, 160);
        assertFigures(report, "steel.compression", 1000 * 500 / GROSS, 160);
        assertFigures(report, "steel.shear", 500_000 / 9600.0, 92);
        assertFigures(report, "steel.combined", Math.hypot(1000 * 480 / NET, Math.sqrt(3) * 500_000 / 9600), 180);
        assertThat(report.verdict()).isEqualTo(ReportVerdict.PASS);
        assertFigures(member(girder("{action: permanent, normalKN: 2460}")), "steel.tension", 100, 160);
        assertFigures(member(girder("{action: permanent, normalKN: -2560}")), "steel.compression", 100, 160);
    }

    @Test
    void eachLoadCaseHasItsOwnAllowance() {
        assertFigures(
                member(girder(LOADS + ", {action: wind-with-traffic, momentKNm: -300}")),
                "steel.tension",
                1300 * 500 / NET,
                180);
        assertFigures(
                member(girder(LOADS + ", {action: impact, momentKNm: 1200}")), "steel.tension", 2200 * 500 / NET, 240);
        // §4.1: wind that outweighs the traffic is a main load.
        assertFigures(
                member(
                        girder(
                                "{action: permanent, momentKNm: 400}, {action: traffic, momentKNm: 50}, {action: wind-with-traffic, momentKNm: 900}")),
                "steel.tension",
                1300 * 500 / NET,
                160);
    }

    @Test
    void alternativesOfOneActionDoNotComeTogether() {
        Report report = member(
                girder(
                        "{action: permanent}, {action: traffic, momentKNm: 1000}, {action: traffic, momentKNm: 900, shearKN: 500}, {action: traffic, shearKN: 600}"));

        assertFigures(report, "steel.combined", Math.hypot(900 * 480 / NET, Math.sqrt(3) * 500_000 / 9600), 180);
    }

    @Test
    void corrosionFailsAGirderUntilAnInspectionMeasuresItAgain() {
        // With half the bottom flange the centroid lies 409.26 mm down, J = 3,440.9 · 10⁶ mm⁴, and the edge at 995 mm.
        double corroded = 1000 * (995 - 409.26) / (3440.9 - 500 * Math.pow(990 - 409.26, 2) / 1e6);
        String loss = "plates: [{id: bottom, thicknessMm: 10}]";
        String located = "position: left girder, " + girder(LOADS);

        assertFigures(member(located, loss), "steel.tension", corroded, 160);
        assertThat(member(located, loss).actions().get(0).en()).endsWith("Where: left girder.");
        assertFigures(member(located, loss, "notes: painted"), "steel.tension", corroded, 160);
        assertFigures(
                member(located, loss, "plates: [{id: bottom, thicknessMm: 23}]"),
                "steel.tension",
                1000 * 500 / NET,
                160);
    }

    @Test
    void aSectionThatHasRustedAwayFails() {
        String web = "{id: web, thicknessMm: 0}";

        assertThat(check(member(girder(LOADS), "plates: [" + web + "]"), "steel.shear m")
                        .verdict())
                .isEqualTo(Verdict.FAIL);
        assertThat(member(
                                girder(LOADS),
                                "plates: [" + web + ", {id: top, thicknessMm: 0}, {id: bottom, thicknessMm: 0}]")
                        .verdict())
                .isEqualTo(ReportVerdict.FAIL);
    }

    @Test
    void bucklingIsNeverTakenForGranted() {
        assertNotAssessed(member(GIRDER.formatted("open", LOADS)), "steel.stability", "DIN 4114");
        assertFigures(member(GIRDER.formatted("verified", LOADS)), "steel.compression", 1000 * 500 / GROSS, 140);

        Report thinned = member(GIRDER.formatted("verified", LOADS), "plates: [{id: web, thicknessMm: 9}]");

        assertNotAssessed(thinned, "steel.stability", "as built");
        assertThat(check(thinned, "member.beyond-method m").verdict()).isEqualTo(Verdict.FAIL);
    }

    @Test
    void aCrackFailsUntilItIsStatedToBeRepaired() {
        assertThat(member(girder(LOADS), "cracked: true", "notes: seen").governing())
                .isEqualTo("member.crack m");
        assertThat(member(girder(LOADS), "cracked: true", "cracked: false").verdict())
                .isEqualTo(ReportVerdict.PASS);
    }

    @Test
    void railAsksForTheFatigueCombination() {
        String railed = girder(LOADS + ", {action: rail, momentKNm: 200, shearKN: 100}");
        Report report = member("fatigue: {trafficShare: 0.5, allowedStressMPa: 100, allowedShearMPa: 60}, " + railed);

        assertNotAssessed(member(railed), "steel.fatigue", "allowedStressMPa");
        assertFigures(report, "steel.fatigue", (400 + 300 + 200) * 500 / NET, 100);
        assertFigures(report, "steel.fatigue-shear", 450_000 / 9600.0, 60);
    }

    @Test
    void rivetsFillTheirHolesAndLostOnesCarryNothing() {
        String joint =
                "forces: [{action: permanent, shearKN: 900, normalKN: 100}], joint: {fastener: rivet-st36, count: 10, diameterMm: 20, shearPlanes: 2, plateMm: 14, material: St 37}";

        assertFigures(member(joint), "joint.shear", 900_000 / (20 * 346.36), 140);
        assertFigures(member(joint), "joint.bearing", 900_000 / (10 * 14 * 21.0), 320);
        assertFigures(member(joint), "joint.tension", 100_000 / (10 * 346.36), 48);
        assertFigures(member(joint, "lostFasteners: 1"), "joint.shear", 900_000 / (18 * 346.36), 140);
        assertFigures(
                member(joint, "plates: [{id: plate, thicknessMm: 12}]"),
                "joint.bearing",
                900_000 / (10 * 12 * 21.0),
                320);
        assertThat(member(joint, "lostFasteners: 12").verdict()).isEqualTo(ReportVerdict.FAIL);
    }

    @Test
    void aPullLoosensTheGripAndAReversalFindsNoShank() {
        String joint = "joint: {fastener: %s, count: 1, diameterMm: %s, plateMm: 20, material: St 37}, forces: [%s]";
        Report pulled = member(joint.formatted("friction-grip", 20, "{action: permanent, shearKN: 10, normalKN: 96}"));

        assertFigures(pulled, "joint.pull", 96, 0.6 * 160);
        assertFigures(pulled, "joint.grip", 10, 11.4);
        assertFigures(
                member(joint.formatted("friction-grip-fitted", 20, "{action: permanent, shearKN: 100}")),
                "joint.grip",
                100,
                105.6);
        assertFigures(
                member(joint.formatted(
                        "friction-grip-fitted",
                        20,
                        "{action: permanent}, {action: traffic, shearKN: 100}, {action: traffic, shearKN: -70}")),
                "joint.grip",
                70,
                57.1);
        assertNotAssessed(
                member(joint.formatted("friction-grip", 36, "{action: permanent, shearKN: 10}")),
                "joint.grip",
                "diameter");
    }

    @Test
    void bearingParts() {
        String pressed =
                "forces: [{action: permanent, normalKN: -1200}, {action: traffic, normalKN: -800}], bearingPart: ";
        Report cast = member(pressed + "{material: GG-14, areaMm2: 100000, sectionModulusCm3: 2000, leverMm: 50}");

        assertFigures(
                member(pressed + "{material: St 52, rolling: {radiusMm: 200, lengthMm: 600}}"), "part.hertz", 782, 850);
        assertFigures(member(pressed + "{material: C 35 N, pinAreaMm2: 10000}"), "part.pin", 200, 260);
        assertFigures(cast, "part.compression", 20, 100);
        assertFigures(cast, "part.bending", 50, 45);
    }

    @Test
    void slidingCountsNoTrafficThatHelpsAndTheBetterOfItsTwoRules() {
        String joint =
                "forces: [{action: permanent, normalKN: -1000}, {action: traffic, normalKN: -500}, {action: braking, shearKN: 300}], sliding: ";

        assertFigures(member(joint + "{contact: steel}"), "part.sliding", 450, 100);
        assertFigures(member(joint + "{contact: concrete, dowelsKN: 100}"), "part.sliding", 450, 500);
        assertFigures(member(joint + "{contact: concrete, dowelsKN: 400}"), "part.sliding", 450, 700);
    }

    @Test
    void brokenWiresRaiseARopesStress() {
        String rope = """
                fatigue: {trafficShare: 0.5}, forces: [{action: permanent, normalKN: 240}, {action: traffic, normalKN: 320}],
                rope: {kind: locked-coil, areaMm2: 1000, wires: 100, strengthMPa: %s, proofStrengthMPa: %s}""";

        assertFigures(member(rope.formatted(1500, 1100)), "rope.stress", 560, 630);
        assertFigures(member(rope.formatted(1500, 900)), "rope.stress", 560, 603);
        assertFigures(member(rope.formatted(1500, 1100)), "rope.fatigue", 400, 432.5);
        assertFigures(member(rope.formatted(1500, 1100), "brokenWires: 8"), "rope.fatigue", 400 / 0.92, 432.5);
        assertFigures(
                member(rope.formatted(1500, 1100), "brokenWires: 8", "wireLossPercent: 5"),
                "rope.stress",
                560 / 0.92 / 0.95,
                630);
        assertNotAssessed(member(rope.formatted(1770, 1400)), "rope.stress", "1600");
    }
}

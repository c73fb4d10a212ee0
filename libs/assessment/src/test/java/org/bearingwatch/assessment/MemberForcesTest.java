package org.bearingwatch.assessment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.bearingwatch.model.bridge.Bridge;
import org.bearingwatch.model.member.BeamPlace;
import org.bearingwatch.model.member.MemberAction;
import org.bearingwatch.model.member.SectionForce;
import org.bearingwatch.model.structure.Structure;
import org.bearingwatch.standards.Grade;
import org.bearingwatch.standards.din1072.LoadCase;
import org.junit.jupiter.api.Test;

class MemberForcesTest {
    private static List<List<SectionForce>> cut(String bridge, String place) {
        Facts facts = new Facts(Cases.parse(bridge, Bridge.class), Cases.NO_EVIDENCE);
        Structure structure = facts.bridge().structure();
        return BeamCut.at(new DeckModel(facts, structure), Cases.parse(place, BeamPlace.class)).stream()
                .map(cut -> cut.forces(structure.bridgeClass()))
                .toList();
    }

    private static double greatest(
            List<SectionForce> forces, MemberAction action, ToDoubleFunction<SectionForce> part) {
        return forces.stream()
                .filter(force -> force.action() == action)
                .mapToDouble(part)
                .max()
                .orElseThrow();
    }

    @Test
    void aSingleSpanAgreesWithItsInfluenceLinesByHand() {
        List<SectionForce> middle = cut(Cases.singleSpan(), "{atM: 15}").get(0);

        assertThat(greatest(middle, MemberAction.PERMANENT, SectionForce::momentKNm))
                .isEqualTo(110 * 30 * 30 / 8.0);
        // The line's area is 112.5 m², of which 40.5 lie under the vehicles; its axles stand on 6.75, 7.5 and 6.75.
        assertThat(greatest(middle, MemberAction.TRAFFIC, SectionForce::momentKNm))
                .isCloseTo(1.16 * (200 * 21 + 15 * 72) + 100 * 21 + 15 * 112.5 - 9 * 40.5, within(0.1));
        // For shear 3.75 m, of which 1.9125 under the vehicles; the axles stand on 0.5, 0.45 and 0.4.
        assertThat(greatest(middle, MemberAction.TRAFFIC, SectionForce::shearKN))
                .isCloseTo(1.16 * (200 * 1.35 + 15 * 1.8375) + 100 * 1.35 + 15 * 3.75 - 9 * 1.9125, within(0.1));
        assertThat(greatest(cut(Cases.singleSpan(), "{atM: 0}").get(0), MemberAction.TRAFFIC, SectionForce::shearKN))
                .isCloseTo(1322.3, within(0.1));
        assertThat(greatest(
                        cut(Cases.singleSpan(), "{atM: 30}").get(0), MemberAction.TRAFFIC, force -> -force.shearKN()))
                .isCloseTo(1322.3, within(0.1));
    }

    @Test
    void anEdgeGirderTakesTrafficByTheLeverRule() {
        List<SectionForce> girder = cut(Cases.singleSpan(), "{atM: 15, girdersM: [-4, 4], girderM: 4}")
                .get(0);
        // The lanes' middles lie 2.5 m right and 0.5 m left, and that of the last 2 m lies 3 m left.
        double expected = 6.5 / 8 * 1.16 * (200 * 21 + 15 * 72) + 3.5 / 8 * (100 * 21 + 9 * 72) + 1.0 / 8 * 6 * 112.5;

        assertThat(greatest(girder, MemberAction.PERMANENT, SectionForce::momentKNm))
                .isEqualTo(110 * 30 * 30 / 16.0);
        assertThat(greatest(girder, MemberAction.TRAFFIC, SectionForce::momentKNm))
                .isCloseTo(expected, within(0.1));
    }

    @Test
    void overAnInnerSupportBothSidesCount() {
        String twoSpans = """
                {id: b, standard: din1072-1985, deck: steel, structure: {bridgeClass: 60/30, carriagewayWidthM: 8, depthM: 2, heightAboveGroundM: 5,
                 spans: [{lengthM: 20, deadLoadKNPerM: 80, bendingStiffnessMNm2: 10000}, {lengthM: 20, deadLoadKNPerM: 80, bendingStiffnessMNm2: 10000}],
                 supports: [{axis: A}, {axis: B, settlementMm: 10}, {axis: C}]}}""";
        List<List<SectionForce>> sides = cut(twoSpans, "{atM: 20}");

        assertThat(sides)
                .extracting(side -> side.get(0))
                .containsExactly(
                        new SectionForce(MemberAction.PERMANENT, 0, -4000, -1000),
                        new SectionForce(MemberAction.PERMANENT, 0, -4000, 1000));
        // 3 EI Δ / l², and 1.5 EI α ΔT / h.
        assertThat(greatest(sides.get(0), MemberAction.SETTLEMENT, SectionForce::momentKNm))
                .isEqualTo(750);
        assertThat(greatest(sides.get(0), MemberAction.GRADIENT, SectionForce::momentKNm))
                .isEqualTo(900);
    }

    @Test
    void theReportNamesTheClassThatAWeakMemberStillCarries() {
        // W = 100 · 1950² / 6 = 63.4 · 10⁶ mm³ bears 15,210 kNm, which leaves 2,835 for traffic. By hand, class 12/12
        // needs
        // 1.16 · (840 + 12 · 72) + 840 + 1,323 = 4,140, and 3/3 needs 1.16 · (210 + 9 · 72) + 210 + 882 = 2,087 kNm.
        String member =
                "members: [{id: m, fromBeam: {atM: 15}, steel: {material: St 52, buckling: held, plates: [{id: web, kind: web, widthMm: 1950, thicknessMm: %s}]}}]";
        Function<Integer, String> carried =
                thickness -> Cases.assess(Cases.singleSpan() + member.formatted(thickness)).tables().stream()
                        .filter(table -> table.title().en().startsWith("Highest class that each member"))
                        .findFirst()
                        .orElseThrow()
                        .rows()
                        .get(0)
                        .get(1)
                        .en();

        assertThat(carried.apply(150)).isEqualTo("60/30");
        assertThat(carried.apply(100)).isIn("9/9", "6/6", "3/3");
        assertThat(carried.apply(80)).isEqualTo("none");
    }

    @Test
    void aPartTakesTheForcesOfItsBearingUnlessTheyAreEntered() {
        String bridge = """
                {id: b, standard: din1072-1985, deck: steel,
                 bearings: [{id: A, axis: A, type: fixed, design: {forces: [
                   {action: permanent, verticalKN: {min: 1200, max: 1200}}, {action: traffic, verticalKN: {min: -100, max: 800}},
                   {action: braking, alongKN: 30, acrossKN: 40}]}}],
                 members: [{id: m, fromBearing: A, %s}]}""";

        Cases.assertFigures(
                Cases.members(
                        bridge.formatted("bearingPart: {material: St 52, rolling: {radiusMm: 200, lengthMm: 600}}")),
                "part.hertz",
                782,
                850);
        Cases.assertFigures(Cases.members(bridge.formatted("sliding: {contact: steel}")), "part.sliding", 75, 110);
        Cases.assertFigures(
                Cases.members(bridge.formatted("sliding: {contact: steel}, forces: [{action: braking, shearKN: 80}]")),
                "part.sliding",
                120,
                110);
    }

    @Test
    void theCornersHoldTheWorstOfAllArrangements() {
        Random random = new Random(7);
        List<MemberAction> actions =
                List.of(MemberAction.PERMANENT, MemberAction.TRAFFIC, MemberAction.SETTLEMENT, MemberAction.SHRINKAGE);
        for (int round = 0; round < 200; round++) {
            List<SectionForce> forces = new ArrayList<>();
            List<double[]> sums = List.of(new double[2]);
            for (MemberAction action : actions) {
                List<SectionForce> choice = Stream.generate(
                                () -> new SectionForce(action, 0, random.nextInt(9) - 4, random.nextInt(9) - 4))
                        .limit(3)
                        .toList();
                forces.addAll(choice);
                List<double[]> without = action == MemberAction.PERMANENT ? List.of() : sums;
                sums = Stream.concat(
                                without.stream(),
                                sums.stream()
                                        .flatMap(sum -> choice.stream().map(force ->
                                                new double[] {sum[0] + force.momentKNm(), sum[1] + force.shearKN()})))
                        .toList();
            }
            double stretch = 0.1 + 5 * random.nextDouble();

            assertThat(new MemberForces(List.of(forces), Grade.A, null)
                            .corners(MemberCase.of(LoadCase.H), SectionForce::momentKNm, SectionForce::shearKN)
                            .mapToDouble(corner -> Math.hypot(corner.moment(), stretch * corner.shear()))
                            .max())
                    .isEqualTo(sums.stream()
                            .mapToDouble(sum -> Math.hypot(sum[0], stretch * sum[1]))
                            .max());
        }
    }
}

package org.bearingwatch.standards.b88;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.function.Function;
import org.bearingwatch.model.member.Barrier;
import org.bearingwatch.model.member.BarrierClass;
import org.bearingwatch.model.member.BarrierRules;
import org.bearingwatch.model.member.CantileverShape;
import org.bearingwatch.model.member.CrashTest;
import org.bearingwatch.model.member.Post;
import org.bearingwatch.model.member.PostBolts;
import org.bearingwatch.model.member.PostProfile;
import org.bearingwatch.model.member.RootForces;
import org.bearingwatch.model.member.SpreadMethod;
import org.bearingwatch.model.structure.BridgeClass;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The report's printed values, and hand calculations where it prints none. */
class BastB88Test {
    private static final CrashTest SYSTEM_B = new CrashTest(126, 277, 193, 272, 5.96);

    /** Table 11. */
    private static final CantileverShape MODEL =
            new CantileverShape(3.5, 200, 2.0, 0.35, 160, 100, 0.5, 0.41, 1.0, null);

    private static Barrier barrier(BarrierRules rules, double heightM, @Nullable BarrierClass loadClass) {
        return new Barrier(rules, heightM, loadClass, null, null, null, null, false, null, null);
    }

    private static HandCantilever model(BarrierRules rules, @Nullable BarrierClass loadClass) {
        return new HandCantilever(MODEL, 550, BarrierLoad.of(barrier(rules, 0.76, loadClass)));
    }

    @ParameterizedTest
    @CsvSource({
        "DIN_FB_2003, 0.76, , 100, 0.66, 120",
        "DIN_FB_2003, 1.56, , 100, 1.0, 120",
        "DIN_FB_2009, 0.76, B, 200, 1.0, 180",
        "DIN_FB_2009, 1.56, C, 400, 1.46, 180",
        "EN_1991_2, 0.76, A, 100, 0.66, 180",
        "EN_1991_2, 1.56, D, 600, 1.0, 180"
    })
    void eachStandardHasItsOwnHeight(
            BarrierRules rules,
            double topM,
            @Nullable BarrierClass loadClass,
            double horizontalKN,
            double heightM,
            double verticalKN) {
        BarrierLoad load = BarrierLoad.of(barrier(rules, topM, loadClass));

        assertThat(load.horizontalKN()).isEqualTo(horizontalKN);
        assertThat(load.heightM()).isCloseTo(heightM, within(1e-9));
        assertThat(load.verticalKN()).isCloseTo(verticalKN, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({
        "CLASS_60_30, false, 0.76, 100, 0.71",
        "CLASS_60_30, true, 1.56, 50, 1.2",
        "CLASS_30_30, false, 1.0, 50, 0.95",
        "CLASS_30_30, true, 1.0, 25, 0.95"
    })
    void din1072GoesByBridgeClass(
            BridgeClass bridgeClass, boolean behind, double topM, double horizontalKN, double heightM) {
        BarrierLoad load = BarrierLoad.of(
                new Barrier(BarrierRules.DIN_1072, topM, null, null, null, null, bridgeClass, behind, 30.0, null));

        assertThat(load.horizontalKN()).isEqualTo(horizontalKN);
        assertThat(load.heightM()).isCloseTo(heightM, within(1e-9));
        assertThat(load.verticalKN()).isEqualTo(30);
    }

    @Test
    void systemBIsOfClassB() {
        Classification found = Classification.of(SYSTEM_B);

        assertThat(found.horizontalKN()).isCloseTo(171.2, within(0.05));
        assertThat(found.loadClass()).contains(BarrierClass.B);
        assertThat(found.verticalKN()).isCloseTo(116.3, within(0.051));
        assertThat(found.verticalFactor()).isEqualTo(1);
    }

    @Test
    void aClassIncludesItsUpperLimitAndThereIsNoneAboveD() {
        assertThat(new Classification(200, 0).loadClass()).contains(BarrierClass.B);
        assertThat(new Classification(201, 0).loadClass()).contains(BarrierClass.C);
        assertThat(new Classification(601, 0).loadClass()).isEmpty();
    }

    @Test
    void onlyTheFachberichtRaisesTheVerticalLoad() {
        CrashTest heavy = new CrashTest(126, 277, 648, 500, 5.96);
        Function<BarrierRules, BarrierLoad> load =
                rules -> BarrierLoad.of(new Barrier(rules, 1, null, null, heavy, null, null, false, null, null));

        assertThat(load.apply(BarrierRules.DIN_FB_2009).verticalKN()).isCloseTo(324, within(1e-9));
        assertThat(load.apply(BarrierRules.EN_1991_2).verticalKN()).isCloseTo(180, within(1e-9));
    }

    /** The normal force is printed in §4.2.5. Moment and shear are in a missing figure, and were worked by hand. */
    @ParameterizedTest
    @CsvSource({"DEGREES_45, 190.84, 81.28", "DAFSTB, 214.59, 196.04", "BAST, 190.84, 94.14", "ROMBACH, 182.87, 96.64"})
    void theModelCantileverByHand(SpreadMethod method, double moment, double shear) {
        RootForces forces = model(BarrierRules.DIN_FB_2009, BarrierClass.B).forces(method);

        assertThat(forces.normalKNPerM()).isCloseTo(20.41, within(0.005));
        assertThat(forces.momentKNmPerM()).isCloseTo(moment, within(0.01));
        assertThat(forces.shearKNPerM()).isCloseTo(shear, within(0.01));
    }

    @ParameterizedTest
    @CsvSource({
        "DIN_FB_2003, , 163.6, 88.6, 23.2, 6.9",
        "DIN_FB_2009, A, 198.7, 108.7, 23.9, 8.3",
        "DIN_FB_2009, B, 219.9, 108.4, 45.8, 9.4",
        "DIN_FB_2009, C, 262.4, 107.9, 89.6, 11.6",
        "DIN_FB_2009, D, 304.9, 107.4, 133.4, 13.8"
    })
    void table13GivesTable16AndLiesWithinTheEnvelope(
            BarrierRules rules,
            @Nullable BarrierClass loadClass,
            double moment,
            double shear,
            double normal,
            double bars) {
        SlabStrip.Design design = new SlabStrip(550, 505, 35, 500).design(new RootForces(moment, shear, normal));
        RootForces envelope = model(rules, loadClass).forces(SpreadMethod.ENVELOPE);

        assertThat(design.areaCm2PerM()).isCloseTo(bars, within(0.05));
        assertThat(envelope.momentKNmPerM()).isBetween(moment, 1.05 * moment);
        assertThat(envelope.normalKNPerM()).isBetween(normal, 1.1 * normal);
        assertThat(envelope.shearKNPerM()).isGreaterThan(shear);
        assertThat(model(rules, loadClass).forces(SpreadMethod.DEGREES_45).shearKNPerM())
                .isLessThan(shear);
    }

    @Test
    void atDambachTheConcreteReachesItsStrainFirst() {
        SlabStrip.Design design = new SlabStrip(450, 382, 30, 500).design(new RootForces(319.9, 178.6, 74.2));

        assertThat(design.strains().concretePermille()).isEqualTo(3.5);
        assertThat(design.strains().steelPermille()).isLessThan(25);
        assertThat(design.areaCm2PerM()).isCloseTo(18.63, within(0.005));
    }

    @Test
    void aDeepCompressionZoneLeavesTheSteelBelowYield() {
        // At x = 0.7 d: ω = 0.5667, μ = 0.4017 and ε_s = 1.5 mm/m; f_cd is 17 N/mm².
        SlabStrip strip = new SlabStrip(250, 200, 26, 500);

        assertThat(strip.design(new RootForces(273.13, 1, 0)).areaCm2PerM()).isCloseTo(64.22, withinPercentage(0.1));
        assertThat(strip.design(new RootForces(330, 1, 0)).areaCm2PerM()).isInfinite();
    }

    @Test
    void heavyBarsRaiseTheShearResistanceAboveItsMinimum() {
        // κ = 2 and ρ counts up to 2 %: 0.15 / 1.3 · 2 · ∛(2 · 32) · 180 mm.
        assertThat(new SlabStrip(220, 180, 32, 500).shear(50, 0).resistanceKNPerM())
                .isCloseTo(166.15, within(0.01));
    }

    @Test
    void thePostOfSystemE() {
        PostForces post = PostForces.of(new Post(1.33, null, null, new PostProfile(1.14 * 106, 106 * 5, 360), null));

        assertThat(post.momentKNm()).isCloseTo(43.5, within(0.05));
        assertThat(post.shearKN()).isCloseTo(110.16, within(0.005));
        // The lever comes from Table 18's other column.
        assertThat(post.boltsKN(new PostBolts(3, 157, 59_800.0 / 471))).isCloseTo(342.65, withinPercentage(0.1));
    }

    @ParameterizedTest
    @CsvSource({"4, 2.54, 0, 0.2775", "5, 1.03, 0, 0.096", "0.5, 10, 0, 1", "4, 2.54, 60000, 0.1477"})
    void theEffectiveWidth(double spacingM, double lengthM, double stiffenersMm2, double beta) {
        assertThat(EffectiveWidth.of(spacingM, lengthM, 10, stiffenersMm2).beta())
                .isCloseTo(beta, withinPercentage(0.25));
    }
}

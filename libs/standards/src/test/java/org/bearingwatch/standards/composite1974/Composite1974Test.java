package org.bearingwatch.standards.composite1974;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.bearingwatch.model.member.ConcreteGrade;
import org.bearingwatch.model.member.Plate;
import org.bearingwatch.model.member.PlateKind;
import org.bearingwatch.model.member.SteelGrade;
import org.bearingwatch.model.member.Studs;
import org.bearingwatch.standards.din1073.PlatedSection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class Composite1974Test {
    /** 300 cm², with its centroid 600 mm under the slab. */
    private static final PlatedSection GIRDER = PlatedSection.of(
            List.of(
                    new Plate("top", PlateKind.FLANGE, 368, 25, null, 1, 0),
                    new Plate("web", PlateKind.WEB, 1150, 11_600.0 / 1150, null, 1, 0),
                    new Plate("bottom", PlateKind.FLANGE, 368, 25, null, 1, 0)),
            Map.of());

    @Test
    void thePlasticMomentWithItsAxisInTheSlab() {
        SlabOnGirder.Plastic plastic = new SlabOnGirder(GIRDER, 3000, 250, 0)
                .plastic(SteelGrade.ST_52.yieldMPa(), Composite1974.designStrength(ConcreteGrade.BN_350));

        assertThat(plastic.axisMm()).isCloseTo(171.4, within(0.05));
        assertThat(plastic.momentKNm()).isCloseTo(8254, within(0.5));
        assertThat(plastic.axisInWeb()).isFalse();
    }

    @Test
    void theAxisSinksIntoTheFlangeAndThenTheWeb() {
        // D_b = 21 · 1500 · 250 = 7875 kN, which leaves (10800 − 7875) / 2 = 1462.5 kN for 11.04 mm of the flange.
        SlabOnGirder.Plastic inFlange = new SlabOnGirder(GIRDER, 1500, 250, 0).plastic(360, 21);

        assertThat(inFlange.axisMm()).isCloseTo(261.04, within(0.01));
        assertThat(inFlange.momentKNm()).isCloseTo(10_800 * 0.725 - 2 * 1462.5 * (0.125 + 0.00552), within(0.1));
        assertThat(inFlange.axisInWeb()).isFalse();
        assertThat(new SlabOnGirder(GIRDER, 700, 250, 0).plastic(360, 21).axisInWeb())
                .isTrue();
    }

    @Test
    void aStudOf22Millimetres() {
        double stud = Composite1974.stud(
                new Studs(1, 22, 150, null, 125, null, false),
                ConcreteGrade.BN_350,
                Composite1974.modulus(ConcreteGrade.BN_350, null));

        assertThat(Composite1974.modulus(ConcreteGrade.BN_350, null)).isEqualTo(34_000);
        assertThat(stud).isCloseTo(93.2, within(0.05));
        assertThat(stud * Composite1974.ON_BRIDGES).isCloseTo(62.1, within(0.05));
    }

    @ParameterizedTest
    @CsvSource({"60, 0.85", "72, 0.925", "84, 1.0", "200, 1.0"})
    void aShortStudInWeakConcrete(double height, double alpha) {
        assertThat(Composite1974.stud(new Studs(1, 20, height, null, 125, null, false), ConcreteGrade.BN_250, 16_000))
                .isCloseTo(alpha * 0.25 * 400 * Math.sqrt(25 * 16_000) / 1000, within(1e-9));
    }

    @Test
    void theShearFlowIsThatOfTheTransformedSection() {
        double slab = 3000.0 * 250 * 34 / 210;
        double fromSlab = 725 * 30_000 / (30_000 + slab);
        double inertia = GIRDER.inertiaMm4()
                + slab * 250 * 250 / 12
                + slab * fromSlab * fromSlab
                + 30_000 * Math.pow(725 - fromSlab, 2);

        assertThat(new SlabOnGirder(GIRDER, 3000, 250, 0).shearFlowPerM(34_000))
                .isCloseTo(1000 * slab * fromSlab / inertia, within(1e-9));
    }
}

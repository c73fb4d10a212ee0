package org.bearingwatch.standards.din4227;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.bearingwatch.model.member.ConcreteLayer;
import org.junit.jupiter.api.Test;

class Din4227Test {
    private static BondedSection rectangle(double heightMm, BondedSection.Steel steel) {
        return new BondedSection(List.of(new ConcreteLayer(1000, heightMm, true)), List.of(steel), 35_000);
    }

    @Test
    void theLargestBarOfEquation8() {
        assertThat(Din4227.largestBar(Din4227.bondFactor(3, true), 1.0, 250)).isCloseTo(16, within(1e-9));
    }

    @Test
    void aCrackedRectangleAgreesWithTheTextbookEitherWayUp() {
        BondedSection section = rectangle(600, new BondedSection.Steel(3000, 550, 210_000, 420, 0));
        double axis = 18 * (Math.sqrt(1 + 2 * 550 / 18.0) - 1);
        double stress = 300e6 / (3000 * (550 - axis / 3));

        assertThat(section.cracked(0, 300).axisMm()).isCloseTo(axis, within(1e-6));
        assertThat(210_000 * section.cracked(0, 300).at(550)).isCloseTo(stress, within(1e-6));
        assertThat(210_000 * section.turned().cracked(0, -300).at(50)).isCloseTo(stress, within(1e-6));
    }

    @Test
    void aSectionPressedInItsMiddleDoesNotCrack() {
        BondedSection.Strain strain = rectangle(600, new BondedSection.Steel(3000, 300, 210_000, 420, 0))
                .cracked(-6180, 0);

        assertThat(35_000 * strain.at(0)).isCloseTo(-10, within(1e-6));
        assertThat(35_000 * strain.at(600)).isCloseTo(-10, within(1e-6));
    }

    @Test
    void theUltimateMomentAgreesWithTheTabulatedStressBlock() {
        // At 3.5 ‰ the block is 17/21 full, and its force lies 99/238 of its height from the edge.
        double axisM = 9000 / (17.0 / 21 * 27_000);
        BondedSection.Ultimate state = rectangle(1000, new BondedSection.Steel(6000, 900, 195_000, 1500, 6000))
                .ultimate(0, 27)
                .orElseThrow();

        assertThat(state.momentKNm()).isCloseTo(9000 * (0.9 - 99.0 / 238 * axisM), within(0.5));
    }

    @Test
    void withLittleSteelItsStrainGoverns() {
        // At 2 ‰ against 5 ‰ the axis lies at 2/7 of 700 mm; the parabola is 2/3 full, with its force at 3/8.
        double force = 2.0 / 3 * 21 * 200;
        BondedSection.Ultimate state = rectangle(800, new BondedSection.Steel(1000 * force / 420, 700, 210_000, 420, 0))
                .ultimate(0, 21)
                .orElseThrow();

        assertThat(state.strain().top()).isCloseTo(-0.002, within(1e-6));
        assertThat(state.momentKNm()).isCloseTo(force * (0.7 - 0.075), within(0.1));
    }
}

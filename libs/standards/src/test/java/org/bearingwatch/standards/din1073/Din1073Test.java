package org.bearingwatch.standards.din1073;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.bearingwatch.model.member.BearingSteel;
import org.bearingwatch.model.member.Fastener;
import org.bearingwatch.model.member.Rolling;
import org.bearingwatch.model.member.RopeKind;
import org.bearingwatch.model.member.SteelGrade;
import org.bearingwatch.model.member.SteelJoint;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class Din1073Test {
    /** Tables 9 and 10. Table 9 prints 363.0 at 0.5, where its own formula gives 362.3. */
    @ParameterizedTest
    @CsvSource({
        "LOCKED_COIL, 1500, 0.0, 200.0", "LOCKED_COIL, 1500, 0.3, 273.5", "LOCKED_COIL, 1500, 0.5, 362.3",
        "LOCKED_COIL, 1500, 0.6, 432.5", "LOCKED_COIL, 1200, 0.7, 504", "LOCKED_COIL, 1600, 1.0, 672",
        "PARALLEL_WIRES, 1500, 0.1, 274.6", "PARALLEL_WIRES, 1500, 0.7, 669.3", "PARALLEL_WIRES, 1400, 0.7, 630"
    })
    void ropesInFatigue(RopeKind kind, double strength, double ratio, double printed) {
        assertThat(Ropes.allowedInFatigue(kind, strength, ratio)).isCloseTo(printed, within(0.06));
    }

    @Test
    void aRollerOfTable8() {
        assertThat(BearingParts.pressure(new Rolling(200, null, 600.0, 1), BearingSteel.ST_52, 2000))
                .isCloseTo(782, within(0.5));
        assertThat(BearingParts.hertz(BearingSteel.ST_52, 2, StressCase.H)).isEqualTo(850);
        assertThat(BearingParts.hertz(BearingSteel.ST_52, 3, StressCase.HZ)).isEqualTo(1000);
    }

    @Test
    void aBallInAHollowAgreesWithHertzOwnFormula() {
        // p = (6 F E*² / (π³ R²))^(1/3), with E* = E / (2 (1 − 0.3²)) and 1 / R = 1 / 400 − 1 / 500.
        double expected = Math.cbrt(6 * 1e6 * Math.pow(210_000 / 1.82, 2) / (Math.pow(Math.PI, 3) * 2000 * 2000));
        assertThat(BearingParts.pressure(new Rolling(400, 500.0, null, 1), BearingSteel.ST_52, 1000))
                .isCloseTo(expected, within(1.0));
    }

    /** Table 7, which rounds to half a kilonewton. */
    @ParameterizedTest
    @CsvSource({
        "12, false, H, 18.0, 36.5",
        "16, false, HZ, 40.0, 76.5",
        "20, true, H, 63.0, 111.5",
        "22, true, HZ, 83.5, 150.0",
        "24, false, H, 78.5, 147.0",
        "27, true, HZ, 127.5, 226.0",
        "30, false, HZ, 140.0, 261.0"
    })
    void frictionGripBolts(double diameter, boolean blasted, StressCase loads, double plain, double fitted) {
        SteelJoint joint =
                new SteelJoint(Fastener.FRICTION_GRIP_FITTED, 1, diameter, null, 1, 10, SteelGrade.ST_52, blasted);
        double grip = Fasteners.grip(joint, Fasteners.preload(diameter).orElseThrow(), loads);

        assertThat(grip).isCloseTo(plain, within(0.3));
        assertThat(grip + Fasteners.shankShare(joint, loads)).isCloseTo(fitted, within(0.5));
    }

    /** ISO 898-1. */
    @ParameterizedTest
    @CsvSource({"12, 84.3", "20, 245", "30, 561"})
    void stressAreas(double diameter, double area) {
        SteelJoint joint = new SteelJoint(Fastener.BLACK_4_6, 1, diameter, null, 1, 10, SteelGrade.ST_37, false);
        assertThat(Fasteners.tensionArea(joint).orElseThrow()).isCloseTo(area, within(0.5));
    }
}

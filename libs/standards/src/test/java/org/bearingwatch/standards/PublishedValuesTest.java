package org.bearingwatch.standards;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.DoubleStream;
import org.bearingwatch.model.Range;
import org.bearingwatch.model.structure.BridgeClass;
import org.bearingwatch.model.structure.Connection;
import org.bearingwatch.model.structure.Elastomer;
import org.bearingwatch.standards.din1072.OtherLoads;
import org.bearingwatch.standards.din1072.RoadLoads;
import org.bearingwatch.standards.en1337.LaminatedPad;
import org.bearingwatch.standards.handbook.Joints;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Closed forms and published examples. */
class PublishedValuesTest {
    private static Connection.Bolts bolts(String grade, boolean threadInJoint) {
        return new Connection.Bolts(4, 20, grade, threadInJoint, 10.0, 360.0, 44.0, null);
    }

    @ParameterizedTest
    @CsvSource({"30, 300", "100, 502.5", "300, 900"})
    void brakingOfClass6030(double lengthM, double kN) {
        assertThat(RoadLoads.of(BridgeClass.CLASS_60_30).orElseThrow().brakingKN(lengthM))
                .isEqualTo(kN);
    }

    @ParameterizedTest
    @CsvSource({
        "CLASS_60_30, 600, 100",
        "CLASS_30_30, 300, 50",
        "CLASS_16_16, 160, 50",
        "CLASS_12_12, 120, 40",
        "CLASS_9_9, 90, 30",
        "CLASS_6_6, 60, 20",
        "CLASS_3_3, 30, 10"
    })
    void aClassIsNamedForItsVehicleInTonnesAndHitsTheKerbAsTable5Says(
            BridgeClass bridgeClass, double vehicleKN, double kerbKN) {
        RoadLoads loads = RoadLoads.of(bridgeClass).orElseThrow();
        assertThat(loads.main().totalKN()).isEqualTo(vehicleKN);
        assertThat(loads.kerbImpactKN()).isEqualTo(kerbKN);
    }

    @Test
    void impactFactorAndFootbridgeLoad() {
        assertThat(RoadLoads.impactFactor(30)).isCloseTo(1.16, within(1e-12));
        assertThat(RoadLoads.impactFactor(60)).isEqualTo(1);
        assertThat(RoadLoads.impactLength(20, List.of(20.0, 40.0, 30.0))).isEqualTo(20);
        assertThat(RoadLoads.impactLength(40, List.of(20.0, 40.0, 30.0))).isEqualTo(30);
        assertThat(DoubleStream.of(8, 20, 50).map(RoadLoads::footbridgeLoad)).containsExactly(5.0, 4.5, 4.0);
    }

    @ParameterizedTest
    @CsvSource({"20, 1.75, 1.45, 0.9", "20.1, 2.1, 1.75, 1.1", "100, 2.5, 2.05, 1.25"})
    void windOfTable4(double heightM, double bare, double withBarrier, double withTraffic) {
        assertThat(OtherLoads.windPressure(heightM, false, false)).isEqualTo(bare);
        assertThat(OtherLoads.windPressure(heightM, false, true)).isEqualTo(withBarrier);
        assertThat(OtherLoads.windPressure(heightM, true, false)).isEqualTo(withTraffic);
    }

    @Test
    void aMakersElastomericBearing() {
        LaminatedPad pad = new LaminatedPad(new Elastomer(540, 490, 11, 0.9, true, false), 146, 141.8, 33.5);
        assertThat(pad.reducedAreaMm2()).isCloseTo(177_028, within(1.0));
        assertThat(pad.shapeFactor()).isCloseTo(11.68, within(0.005));
        assertThat(pad.compressionStrain(2746.8)).isCloseTo(2.21, within(0.005));
        assertThat(pad.shearStrain()).isCloseTo(0.998, within(0.0005));
        assertThat(pad.slipResistanceKN(1226.3)).isCloseTo(281.95, within(0.01));
    }

    @Test
    void anM20Bolt() {
        assertThat(Joints.boltShear(bolts("10.9", true))).isCloseTo(98.0, within(1e-9));
        assertThat(Joints.boltTension(bolts("10.9", true))).isCloseTo(176.4, within(1e-9));
        // 0.6 × 800 × 314.16 / 1.25
        assertThat(Joints.boltShear(bolts("8.8", false))).isCloseTo(120.64, within(0.01));
        // 2.5 × (44 / 66) × 360 × 20 × 10 / 1.25: the plate is weaker than the bolt
        assertThat(Joints.holeBearing(bolts("10.9", true), 10, 44)).isCloseTo(96, within(1e-9));
    }

    @Test
    void anEccentricPlateOnAPlinth() {
        Connection.Plinth plinth = new Connection.Plinth(900, 900);
        Joints.Areas square = Joints.areas(new Connection.Plate(500, 500.0), plinth, 50, 0);
        assertThat(Joints.concreteResistance(square, 35)).isCloseTo(8854, within(0.5));

        // α_L = 1 − 0.75 π · 50 / 500 = 0.7644; d_B = 1,015.5 mm, so α_B = 0.8840
        Joints.Areas round = Joints.areas(new Connection.Plate(500, null), plinth, 30, 40);
        assertThat(round.plateMm2()).isCloseTo(0.7644 * 196_350, within(20.0));
        assertThat(round.plinthMm2()).isCloseTo(0.8840 * 810_000, within(50.0));

        // 3.3 × 100 × 100 × 35 / 1.5
        assertThat(Joints.concreteResistance(Joints.areas(new Connection.Plate(100, 100.0), plinth, 0, 0), 35))
                .isCloseTo(770, within(1e-6));
    }

    @Test
    void studsOfTable45AndWeldThroats() {
        assertThat(Joints.studShear(new Connection.Studs(4, 22.22, 120, true), 35))
                .hasValue(121.5);
        assertThat(Joints.studShear(new Connection.Studs(4, 19.05, 120, true), 30))
                .hasValue(73);
        assertThat(Joints.studShear(new Connection.Studs(4, 22.22, 100, true), 35))
                .isEmpty();
        assertThat(Joints.weldThroatMm(new Connection.Weld(6, 100, 20, 49))).isEqualTo(new Range(6.5, 14));
    }
}

package org.bearingwatch.formats.bridge;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.time.LocalDate;
import org.bearingwatch.formats.document.DocumentException;
import org.bearingwatch.formats.inspection.InspectionFile;
import org.bearingwatch.model.Json;
import org.bearingwatch.model.bridge.Bridge;
import org.bearingwatch.model.member.SteelGrade;
import org.bearingwatch.testkit.Schemas;
import org.bearingwatch.testkit.TestEnvironment;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MemberFileTest {
    private static final String EXAMPLE = example();

    private static String example() {
        try {
            return Files.readString(TestEnvironment.root().resolve("examples/members.yaml"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Bridge changed(String from, String to) throws DocumentException {
        assertThat(EXAMPLE).contains(from);
        return BridgeFile.parse("members.yaml", EXAMPLE.replace(from, to).getBytes(UTF_8));
    }

    @Test
    void theExampleIsStoredAndWrittenWithoutLoss() throws Exception {
        Bridge bridge = changed("", "");

        assertThat(Schemas.violations("bridge", Json.mapper().writeValueAsString(bridge)))
                .isEmpty();
        assertThat(BridgeFile.parse("written", BridgeFile.yaml(bridge).getBytes(UTF_8)))
                .isEqualTo(bridge);
    }

    @ParameterizedTest
    @CsvSource({
        "St 52, St52",
        "St 52, ST 52-3",
        "St 52, WT St 52-3",
        "St 52, St 52.3 N",
        "Bn 350, bn350",
        "B 45, B45",
        "GS-52, GS 52",
        "BSt 420 S, BSt 420"
    })
    void aMaterialIsFoundHoweverItIsSpelled(String listed, String spelled) throws Exception {
        assertThat(changed(listed, spelled)).isEqualTo(changed("", ""));
    }

    @Test
    void newerAndOlderNamesHaveTheirOwnStrength() throws Exception {
        assertThat(changed("St 52", "S355J2+N").members().get(0).steel().material())
                .isEqualTo(SteelGrade.S355);
        assertThat(changed("St 52", "RSt 37-2").members().get(0).steel().material())
                .isEqualTo(SteelGrade.ST_37);
        assertThat(changed("B 45", "B 450")
                        .member("ramp-beam")
                        .orElseThrow()
                        .prestressed()
                        .concrete()
                        .cubeMPa())
                .isEqualTo(35);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            material: GS-52 | material: St 60 | members[2].bearingPart.material | is not one of
            id: splice | id: A1 | members[1].id | already used
            atM: 12 | atM: 61 | members[0].fromBeam.atM | above the length of all spans (60)
            girderM: -2.5 | girderM: -2 | members[0].fromBeam.girderM | one of girdersM
            holesMm: 50 | holesMm: 600 | members[0].steel.plates[2].holesMm | not below widthMm
            permanent, shearKN: 450 | rail, shearKN: 450 | members[1].forces | needs the action permanent
            shearKN: 780 | momentKNm: 780 | members[1].forces[1].momentKNm | no check of this joint takes it
            fromBearing: A1 | fromBearing: A3 | members[2].fromBearing | there is no bearing A3
            fromBearing: A1 | forces: [{action: permanent, normalKN: 900}] | members[2].forces | negative in compression
            fromBearing: B1 | fromBeam: {atM: 1} | members[3].fromBeam | not to sliding
            sliding: {contact: concrete, dowelsKN: 400} | allowedCrackWidthMm: 0.3 | members[3] | exactly one of
            depthMm: 1540 | depthMm: 1640 | members[6].prestressed.bars[1].depthMm | height of all layers (1600)
            forceKN: 1200 | forceKN: 4800 | members[6].prestressed.tendons[0].forceKN | areaMm2 × yieldMPa (2198)
            action: gradient | action: impact | members[6].forces[4].action | takes an impact
            """)
    void aMistakeIsNamed(String from, String to, String field, String cause) {
        assertThatThrownBy(() -> changed(from, to))
                .hasMessageContaining(field + ": ")
                .hasMessageContaining(cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {id: stai} | there is no member stai
            {id: girder-span, brokenWires: 2} | does not apply to member girder-span, which takes cracked
            {id: girder-span, plates: [{id: botom, thicknessMm: 9}]} | has no plate botom
            {id: stay}, {id: stay} | already used
            """)
    void aFindingThatNoCheckWouldReadIsRefused(String found, String cause) {
        String inspection = "{kind: main, date: 2025-05-03, inspector: crew, members: [%s]}".formatted(found);

        assertThatThrownBy(() -> InspectionFile.parse(
                        "visit.yaml", inspection.getBytes(UTF_8), changed("", ""), LocalDate.of(2025, 6, 1)))
                .hasMessageContaining("members[")
                .hasMessageContaining(cause);
    }
}

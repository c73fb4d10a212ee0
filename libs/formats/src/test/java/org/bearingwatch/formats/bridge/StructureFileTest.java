package org.bearingwatch.formats.bridge;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.bearingwatch.formats.document.DocumentException;
import org.bearingwatch.model.Json;
import org.bearingwatch.model.bridge.Bridge;
import org.bearingwatch.testkit.Schemas;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StructureFileTest {
    private static final String BRIDGE = """
            id: two-spans
            standard: din1072-1985
            deck: concrete
            inspections: {mainEveryYears: 6, lastMainOn: 3.5.2021}
            structure:
              bridgeClass: 60
              spans:
                - {lengthM: 20, deadLoadKNPerM: 150, bendingStiffnessMNm2: 9000}
                - {lengthM: 25, deadLoadKNPerM: 150, bendingStiffnessMNm2: 9500}
              supports: [{axis: A}, {axis: B}, {axis: C}]
              carriagewayWidthM: 8
              depthM: 1.5
              heightAboveGroundM: 7
            bearings:
              - {id: J, type: joint, expansionLengthM: 20}
              - {id: A1, axis: A, type: pot, expansionLengthM: 20, design: {offsetM: -2}}
              - {id: A2, axis: A, type: pot, expansionLengthM: 20, design: {offsetM: 2}}
              - {id: B, type: fixed}
              - id: C
                type: elastomeric
                expansionLengthM: 25
                elastomerThicknessMm: 48
                design:
                  resistance: {basis: service, verticalKN: 2000, verticalHzKN: 2300}
                  elastomer: {alongMm: 300, acrossMm: 400, layerMm: 8}
                  forces: [{action: permanent, verticalKN: {min: 900, max: 900}}, {action: braking, alongKN: 90}]
                  connections:
                    - {id: upper, contact: steel, bolts: {count: 4, diameterMm: 20, grade: 10.9}}
                    - {id: lower, contact: concrete, plate: {alongMm: 400}, plinth: {alongMm: 600, acrossMm: 500}}
            """;

    private static Bridge parse(String text) throws DocumentException {
        return BridgeFile.parse("bridge.yaml", text.getBytes(UTF_8));
    }

    @Test
    void labelsThatLookLikeNumbersStayTextAndTheStoredFormReadsBack() throws Exception {
        Bridge bridge = parse(BRIDGE);
        String stored = Json.mapper().writeValueAsString(bridge);

        assertThat(stored).contains("\"bridgeClass\":\"60\"", "\"grade\":\"10.9\"", "\"lastMainOn\":\"2021-05-03\"");
        assertThat(Schemas.violations("bridge", stored)).isEmpty();
        assertThat(parse(stored)).isEqualTo(bridge);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            lengthM: 20,            | lengthM: -20,         | 8  | structure.spans[0].lengthM | must be above 0
            bridgeClass: 60         | bridgeClass: 70       | 6  | structure.bridgeClass | is not one of 60/30, 60,
            , bendingStiffnessMNm2: 9500 | ''               | 9  | structure.spans[1].bendingStiffnessMNm2 | is required
            '- {lengthM: 25'        | '# {lengthM: 25'      | 10 | structure.supports | has 3 entries, and needs 2
            GroundM: 7              | GroundM: 101          | 13 | structure.heightAboveGroundM | at most 100
            id: B, type: fixed      | id: B, type: joint, expansionLengthM: 1 | 10 | structure.supports[1].axis | no bearing
            id: J, type: joint      | id: J, type: pot      | 15 | bearings[0].axis | J is not among structure.supports
            offsetM: 2              | offsetM: -2           | 17 | bearings[2].design.offsetM | bearing A1 (−2)
            offsetM: 2              | offsetM: right        | 17 | bearings[2].design.offsetM | must be a number
            basis: service          | basis: factored       | 24 | bearings[4].design.resistance.verticalHzKN | only where
            'basis: service,'       | ''                    | 24 | bearings[4].design.resistance.basis | is required
            elastomerThicknessMm: 48 | ''                   | 19 | bearings[4].elastomerThicknessMm | is required
            layerMm: 8              | layerMm: 49           | 25 | bearings[4].design.elastomer.layerMm | 49 is above
            action: permanent       | action: traffic       | 26 | bearings[4].design.forces | needs the action permanent
            action: braking         | action: permanent     | 26 | bearings[4].design.forces[1].action | already used
            diameterMm: 20          | diameterMm: 21        | 28 | bearings[4].design.connections[0].bolts.diameterMm | 12, 16
            grade: 10.9             | grade: 12.9           | 28 | bearings[4].design.connections[0].bolts.grade | 4.6, 5.6
            acrossMm: 500           | acrossMm: 399         | 29 | bearings[4].design.connections[1].plinth.acrossMm | (400)
            id: lower               | id: upper             | 29 | bearings[4].design.connections[1].id | line 28
            mainEveryYears: 6       | mainEveryYears: 3     | 4  | inspections.simpleAfterYears | is 3, and must be below
            """)
    void impossibleInputNamesItsFieldOnce(String good, String bad, int line, String field, String message) {
        assertThatThrownBy(() -> parse(BRIDGE.replace(good, bad)))
                .hasMessageStartingWith("bridge.yaml:" + line + ": " + field + ": ")
                .hasMessageContaining(message)
                .hasMessageNotContaining("\n");
    }

    @Test
    void anAxisCarriesOneSupport() {
        assertThatThrownBy(() -> parse(BRIDGE.replace("{axis: C}", "{axis: A}")))
                .hasMessageContaining("structure.supports[2].axis: A is already used");
    }
}

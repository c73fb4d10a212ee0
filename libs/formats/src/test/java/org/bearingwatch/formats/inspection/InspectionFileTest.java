package org.bearingwatch.formats.inspection;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import org.bearingwatch.formats.bridge.BridgeFile;
import org.bearingwatch.formats.document.DocumentException;
import org.bearingwatch.model.Json;
import org.bearingwatch.model.bridge.Bridge;
import org.bearingwatch.model.inspection.BearingInspection;
import org.bearingwatch.model.inspection.Damage;
import org.bearingwatch.model.inspection.Inspection;
import org.bearingwatch.model.inspection.InspectionKind;
import org.bearingwatch.testkit.Schemas;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InspectionFileTest {
    private static final LocalDate TODAY = LocalDate.of(2025, 5, 2);

    private static Inspection parse(String text) throws DocumentException {
        Bridge bridge = BridgeFile.parse("bridge", """
                {id: mill, standard: din1072-1985, deck: steel, bearings: [{id: 1.10, type: fixed}, {id: North, type: fixed}]}
                """.getBytes(UTF_8));
        return InspectionFile.parse("visit.yaml", text.getBytes(UTF_8), bridge, TODAY);
    }

    @ParameterizedTest
    @ValueSource(strings = {"2025-05-03", "03.05.2025", "3.5.2025"})
    void readsAVisitAndItsStoredForm(String tomorrow) throws Exception {
        Inspection inspection = parse("""
                kind: main
                date: %s
                time: 9:30
                inspector: Prüftrupp Süd
                bearings:
                  - id: 1.10
                    positionMm: -12.5
                    damage: [{description: Rust, stability: 0, trafficSafety: 1, durability: 4}]
                """.formatted(tomorrow));
        String stored = Json.mapper().writeValueAsString(inspection);

        BearingInspection bearing = new BearingInspection(
                "1.10", -12.5, null, null, null, false, 0, List.of(new Damage("Rust", 0, 1, 4)), null);
        assertThat(inspection)
                .isEqualTo(new Inspection(
                        "mill",
                        InspectionKind.MAIN,
                        LocalDate.of(2025, 5, 3),
                        LocalTime.of(9, 30),
                        "Prüftrupp Süd",
                        null,
                        List.of(bearing),
                        List.of(),
                        null));
        assertThat(Schemas.violations("inspection", stored)).isEmpty();
        assertThat(parse(stored)).isEqualTo(inspection);
    }

    @Test
    void namesTheSlipsThatYamlWouldBlameOnALaterLine() {
        assertThatThrownBy(() -> parse("kind: main\ndate:\u00a02025-05-01\ninspector: Crew\n"))
                .hasMessage("visit.yaml:2: a no-break space stands where only a plain one may");
        assertThatThrownBy(() -> parse("// exported\n{\n  \"kind\": \"main\"\n}"))
                .hasMessage("visit.yaml:1: a comment starts with # in YAML, and JSON has none");
    }

    @Test
    void namesEveryMistakeWithItsLine() {
        assertThatThrownBy(() -> parse("""
                bridge: other
                kind: main
                date: 2025-05-04
                time: 24:00
                bearings:
                  - id: north
                  - id: 1.10
                  - id: 1.10
                    damage: [{description: Rust, stability: 5, trafficSafety: 1.5}]
                """)).hasMessage("""
                visit.yaml:1: inspector: is required
                visit.yaml:1: bridge: is other, but this bridge is mill
                visit.yaml:3: date: 2025-05-04 is in the future
                visit.yaml:4: time: "24:00" is not a time of day: write it like 14:30
                visit.yaml:6: bearings[0].id: there is no bearing north; did you mean North?
                visit.yaml:8: bearings[2].id: 1.10 is already used on line 7
                visit.yaml:9: bearings[2].damage[0].stability: must be at most 4, not 5
                visit.yaml:9: bearings[2].damage[0].trafficSafety: must be a whole number, not 1.5
                visit.yaml:9: bearings[2].damage[0].durability: is required""");
    }

    @ParameterizedTest
    @ValueSource(strings = {"30.02.2025", "2025-02-30", "03.05.25", "05/03/2025", "0205-05-03"})
    void refusesADateThatIsImpossibleOrAmbiguous(String date) {
        assertThatThrownBy(() -> parse("kind: main\ninspector: Crew\ndate: " + date))
                .hasMessageStartingWith("visit.yaml:3: date: ");
    }
}

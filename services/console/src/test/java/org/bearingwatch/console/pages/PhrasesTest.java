package org.bearingwatch.console.pages;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.bearingwatch.console.English;
import org.bearingwatch.console.Examples;
import org.bearingwatch.console.state.Registered;
import org.bearingwatch.model.bridge.Deck;
import org.bearingwatch.model.bridge.Description;
import org.bearingwatch.model.bridge.Standard;
import org.bearingwatch.testkit.TestEnvironment;
import org.junit.jupiter.api.Test;

class PhrasesTest {
    private static final String BEARINGS = """
            bearings:
              - {id: F, type: fixed}
              - {id: E, type: elastomeric, expansionLengthM: 20.5, elastomerThicknessMm: 50, creepAndShrinkageMm: 3}
              - {id: P, type: pot, expansionLengthM: 20, diameterMm: 400, potSeal: brass, slidingMaterial: uhmwpe, transverseCapacityMm: {min: -20, max: 20}}
              - {id: Q, type: pot, expansionLengthM: 20, diameterMm: 400, rotationCapacityRad: 0.005, additionalMovementMm: {min: -2, max: 2}}
              - {id: S, type: sliding, expansionLengthM: 20, capacityMm: {min: -80, max: 80}}
            sensors:
              - {id: gap, measures: sliding-gap, bearing: S}
              - {id: t, measures: member-temperature, exposedSteel: true}
            """;

    @Test
    void everyLimitsWorkingIsGerman() {
        for (Standard standard : Standard.values()) {
            for (Deck deck : Deck.values()) {
                for (String options : List.of(
                        "", "setFromMeasurement: true\nfixedPointChanged: true\n", "underConstruction: true\n")) {
                    String file = "id: a\nstandard: %s\ndeck: %s\n%s%s"
                            .formatted(standard.label(), deck.label(), options, BEARINGS);

                    assertThat(LimitGroup.of(Registered.of(Description.unregistered(Examples.parse(file)))).stream()
                                    .flatMap(group -> group.lines().stream())
                                    .flatMap(line -> Stream.concat(
                                            Stream.of(line.name(), line.clause()), line.working().stream()))
                                    .flatMap(text -> English.in(text.de()).stream()))
                            .isEmpty();
                }
            }
        }
    }

    @Test
    void everyReasonForWhichAJobWaitsIsGerman() throws IOException {
        Pattern literal = Pattern.compile("\"(Waiting [^\"]+)\"");
        List<String> reasons = new ArrayList<>();
        try (Stream<Path> files = Files.walk(TestEnvironment.root().resolve("services/reassessment/src/main/java"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                literal.matcher(Files.readString(file)).results().forEach(found -> reasons.add(found.group(1)));
            }
        }

        assertThat(reasons)
                .isNotEmpty()
                .allMatch(reason -> Phrases.sentence(reason).de().startsWith("Wartet"));
    }

    @Test
    void numbersTakeACommaButClausesAndReasonsStayAsTheyAre() {
        assertThat(Phrases.working("PTFE: tested over 10,242 m").de()).isEqualTo("PTFE: geprüft über 10242 m");
        assertThat(Phrases.working(
                                "temperatures −20.5 / +30 °C (DIN 1072:1985 §4.1.2, Table 3, overridden: play of 1.5), set at +10.5 °C")
                        .de())
                .isEqualTo(
                        "Temperaturen −20,5 / +30 °C (DIN 1072:1985 §4.1.2, Tabelle 3, abweichend festgelegt: play of 1.5), eingestellt bei +10,5 °C");
    }
}

package org.bearingwatch.formats.bridge;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bearingwatch.formats.document.DocumentException;
import org.bearingwatch.formats.document.DocumentException.Problem;
import org.bearingwatch.model.Json;
import org.bearingwatch.model.Range;
import org.bearingwatch.model.bridge.Bearing;
import org.bearingwatch.model.bridge.Bridge;
import org.bearingwatch.model.bridge.Restart;
import org.bearingwatch.standards.limits.BridgeLimits;
import org.bearingwatch.testkit.TestEnvironment;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BridgeFileTest {
    private static final String HEAD = "id: b\nstandard: din1072-1985\ndeck: steel\n";
    private static final String BEARING = "bearings: [{id: A, type: sliding, expansionLengthM: 100}]\n";

    private static Bridge parse(String text) throws DocumentException {
        return BridgeFile.parse("b.yaml", text.getBytes(UTF_8));
    }

    private static List<Problem> problems(String text) {
        return assertThrows(DocumentException.class, () -> parse(text)).problems();
    }

    @Test
    void threeFieldsAreEnough() throws Exception {
        Bridge bridge = parse(HEAD);
        assertThat(bridge.name()).isEqualTo("b");
        assertThat(bridge.settingTemperatureC()).isEqualTo(10);
        assertThat(bridge.sensors()).isEmpty();
    }

    @Test
    void textStaysAsWritten() throws Exception {
        Bridge bridge = parse(HEAD + """
                timeZone: +08:00
                bearings:
                  - {id: 010, axis: 10, type: pot, expansionLengthM: 010}
                  - {id: no, axis: 1.10, type: fixed}
                """);
        assertThat(bridge.timeZone()).isEqualTo(ZoneOffset.ofHours(8));
        assertThat(bridge.bearings())
                .extracting(Bearing::id, Bearing::axis, Bearing::expansionLengthM)
                .containsExactly(tuple("010", "10", 10.0), tuple("no", "1.10", 0.0));
    }

    @ParameterizedTest
    @CsvSource({"UTF-8,true", "UTF-16LE,true", "UTF-16BE,true", "UTF-16LE,false", "windows-1252,false"})
    void readsWhatWindowsSaves(String charset, boolean mark) throws Exception {
        String text = (mark ? "\uFEFF" : "") + (HEAD + "name: Brücke Süd\n").replace("\n", "\r\n");
        assertThat(BridgeFile.parse("b", text.getBytes(Charset.forName(charset)))
                        .name())
                .isEqualTo("Brücke Süd");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Brücke", "Łazy", "万州"})
    void aStrayByteInUtf8IsNamedAndGarblesNothing(String name) {
        byte[] content = ("name: " + name + "\r\n# 10 ?C\r\n" + HEAD).getBytes(UTF_8);
        content[new String(content, ISO_8859_1).indexOf('?')] = (byte) 0xB0;
        assertThatThrownBy(() -> BridgeFile.parse("b", content))
                .hasMessageStartingWith("b:2: not UTF-8, unlike other text in the file");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Steg „Am Fuß“", "Pont «\u00a0Carré\u00a0»"})
    void windows1252ThatIsUtf8InPlacesIsRead(String name) throws Exception {
        byte[] content = (HEAD + "name: " + name).getBytes(Charset.forName("windows-1252"));
        assertThat(BridgeFile.parse("b", content).name()).isEqualTo(name);
    }

    @Test
    void jsonIndentedWithTabsKeepsItsLines() {
        assertThat(problems("{\n\t\"id\": \"b\",\n\t\"standard\": \"din1072-1985\",\n\t\"deck\": 7\n}"))
                .extracting(Problem::line, Problem::field)
                .containsExactly(tuple(4, "deck"));
    }

    @Test
    void aliasesAndMergesShareFields() throws Exception {
        Bridge bridge = parse(HEAD + """
                bearings:
                  - &first {id: A, type: pot, expansionLengthM: 80, capacityMm: {min: -90, max: 95}}
                  - {<<: *first, id: B}
                """);
        assertThat(bridge.bearing("B").orElseThrow().capacityMm()).isEqualTo(new Range(-90, 95));
    }

    @Test
    void reportsEveryMistakeAtOnceWithItsLine() {
        assertThat(problems(HEAD + """
                        setingTemperatureC: 12
                        bearings:
                          - id: A
                            type: slidng
                            capacityMm: {min: 50, max: -50}
                          - {id: B, type: pot, expansionLengthM: 10}
                        sensors:
                          - id: s
                            measures: displacement
                            bearing: C
                            scale: lots
                        overrides:
                          - {limit: design-movement, bearing: B, min: 500, reason: survey}
                        """))
                .extracting(Problem::line, Problem::field)
                .containsExactly(
                        tuple(4, "setingTemperatureC"),
                        tuple(7, "bearings[0].type"),
                        tuple(8, "bearings[0].capacityMm"),
                        tuple(13, "sensors[0].bearing"),
                        tuple(14, "sensors[0].scale"),
                        tuple(16, "overrides[0]"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            timezone: UTC | timezone | did you mean timeZone?
            timeZone: Europe/Berln | timeZone | did you mean Europe/Berlin?
            deck: steel | deck | twice, first on line 3
            name: [a] | name | must be text, not a list
            name: | name | has no value
            settingTemperatureC: .nan | settingTemperatureC | must be a number
            settingTemperatureC: 12,5 | settingTemperatureC | decimal point
            settingTemperatureC: 1e999 | settingTemperatureC | at most 60
            simulated: 1 | simulated | true or false
            thickOrCovered: true | thickOrCovered | only where deck is concrete
            concreteSection: box | concreteSection | only where deck is concrete
            shadeAirTemperatureC: {min: -20, max: 30} | shadeAirTemperatureC | en1991-1-5
            location: {latitude: 48} | location.longitude | required with latitude
            formatVersion: 2 | formatVersion | upgrade
            axes: [{id: a, stationM: 0}, {id: a, stationM: 9}] | axes[1].id | already used on line 5
            sensors: [{id: "a\\nb", measures: air-temperature}] | sensors[0].id | not a valid id
            sensors: [{id: s}] | sensors[0].measures | is required: one of displacement
            sensors: [s] | sensors[0] | group of fields with id, measures
            sensors: [{id: s, measures: rotation}] | sensors[0].bearing | is required
            sensors: [{id: s, measures: air-temperature, scale: 0}] | sensors[0].scale | must not be 0
            sensors: [{id: s, measures: air-temperature, calibrations: [{from: 2025-01-01T00:00:00Z, offset: 1, scale: 0}]}] | sensors[0].calibrations[0].scale | must not be 0
            sensors: [{id: s, measures: air-temperature, calibrations: [{from: 2025-01-01T00:00:00Z, offset: 1}, {from: 2025-01-01T01:00:00+01:00, offset: 2}]}] | sensors[0].calibrations[1].from | must be later
            sensors: [{id: s, measures: air-temperature, deadbandMm: -1}] | sensors[0].deadbandMm | at least 0
            sensors: [{id: s, measures: air-temperature, interval: 10min}] | sensors[0].interval | PT10M
            sensors: [{id: s, measures: air-temperature, interval: PT0M}] | sensors[0].interval | longer than zero
            sensors: [{id: s, measures: air-temperature, interval: P99999999999999999D}] | sensors[0].interval | at most
            sensors: [{id: s, measures: air-temperature}, {id: t, column: s, measures: air-temperature}] | sensors[1].column | already reads
            overrides: [{limit: gradient, max: 12}] | overrides[0].reason | is required
            overrides: [{limit: gradient, reason: r}] | overrides[0] | min, max or both
            overrides: [{limit: gradient, bearing: A, max: 12, reason: r}] | overrides[0].bearing | whole bridge
            overrides: [{limit: design-movement, max: 12, reason: r}] | overrides[0].bearing | is required
            overrides: [{limit: capacity-warning, bearing: A, max: 12, reason: r}] | overrides[0] | has no effect
            """)
    void namesTheFieldAndTheCause(String line, String field, String cause) {
        assertThat(problems(HEAD + BEARING + line)).singleElement().satisfies(problem -> {
            assertThat(problem.line()).isEqualTo(5);
            assertThat(problem.field()).isEqualTo(field);
            assertThat(problem.message()).contains(cause);
        });
    }

    @Test
    void aMovingBearingNeedsItsLength() {
        assertThat(problems(HEAD + "bearings: [{id: A, type: pot}]"))
                .extracting(Problem::field)
                .containsExactly("bearings[0].expansionLengthM");
    }

    @Test
    void refusesWhatIsPastALimit() {
        StringBuilder aliases = new StringBuilder("a0: &a0 [x, x, x, x, x, x, x, x, x]\n");
        for (int level = 1; level < 10; level++) {
            aliases.append("a%d: &a%d [%s x]\n".formatted(level, level, ("*a" + (level - 1) + ", ").repeat(9)));
        }
        assertThat(problems(aliases.toString()).get(0).message()).contains("aliases");
        assertThat(problems("a: &a [*a]").get(0).message()).contains("nested");
        assertThat(problems("{\"a\":".repeat(5_000)).get(0).message()).contains("nested");
        assertThat(problems("#".repeat(BridgeFile.MAX_BYTES + 1)).get(0).message())
                .contains("1 MiB");
        assertThat(problems(withSensors(1_001, "air-temperature")).get(0).message())
                .contains("at most 1000");
        assertThat(problems(withSensors(33, "top-temperature")).get(0).message())
                .contains("at most 32");
    }

    private static String withSensors(int count, String measures) {
        return IntStream.range(0, count)
                .mapToObj(index -> "- {id: s%d, measures: %s}\n".formatted(index, measures))
                .collect(Collectors.joining("", HEAD + "sensors:\n", ""));
    }

    @Test
    void damagedFilesGiveProblemsAndNeverCrash() throws Exception {
        byte[] example = Files.readAllBytes(TestEnvironment.root().resolve("examples/bridge.yaml"));
        byte[] json = Json.mapper().writeValueAsBytes(BridgeFile.parse("example", example));
        byte[] noise = "{}[]:,-&*!|>\"'\\#\n\t 0e.\0ü".getBytes(UTF_8);
        Random random = new Random(1);
        int refused = 0;
        for (int round = 0; round < 1_000; round++) {
            byte[] damaged = (round % 2 == 0 ? example : json).clone();
            for (int hit = 0; hit < 3; hit++) {
                damaged[random.nextInt(damaged.length)] = noise[random.nextInt(noise.length)];
            }
            try {
                BridgeLimits.of(BridgeFile.parse("damaged", damaged));
            } catch (DocumentException e) {
                refused++;
            }
        }
        assertThat(refused).isGreaterThan(500);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            pot     | creepAndShrinkageMm: 9, creepAndShrinkageToComeMm: 10 | creepAndShrinkageToComeMm | above creepAndShrinkageMm (9)
            pot     | creepAndShrinkageToComeMm: 1 | creepAndShrinkageToComeMm | above creepAndShrinkageMm (0)
            pot     | creepAndShrinkageMm: x, creepAndShrinkageToComeMm: 1 | creepAndShrinkageMm | number
            sliding | potSeal: brass | potSeal | only to pot, fixed
            roller  | slidingMaterial: ptfe | slidingMaterial | type roller
            pot     | initialSealPathM: 5 | diameterMm | is required with initialSealPathM
            sliding | initialSealPathM: 5 | initialSealPathM | only to pot, fixed
            fixed   | initialSealPathM: 5, diameterMm: 400 | potSeal | is required
            pot     | wearReset: {at: 2025-06-30, reason: r} | wearReset.at | not a time with an offset
            pot     | wearReset: {at: 2025-06-30T14:00, reason: r} | wearReset.at | not a time with an offset
            pot     | wearReset: {at: 2025-02-30T14:00Z, reason: r} | wearReset.at | not a time with an offset
            pot     | wearReset: {at: 1925-06-30T14:00Z, reason: r} | wearReset.at | 1971
            pot     | baselineReset: {at: 2025-06-30T14:00Z} | baselineReset.reason | required
            """)
    void aBearingsPartsMustFitTogether(String type, String fields, String field, String message) {
        assertThat(problems(HEAD + "bearings: [{id: A, type: %s, expansionLengthM: 9, %s}]".formatted(type, fields)))
                .singleElement()
                .satisfies(problem -> assertThat(problem.field()).isEqualTo("bearings[0]." + field))
                .satisfies(problem -> assertThat(problem.message()).contains(message));
    }

    @ParameterizedTest
    @CsvSource({"2025-06-30T14:00:00+02:00", "2025-06-30 14:00+02:00", "2025-06-30T12:00:00.000Z"})
    void aResetIsAnInstant(String time) throws Exception {
        Bridge bridge = parse(HEAD + """
                bearings:
                  - {id: A, type: fixed, potSeal: pom, diameterMm: 400, initialSealPathM: 5, wearReset: {at: %s, reason: new seal}}
                """.formatted(time));
        assertThat(bridge.bearings().get(0).wearReset())
                .isEqualTo(new Restart(Instant.parse("2025-06-30T12:00:00Z"), "new seal"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            slide-path, bearing: A, min: 5 | takes only a max
            gap-warning, bearing: A, max: 1 | takes only a min
            seal-path, bearing: A, max: 900 | has no effect
            shear-warning, max: 0.5 | is required
            projection-temperature, bearing: A, min: -20 | leave bearing out
            """)
    void anOverrideOfAPartMustFitIt(String override, String message) {
        assertThat(problems(HEAD + BEARING + "overrides: [{limit: %s, reason: r}]".formatted(override)))
                .singleElement()
                .satisfies(problem -> assertThat(problem.message()).contains(message));
    }
}

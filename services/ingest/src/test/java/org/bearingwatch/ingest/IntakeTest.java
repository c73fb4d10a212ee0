package org.bearingwatch.ingest;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.bearingwatch.formats.bridge.BridgeFile;
import org.bearingwatch.formats.document.DocumentException;
import org.bearingwatch.model.bridge.Description;
import org.bearingwatch.model.reading.Measurement;
import org.bearingwatch.model.reading.RejectionCause;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class IntakeTest {
    private static final Instant NOW = Instant.parse("2025-10-26T01:35:00Z");
    private static final String GOOD = reading("b", "d", "\"2025-01-15T10:50:00+08:00\"", "116.07");

    private final Map<String, Integer> announced = new HashMap<>();
    private Description description;

    @BeforeEach
    void describe() throws DocumentException {
        String yaml = """
                id: b
                standard: din1072-1985
                deck: steel
                timeZone: Europe/Berlin
                bearings: [{id: B, axis: A, type: sliding, expansionLengthM: 50}]
                sensors: [{id: d, measures: displacement, bearing: B, scale: -1, offset: 16}]
                """;
        description = new Description(3, NOW, BridgeFile.parse("b.yaml", yaml.getBytes(UTF_8)));
    }

    private static String reading(String bridge, String sensor, String time, String value) {
        return "{\"bridge\":\"%s\",\"sensor\":\"%s\",\"time\":%s,\"value\":%s}".formatted(bridge, sensor, time, value);
    }

    private Intake intake(byte[]... records) {
        Intake intake = new Intake(id -> Optional.of(description).filter(known -> id.equals("b")), announced);
        for (byte[] record : records) {
            intake.add(record, () -> "0:7", NOW);
        }
        return intake;
    }

    private Intake intake(String... records) {
        return intake(Stream.of(records).map(record -> record.getBytes(UTF_8)).toArray(byte[][]::new));
    }

    @Test
    void calibratesKeepsTheRawValueAndSortsByTime() {
        String earlier = reading("b", "d", "\"2025-01-15 03:00\"", "\"1.5\"");
        assertThat(intake("[" + GOOD + "]", earlier).batches().get(0).measurements())
                .containsExactly(
                        new Measurement(
                                "d", Instant.parse("2025-01-15T02:00:00Z").toEpochMilli(), 1.5, 14.5),
                        new Measurement(
                                "d", Instant.parse("2025-01-15T02:50:00Z").toEpochMilli(), 116.07, -100.07));
    }

    @Test
    void onlyTheFirstBatchOfAVersionCarriesTheDescription() {
        assertThat(intake(GOOD).batches().get(0).description()).isEqualTo(description);
        assertThat(intake(GOOD).batches().get(0).description()).isNull();
        description = new Description(4, NOW, description.bridge());
        assertThat(intake(GOOD).batches().get(0).description()).isEqualTo(description);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '\'', textBlock = """
            x    | d | "2025-01-01T00:00:00Z" | 1        | UNKNOWN_BRIDGE | x is not registered
            b    | x | "2025-01-01T00:00:00Z" | 1        | UNKNOWN_SENSOR | has no sensor x
            b\\n | d | "2025-01-01T00:00:00Z" | 1        | MALFORMED      | is not an id
            b    | d | "2025-01-01T00:00:00Z" | NaN      | NO_VALUE       | not a finite number
            b    | d | "2025-01-01T00:00:00Z" | "NAN"    | NO_VALUE       | not a finite number
            b    | d | "2025-01-01T00:00:00Z" | -INF     | NO_VALUE       | not a finite number
            b    | d | "2025-01-01T00:00:00Z" | 1e999    | NO_VALUE       | not a finite number
            b    | d | "2025-01-01T00:00:00Z" | null     | NO_VALUE       | not a finite number
            b    | d | "2025-01-01T00:00:00Z" | -7999    | NO_VALUE       | marker
            b    | d | "2025-01-01T00:00:00Z" | 1e300    | NO_VALUE       | too large
            b    | d | "2025-01-01T00:00:00Z" | "high"   | MALFORMED      | "high" is not a number
            b    | d | "2025-01-01T00:00:00Z" | [1, [2]] | MALFORMED      | is not a number
            b    | d | {"at": 1}              | 1        | BAD_TIME       | not an ISO 8601 time
            b    | d | null                   | 1        | MALFORMED      | time: missing
            b    | d | "2025-02-30T00:00:00Z" | 1        | BAD_TIME       | not an ISO 8601 time
            b    | d | 20250115               | 1        | BAD_TIME       | before 2000
            b    | d | 1735689600000000000    | 1        | BAD_TIME       | nor epoch seconds
            b    | d | 4102444800             | 1        | FUTURE_TIME    | 2100-01-01T00:00:00Z is in the future
            b    | d\\" | "2025-01-01T00:00:00Z" | 1     | MALFORMED      | is not an id
            b    | d\\\\ | "2025-01-01T00:00:00Z" | 1   | MALFORMED      | is not an id
            b    | d | "2025-01-01T00:00:00Z" | "nan"    | NO_VALUE       | not a finite number
            b    | d | "2025-01-01T00:00:00Z" | -999     | NO_VALUE       | marker
            b    | d | "2025-01-01T00:00:00Z" | -1000000 | NO_VALUE       | marker
            b    | d | "1970-01-01T00:10:00Z" | 1        | BAD_TIME       | clock is not set
            b    | d | "2025-03-30T02:30"     | 1        | BAD_TIME       | does not exist in Europe/Berlin
            b    | d | "2024-10-27T02:30"     | 1        | BAD_TIME       | occurs twice in Europe/Berlin
            b    | d | "2025-10-26T01:51:00Z" | 1        | FUTURE_TIME    | in the future
            b    | d | "+999999999-01-01T00:00:00Z" | 1  | FUTURE_TIME    | in the future
            """)
    void aBadElementIsSetAsideAsItCameAndItsNeighboursGoOn(
            String bridge, String sensor, String time, String value, RejectionCause cause, String reason) {
        String bad = reading(bridge, sensor, time, value);
        Intake intake = intake("[" + GOOD + ", " + bad + ", " + GOOD + "]");

        assertThat(intake.batches().get(0).measurements()).hasSize(2);
        assertThat(intake.rejections()).singleElement().satisfies(rejection -> {
            assertThat(rejection.cause()).isEqualTo(cause);
            assertThat(rejection.reason()).contains(reason).doesNotContain("\n");
            assertThat(rejection.origin()).isEqualTo("0:7:1");
            assertThat(rejection.payload().text()).isEqualTo(bad);
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"1735689600.25", "1735689600250", "\"1735689600250\"", "1.73568960025E9"})
    void aTimeMayCountSecondsOrMillisecondsSinceTheEpoch(String time) {
        assertThat(intake(reading("b", "d", time, "1")).batches().get(0).measurements())
                .extracting(Measurement::epochMillis)
                .containsExactly(Instant.parse("2025-01-01T00:00:00.250Z").toEpochMilli());
    }

    @Test
    void aLiveLocalTimeThatOccursTwiceIsTheOneThatJustPassed() {
        assertThat(intake(reading("b", "d", "\"2025-10-26T02:30\"", "1"))
                        .batches()
                        .get(0)
                        .measurements())
                .extracting(Measurement::epochMillis)
                .containsExactly(Instant.parse("2025-10-26T01:30:00Z").toEpochMilli());
    }

    @Test
    void anEmptyRecordAndALoneBraceAreTwoRejections() {
        Intake intake = intake(GOOD, "", "{", GOOD);
        assertThat(intake.rejections())
                .extracting(rejection -> rejection.payload().text())
                .containsExactly("", "{");
        assertThat(intake.batches().get(0).measurements()).hasSize(2);
    }

    @Test
    void noDamageToARecordMakesItVanishOrStopsTheStream() {
        Random random = new Random(1);
        for (int round = 0; round < 5_000; round++) {
            byte[] record = ("[" + GOOD + "," + GOOD + "]").getBytes(UTF_8);
            record[random.nextInt(round % 2 == 0 ? 4 : record.length)] =
                    (byte) random.nextInt(round % 3 == 0 ? 2 : 256);
            record[random.nextInt(record.length)] = (byte) "[]{}\",:0 \\".charAt(random.nextInt(10));
            Intake intake = intake(Arrays.copyOf(record, random.nextBoolean() ? record.length : random.nextInt(99)));
            assertThat(intake.batches().size() + intake.rejections().size()).isPositive();
        }
    }

    @Test
    void bytesThatAreNotTextAreKeptExactly() {
        byte[] record = {'{', (byte) 0xff, 0x01};
        assertThat(intake(record).rejections().get(0).payload().bytes()).isEqualTo(record);
    }
}

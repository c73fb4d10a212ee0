package org.bearingwatch.formats.stream;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.bearingwatch.model.reading.Reading;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(value = 2, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class StreamPropertiesTest {
    private static final Instant NOW = Instant.parse("2025-06-01T12:00:00Z");
    private static final String GOOD = "{\"bridge\":\"b\",\"sensor\":\"d\",\"time\":1735689600,\"value\":1}";

    private static List<Submission> parse(byte[] message) {
        return Payloads.parse(message, Precision.MILLISECONDS, Defaults.NONE);
    }

    private static List<Submission> throughKafka(byte[] message) {
        return ReadingRecords.of(parse(message), message, "test").stream()
                .flatMap(record -> ReadingJson.parse(record).stream())
                .toList();
    }

    private static Reading reading(Submission sent) {
        assertThat(sent.refusal()).isNull();
        return new Reading(sent.bridge(), sent.sensor(), StreamTimes.parse(sent.time(), null, NOW), sent.value());
    }

    @Test
    void everySpellingOfTheSameReadingsReadsTheSame() {
        Random random = new Random(6);
        for (int round = 0; round < 300; round++) {
            List<Reading> readings = Stream.generate(() -> new Reading(
                            "Brücke-" + random.nextInt(3),
                            "s_" + random.nextInt(9),
                            NOW.minusMillis(random.nextLong(700_000_000_000L)),
                            random.nextGaussian() * Math.pow(10, random.nextInt(-9, 3))))
                    .limit(random.nextInt(1, 20))
                    .toList();
            List<String> objects =
                    readings.stream().map(reading -> json(reading, random)).toList();
            List<String> lines =
                    readings.stream().map(reading -> line(reading, random)).toList();
            String end = random.nextBoolean() ? "\n" : "\r\n";
            for (String spelling :
                    List.of(objects.toString(), String.join(end, objects), String.join(end, lines) + end)) {
                byte[] message = ((random.nextBoolean() ? "\uFEFF" : "") + spelling).getBytes(UTF_8);

                assertThat(throughKafka(message))
                        .map(StreamPropertiesTest::reading)
                        .as(spelling)
                        .isEqualTo(readings);
            }
        }
    }

    private static String json(Reading reading, Random random) {
        long millis = reading.time().toEpochMilli();
        List<Object> times = List.of(
                millis, BigDecimal.valueOf(millis, 3), "\"" + reading.time().atOffset(ZoneOffset.ofHours(8)) + "\"");
        return "{\"value\": %s, \"bridge\": \"%s\", \"sensor\": \"%s\", \"time\": %s}"
                .formatted(reading.value(), reading.bridge(), reading.sensor(), times.get(random.nextInt(3)));
    }

    private static String line(Reading reading, Random random) {
        String form = random.nextBoolean() ? "a\\ b,bridge=%s,sensor=%s value=%s %d" : "m,bridge=%s ok=t,%s=%s %d";
        return form.formatted(
                reading.bridge(),
                reading.sensor(),
                reading.value(),
                reading.time().toEpochMilli());
    }

    @Test
    void noBytesCrashAReaderAndKafkaCarriesEveryVerdict() {
        Random random = new Random(7);
        List<String> seeds = List.of(
                "[" + GOOD + ",\n" + GOOD + "]",
                (GOOD + "\n").repeat(3),
                "m,bridge=b,sensor=d value=1i,n=\"x\\\"\" 1735689600000\nm,bridge=b d=1,e=2 1735689600000\n");
        String syntax = "[]{}\",:= \\\n\r#e-0";
        for (int round = 0; round < 15_000; round++) {
            byte[] seed = seeds.get(round % 3).getBytes(UTF_8);
            byte[] message = Arrays.copyOf(seed, random.nextBoolean() ? seed.length : 1 + random.nextInt(seed.length));
            for (int damage = random.nextInt(1, round % 10 == 0 ? 99 : 5); damage > 0; damage--) {
                message[random.nextInt(message.length)] = (byte)
                        (random.nextBoolean() ? random.nextInt(256) : syntax.charAt(random.nextInt(syntax.length())));
            }

            assertThat(ReadingJson.parse(message))
                    .allMatch(each -> each.place().start() <= each.place().end());
            assertThat(throughKafka(message).stream()
                            .map(each -> each.refusal() == null)
                            .toList())
                    .isEqualTo(parse(message).stream()
                            .map(each -> each.refusal() == null)
                            .toList());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"[", "{\"a\":\n", "{\"a\":[\n", "1", "m a=\"\n", "\\", "{\n", "m a=1,", " "})
    void endlessRepetitionIsRefused(String piece) {
        assertThat(parse(piece.repeat(100_000 / piece.length()).getBytes(UTF_8)))
                .isNotEmpty()
                .allMatch(each -> each.refusal() != null);
    }

    @ParameterizedTest
    @ValueSource(strings = {"{", "{\"value\":", "{\"bridge\":\"b", "oops", "{\"a\":1,}"})
    void aBrokenJsonLineCostsOnlyItself(String broken) {
        String message = String.join("\n", GOOD, broken, GOOD, broken, GOOD);
        List<Submission> read = ReadingJson.parse(message.getBytes(UTF_8));

        assertThat(read).map(each -> each.place().line()).containsExactly(1, 2, 3, 4, 5);
        assertThat(read).map(each -> each.refusal() == null).containsExactly(true, false, true, false, true);
        assertThat(read)
                .map(each -> message.substring(
                                each.place().start(), each.place().end())
                        .strip())
                .containsExactly(GOOD, broken, GOOD, broken, GOOD);
    }

    @Test
    void aRecordOfEndlessElementsIsOneRejection() {
        assertThat(ReadingJson.parse(("[" + "1,".repeat(200_001)).getBytes(UTF_8)))
                .map(each -> each.refusal().reason())
                .containsExactly("the record holds more than 200,000 readings");
    }
}

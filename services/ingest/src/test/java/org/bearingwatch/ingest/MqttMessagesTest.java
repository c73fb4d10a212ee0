package org.bearingwatch.ingest;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.hivemq.client.mqtt.datatypes.MqttTopicFilter;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import org.bearingwatch.formats.stream.Precision;
import org.bearingwatch.formats.stream.ReadingJson;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MqttMessagesTest {
    private static final Instant NOW = Instant.parse("2025-06-01T12:00:00Z");

    private static MqttMessages messages(String filter) {
        return new MqttMessages(MqttTopicFilter.of(filter), Precision.SECONDS, Clock.fixed(NOW, ZoneOffset.UTC));
    }

    private static List<String> read(MqttMessages messages, String topic, String payload, boolean retained) {
        return messages.records(topic, payload.getBytes(UTF_8), retained).stream()
                .flatMap(record -> ReadingJson.parse(record).stream())
                .map(each -> each.refusal() != null
                        ? each.refusal().reason()
                        : "%s %s %s %s".formatted(each.bridge(), each.sensor(), each.time(), each.value()))
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '\'', textBlock = """
            'bw/#'           | bw/b/d       | -1.5                           | b d 2025-06-01T12:00:00Z -1.5
            $share/g/bw/+/+  | bw/b/d       | {"time": 1735689600, "value": 2} | b d 1735689600 2.0
            site/+/ch/+      | site/b/ch/d  | {"value": 2}                   | b d 2025-06-01T12:00:00Z 2.0
            'bw/#'           | bw/b         | m d=3 1735689600               | b d 2025-01-01T00:00:00Z 3.0
            'bw/#'           | bw/x/y       | {"bridge":"b","sensor":"d","time":1,"value":4} | b d 1 4.0
            'bw/#'           | bw/b         | 5                              | sensor: missing
            'bw/#'           | bw/b/d       | 1,5                            | value: "1,5" is not a number
            'bw/#'           | bw/b/d       | NAN                            | value: "NAN" is not a finite number
            """)
    void theTopicSaysWhatThePayloadDoesNot(String filter, String topic, String payload, String reading) {
        assertThat(read(messages(filter), topic, payload, false)).containsExactly(reading);
    }

    @Test
    void aPayloadBeyondTheLimitIsOneRejection() {
        assertThat(read(messages("#"), "b/d", "1".repeat((4 << 20) + 1), false))
                .containsExactly("the payload is larger than 4,194,304 bytes");
    }

    @Test
    void aRetainedValueCountsOnlyWithItsOwnTime() {
        assertThat(read(messages("#"), "b/d", "1", true)).isEmpty();
        assertThat(read(messages("#"), "b/d", "m value=1 1735689600", true))
                .containsExactly("b d 2025-01-01T00:00:00Z 1.0");
    }

    @Test
    void valuesThatArriveTogetherKeepTheirOrder() {
        MqttMessages messages = messages("#");
        read(messages, "b/d", "1", false);

        assertThat(read(messages, "b/d", "2", false)).containsExactly("b d 2025-06-01T12:00:00.001Z 2.0");
    }
}

package org.bearingwatch.messaging;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.time.Instant;
import org.bearingwatch.model.Json;
import org.bearingwatch.model.alert.Alert;
import org.bearingwatch.model.alert.AlertKind;
import org.bearingwatch.model.reading.Sample;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CodecTest {
    private final Codec<Sample> codec = new Codec<>(Sample.class);

    @Test
    void storesTheFormatVersionFirstAndReadsItBack() throws IOException {
        Sample sample = new Sample(Instant.parse("2023-01-15T02:50:00Z"), -116.07);
        byte[] bytes = codec.encode(sample);
        assertThat(new String(bytes, UTF_8))
                .isEqualTo("{\"formatVersion\":1,\"time\":\"2023-01-15T02:50:00Z\",\"value\":-116.07}");
        assertThat(codec.decode(bytes)).isEqualTo(sample);
    }

    @Test
    void stopsAtANewerFormat() {
        assertThatThrownBy(() -> Topics.STATUS.decode("{\"formatVersion\":2,\"bridge\":\"b\"}".getBytes(UTF_8)))
                .isInstanceOf(Codec.NewerFormatException.class)
                .hasMessageContaining("upgrade");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "{", "[]", "null", "{\"bridge\":\"b\"}", "{\"formatVersion\":1}"})
    void passesOverForeignBytes(String text) {
        assertThat(Topics.STATUS.decode(text.getBytes(UTF_8))).isEmpty();
    }

    @Test
    void alertIsOneFlatObject() throws IOException {
        String json = """
                {"formatVersion":1,"id":"a1","bridge":"b","kind":"movement.capacity","subject":"B1",
                 "aspect":"along-min","severity":"warning","currentSeverity":"warning",
                 "raisedAt":"2023-01-15T02:50:00Z","clearedAt":null,"clause":"c","value":-116.0,
                 "valueAt":"2023-01-15T02:50:00Z","limit":-115.0,"unit":"mm","descriptionVersion":1,"summary":"s",
                 "advice":"a","de":{"summary":"z","advice":"r"},"excursionCount":0,"excursions":[],
                 "acknowledgedAt":null,"acknowledgedBy":"admin","assignee":null,"closure":null,"round":1,
                 "historic":false}""";
        Alert alert = Topics.ALERTS.decode(json.getBytes(UTF_8)).orElseThrow();
        assertThat(alert.finding().kind()).isEqualTo(AlertKind.MOVEMENT_CAPACITY);
        assertThat(Json.mapper().readTree(Topics.ALERTS.encode(alert)))
                .isEqualTo(Json.mapper().readTree(json));
    }
}

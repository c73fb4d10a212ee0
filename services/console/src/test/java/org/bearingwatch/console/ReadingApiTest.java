package org.bearingwatch.console;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import java.io.ByteArrayInputStream;
import java.net.http.HttpRequest;
import java.util.UUID;
import org.bearingwatch.messaging.Topics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class ReadingApiTest extends ConsoleTest {
    private static final int LIMIT = 4 * 1024 * 1024;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "application/json",
                "application/x-www-form-urlencoded",
                "multipart/form-data",
                "text/plain",
                "not a type"
            })
    void theBytesReachKafkaUnchangedAsOneRecord(String type) {
        String marker = UUID.randomUUID().toString();
        String body = "[ {\"bridge\":\"" + marker
                + "\", \"value\": 1.50e+1, \"note\": \"5%&ü\"},\n{\"value\": NaN}, [1], null ]";

        JsonNode receipt = json(
                send(authorised("/api/v1/readings")
                        .header("Content-Type", type)
                        .POST(HttpRequest.BodyPublishers.ofString(body))),
                202);

        assertThat(receipt).hasToString("{\"received\":4}");
        assertThat(surroundings.written(Topics.READINGS.name(), marker)).containsExactly(body);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "refused", "{\"refused\":", "[{\"refused\":1},", "{\"refused\":1}\n{}", "\"refused\""})
    void whatIsNotOneJsonObjectOrArrayIsRefused(String body) {
        problem(call("POST", "/readings", body), 400);

        assertThat(surroundings.written(Topics.READINGS.name(), "refused")).isEmpty();
    }

    @Test
    void theLimitHoldsWithOrWithoutAStatedLength() {
        String largest = "{}" + " ".repeat(LIMIT - 2);
        byte[] tooLarge = (largest + " ").getBytes(UTF_8);

        assertThat(json(call("POST", "/readings", largest), 202)
                        .path("received")
                        .asInt())
                .isEqualTo(1);
        problem(call("POST", "/readings", largest + " "), 413);
        problem(call("POST", "/readings", largest.repeat(3)), 413);
        problem(
                send(authorised("/api/v1/readings")
                        .POST(HttpRequest.BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(tooLarge)))),
                413);
    }
}

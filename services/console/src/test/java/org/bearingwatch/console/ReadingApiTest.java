package org.bearingwatch.console;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.UUID;
import java.util.zip.GZIPOutputStream;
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

        assertThat(receipt.path("received").asInt()).isEqualTo(4);
        assertThat(surroundings.written(Topics.READINGS.name(), marker)).containsExactly(body);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "refused", "{\"refused\":", "[{\"refused\":1"})
    void whatIsNoJsonAtAllIsRefused(String body) {
        problem(call("POST", "/readings", body), 400);

        assertThat(surroundings.written(Topics.READINGS.name(), "refused")).isEmpty();
    }

    @Test
    void aPartlyBadRequestSaysWhatWasRefused() throws IOException {
        register("partly");
        String good = "{\"bridge\": \"partly\", \"sensor\": \"w1\", \"time\": 1735689600, \"value\": 1}";
        String body = String.join(
                "\n",
                good,
                "{\"bridge\":",
                good.replace("w1", "w9"),
                "[" + good + ", " + good.replace("1735", "4735") + "]",
                good.replace("partly", "unheard-of"));

        JsonNode receipt = json(post(gzip(body), "gzip"), 202);

        assertThat(receipt.path("received").asInt()).isEqualTo(6);
        assertThat(receipt.path("refusedCount").asInt()).isEqualTo(4);
        assertThat(receipt.path("refused")
                        .valueStream()
                        .map(each -> each.path("line") + " " + each.path("index") + " "
                                + each.path("cause").asText()))
                .containsExactly(
                        "2 null malformed", "3 null unknown-sensor", "4 1 future-time", "5 null unknown-bridge");
        assertThat(surroundings.written(Topics.READINGS.name(), "partly")).containsExactly(body);
    }

    @Test
    void whatUnpacksBadlyOrTooLargeIsRefused() throws IOException {
        assertThat(problem(post(gzip("{}" + " ".repeat(LIMIT)), "gzip"), 413)
                        .path("detail")
                        .asText())
                .contains("Unpacked");
        assertThat(problem(post(gzip("{}\n".repeat(100_001)), "gzip"), 413)
                        .path("detail")
                        .asText())
                .contains("100,000");
        problem(post("{}".getBytes(UTF_8), "gzip"), 400);
        problem(post("{}".getBytes(UTF_8), "br"), 415);
    }

    private HttpResponse<String> post(byte[] body, String encoding) {
        return send(authorised("/api/v1/readings")
                .header("Content-Encoding", encoding)
                .POST(HttpRequest.BodyPublishers.ofByteArray(body)));
    }

    private static byte[] gzip(String text) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (GZIPOutputStream out = new GZIPOutputStream(packed)) {
            out.write(text.getBytes(UTF_8));
        }
        return packed.toByteArray();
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

package org.bearingwatch.console;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.quarkus.test.junit.QuarkusTest;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.bearingwatch.formats.stream.ReadingJson;
import org.bearingwatch.messaging.Topics;
import org.influxdb.InfluxDB;
import org.influxdb.InfluxDBException;
import org.influxdb.InfluxDBFactory;
import org.influxdb.dto.Point;
import org.influxdb.dto.Query;
import org.junit.jupiter.api.Test;

@QuarkusTest
class InfluxApiTest extends ConsoleTest {
    private List<String> onTopic(String bridge) {
        return surroundings.written(Topics.READINGS.name(), bridge).stream()
                .flatMap(record -> ReadingJson.parse(record.getBytes(UTF_8)).stream())
                .map(each -> each.bridge() + " "
                        + (each.refusal() == null
                                ? each.sensor() + " " + each.time() + " " + each.value()
                                : each.refusal().reason()))
                .toList();
    }

    private HttpResponse<String> post(String path, String authorization, String body) {
        return send(
                request(path).header("Authorization", authorization).POST(HttpRequest.BodyPublishers.ofString(body)));
    }

    @Test
    void anInfluxClientWritesAndDoesNotRepeatABadLine() {
        register("influx");
        try (InfluxDB client = InfluxDBFactory.connect(address.toString(), "anyone", Surroundings.TOKEN)) {
            assertThat(client.ping().isGood()).isTrue();
            assertThat(client.query(new Query("CREATE DATABASE influx")).hasError())
                    .isFalse();
            client.setDatabase("influx").enableGzip();

            client.write(Point.measurement("a b")
                    .tag("site", "x,y=z")
                    .time(1_735_689_600, TimeUnit.SECONDS)
                    .addField("w1", 12L)
                    .addField("note", "\"a\"")
                    .build());

            assertThatThrownBy(() -> client.write("m w1=2 1735689601000000000\nm w1=high"))
                    .isInstanceOfSatisfying(
                            InfluxDBException.class,
                            refusal -> assertThat(refusal.isRetryWorth()).isFalse())
                    .hasMessageContainingAll("partial write", "1 of 2", "line 2");
        }
        assertThat(onTopic("influx"))
                .containsExactly(
                        "influx w1 2025-01-01T00:00:00Z 12.0",
                        "influx w1 2025-01-01T00:00:01Z 2.0",
                        "influx value: \"high\" is not a number");
    }

    /** The requests are those that Telegraf's two outputs make with their default database. */
    @Test
    void anIngestTokenNamesTheBridgeAndReachesNoOther() {
        register("gate");
        register("neighbour");
        String token = json(call("POST", "/tokens", "{\"name\": \"x\", \"bridge\": \"gate\"}"), 201)
                .path("token")
                .asText();
        String v2 = "/api/v2/write?org=any&precision=s&bucket=";

        json(post("/query", "Token " + token, "q=CREATE+DATABASE+%22telegraf%22"), 200);
        assertThat(post(v2 + "telegraf", "Token " + token, "cpu,host=a usage_idle=9\nmodbus,host=a w1=1 1735689600")
                        .statusCode())
                .isEqualTo(204);
        assertThat(post("/write?precision=ms&u=x&p=" + token, "", "m w1=2 1735689600500")
                        .statusCode())
                .isEqualTo(204);
        assertThat(json(post(v2 + "gate", "Token " + token, "m,bridge=neighbour w1=3"), 400)
                        .path("message")
                        .asText())
                .contains("line 1", "only for gate");
        json(post(v2 + "neighbour", "Token " + token, "m w1=4"), 400);

        String refused = "gate bridge: this token sends only for gate, not for neighbour";
        assertThat(onTopic("\"gate\""))
                .containsExactly(
                        "gate w1 2025-01-01T00:00:00Z 1.0", "gate w1 2025-01-01T00:00:00.500Z 2.0", refused, refused);
        json(post("/write", "Token wrong", "m w1=1"), 401);
        json(post("/write?precision=days", "Token " + token, "m w1=1"), 400);
        json(post("/query", "Token " + token, "q=SELECT+*+FROM+m"), 400);
    }
}

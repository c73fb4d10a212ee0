package org.bearingwatch.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.bearingwatch.system.RunningSystem.soon;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.URLEncoder;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.bearingwatch.testkit.TestEnvironment;
import org.bearingwatch.testkit.TestInflux;
import org.bearingwatch.testkit.TestReceiver;

/** Runs the queries in {@code deploy/} against a real Prometheus that scrapes a running system, and against its InfluxDB. */
final class Dashboards implements AutoCloseable {
    private static final Path DEPLOY = TestEnvironment.root().resolve("deploy");

    private final RunningSystem system;
    private final TestInflux influx;
    private final String address = "127.0.0.1:" + TestEnvironment.freePort();
    private final Process prometheus;

    Dashboards(RunningSystem system, TestInflux influx) throws IOException {
        this.system = system;
        this.influx = influx;
        String settings = Files.readString(DEPLOY.resolve("prometheus/prometheus.yml"));
        for (String service : DeploymentTest.SERVICES) {
            settings = settings.replace(
                    service + ":8080", '"' + system.printed(service + " +pid \\d+ +http://([^/]+)") + '"');
        }
        assertThat(settings).doesNotContain(":8080]");
        Path folder = TestEnvironment.scratch("prometheus");
        Files.writeString(folder.resolve("prometheus.yml"), settings.replace("15s", "2s"));
        Files.copy(DEPLOY.resolve("prometheus/rules.yml"), folder.resolve("rules.yml"));
        prometheus = new ProcessBuilder(
                        "prometheus",
                        "--config.file=prometheus.yml",
                        "--storage.tsdb.path=data",
                        "--web.listen-address=" + address)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("prometheus.log").toFile())
                .start();
    }

    /** Every panel has something to draw, and every metric that a rule names exists. */
    void assertHealthIsShown() throws Exception {
        deliverAMessage();
        List<String> queries = new ArrayList<>(dashboard("health").findValuesAsText("expr"));
        Pattern.compile("bearingwatch_\\w+")
                .matcher(Files.readString(DEPLOY.resolve("prometheus/rules.yml")))
                .results()
                .map(MatchResult::group)
                .forEach(queries::add);
        assertThat(queries).isNotEmpty();
        for (String query : queries) {
            soon().pollDelay(Duration.ZERO)
                    .ignoreExceptions()
                    .untilAsserted(() -> assertThat(instant(query)).as(query).isNotEmpty());
        }
        assertThat(instant("sum(up{job='bearingwatch'})").at("/0/value/1").asInt())
                .isEqualTo(6);
        assertThat(instant("sum(bearingwatch_topics_wrong)").at("/0/value/1").asText())
                .isEqualTo("0");
        assertThat(get("rules").findValuesAsText("health")).isNotEmpty().doesNotContain("err");
    }

    private void deliverAMessage() throws Exception {
        try (TestReceiver hook = new TestReceiver()) {
            system.api(
                    "PUT",
                    "/receivers/hook",
                    "{\"channel\": \"webhook\", \"url\": \"%s\", \"secret\": \"hush-hush-hush-hush\"}"
                            .formatted(hook.url("/")));
            system.api("PUT", "/routes/unused", "{\"tags\": [\"unused\"], \"steps\": [{\"receivers\": [\"hook\"]}]}");
            system.api("POST", "/routes/unused/test", "");
        }
    }

    /** @param readings how many the sensor has, all between 2022 and 2024, and some of them marked */
    void assertSeriesAreShown(String bridge, String sensor, int readings) throws Exception {
        JsonNode dashboard = dashboard("series");
        Map<String, JsonNode> rows = new HashMap<>();
        List<JsonNode> owners = new ArrayList<>(dashboard.path("templating").findValues("query"));
        dashboard.findValues("targets").forEach(targets -> targets.forEach(owners::add));
        // The history service's test runs these, where there are rollups.
        owners.removeIf(owner -> owner.path("refId").asText().startsWith("rolled"));
        for (JsonNode owner : owners) {
            String query = owner.path("query")
                    .asText()
                    .replace("${bridge:regex}", bridge)
                    .replace("${sensor:regex}", sensor)
                    .replace("$timeFilter", "time >= 1640995200000ms and time <= 1735689600000ms")
                    .replace("$__interval", "1d");
            JsonNode values = influx.query("bearingwatch", query).at("/series/0/values");
            assertThat(values).as(query).isNotEmpty();
            rows.put(owner.path("refId").asText(), values);
        }
        assertThat(rows.get("bridges").toString()).contains(bridge);
        assertThat(rows.get("sensors").toString()).contains(sensor);
        assertThat(rows.get("count")
                        .valueStream()
                        .mapToInt(row -> row.path(1).asInt())
                        .sum())
                .isEqualTo(readings);
    }

    private static JsonNode dashboard(String name) throws IOException {
        return RunningSystem.parse(Files.readString(DEPLOY.resolve("grafana/dashboards/" + name + ".json")));
    }

    private JsonNode instant(String query) throws Exception {
        return get("query?query=" + URLEncoder.encode(query.replace("$__rate_interval", "1m"), UTF_8))
                .path("result");
    }

    private JsonNode get(String path) throws Exception {
        HttpResponse<String> response = RunningSystem.request("GET", "http://" + address + "/api/v1/" + path, "", "");
        assertThat(response.statusCode()).as(response.body()).isEqualTo(200);
        return RunningSystem.parse(response.body()).path("data");
    }

    @Override
    public void close() {
        prometheus.destroyForcibly().onExit().join();
    }
}

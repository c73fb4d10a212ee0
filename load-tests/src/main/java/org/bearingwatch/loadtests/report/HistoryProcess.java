package org.bearingwatch.loadtests.report;

import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.bearingwatch.assessment.SensorHistory;
import org.bearingwatch.model.Json;
import org.bearingwatch.model.bridge.Bridge;
import org.bearingwatch.model.bridge.Sensor;
import org.bearingwatch.model.history.Summary;
import org.bearingwatch.testkit.TestEnvironment;
import org.bearingwatch.testkit.TestInflux;
import org.bearingwatch.testkit.TestKafka;

/** The packaged history service, asked over HTTP as the reassessment service asks it. */
final class HistoryProcess implements AutoCloseable {
    private final HttpClient http =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final String token = UUID.randomUUID().toString();
    private final int port = TestEnvironment.freePort();
    private final Process process;

    HistoryProcess(TestKafka kafka, TestInflux influx, Path folder) throws IOException {
        Path jar = TestEnvironment.root().resolve("services/history/target/quarkus-app/quarkus-run.jar");
        ProcessBuilder command = new ProcessBuilder(
                        TestEnvironment.java(),
                        "-Xmx320m",
                        "-XX:+UseSerialGC",
                        "-XX:TieredStopAtLevel=1",
                        "-jar",
                        jar.toString())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("history.log").toFile());
        Map<String, String> settings = command.environment();
        settings.clear();
        settings.put("BEARINGWATCH_KAFKA", kafka.servers());
        settings.put("BEARINGWATCH_INFLUX_URL", influx.url());
        settings.put("BEARINGWATCH_INSTANCE", "benchmark");
        settings.put("BEARINGWATCH_SUPERVISED", "true");
        settings.put("BEARINGWATCH_STATE_DIR", folder.toString());
        settings.put("BEARINGWATCH_SERVICE_TOKEN", token);
        settings.put("QUARKUS_HTTP_PORT", Integer.toString(port));
        process = command.start();
    }

    void awaitReady() {
        await("history")
                .atMost(Duration.ofMinutes(2))
                .failFast(() -> !process.isAlive())
                .ignoreExceptions()
                .until(() -> get("/q/health/ready").statusCode() == 200);
    }

    SensorHistory of(Bridge bridge, Sensor sensor) throws IOException, InterruptedException {
        HttpResponse<String> answer =
                get("/internal/v1/bridges/" + bridge.id() + "/sensors/" + sensor.id() + "/summary");
        if (answer.statusCode() != 200) {
            throw new IOException("History answered " + answer.statusCode() + " " + answer.body());
        }
        return SensorHistory.of(sensor.id(), Json.mapper().readValue(answer.body(), Summary.class), List.of());
    }

    private HttpResponse<String> get(String path) throws IOException, InterruptedException {
        return http.send(
                HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + path))
                        .header("Authorization", "Bearer " + token)
                        .timeout(Duration.ofMinutes(2))
                        .build(),
                HttpResponse.BodyHandlers.ofString());
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}

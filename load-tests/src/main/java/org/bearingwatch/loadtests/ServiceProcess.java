package org.bearingwatch.loadtests;

import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.UUID;
import org.bearingwatch.testkit.TestEnvironment;
import org.bearingwatch.testkit.TestKafka;

/** A packaged service, started with the Java settings that {@code up} gives it. */
public final class ServiceProcess implements AutoCloseable {
    private final HttpClient http =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final String token = UUID.randomUUID().toString();
    private final int port = TestEnvironment.freePort();
    private final String name;
    private final Process process;

    public ServiceProcess(String name, TestKafka kafka, Map<String, String> own, Path folder) throws IOException {
        Path jar = TestEnvironment.root().resolve("services/" + name + "/target/quarkus-app/quarkus-run.jar");
        ProcessBuilder command = new ProcessBuilder(
                        TestEnvironment.java(),
                        "-Xmx320m",
                        "-XX:+UseSerialGC",
                        "-XX:TieredStopAtLevel=1",
                        "-jar",
                        jar.toString())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve(name + ".log").toFile());
        Map<String, String> settings = command.environment();
        settings.clear();
        settings.putAll(own);
        settings.put("BEARINGWATCH_KAFKA", kafka.servers());
        settings.put("BEARINGWATCH_INSTANCE", "benchmark");
        settings.put("BEARINGWATCH_SUPERVISED", "true");
        settings.put("BEARINGWATCH_STATE_DIR", folder.toString());
        settings.put("BEARINGWATCH_SERVICE_TOKEN", token);
        settings.put("BEARINGWATCH_ADMIN_TOKEN", token);
        settings.put("QUARKUS_HTTP_PORT", Integer.toString(port));
        this.name = name;
        this.process = command.start();
    }

    public void awaitReady() {
        await(name)
                .atMost(Duration.ofMinutes(2))
                .failFast(() -> !process.isAlive())
                .ignoreExceptions()
                .until(() -> !get("/q/health/ready").isEmpty());
    }

    /** @throws IOException unless the answer is 200 */
    public String get(String path) throws IOException, InterruptedException {
        HttpResponse<String> answer = http.send(
                HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + path))
                        .header("Authorization", "Bearer " + token)
                        .timeout(Duration.ofMinutes(2))
                        .build(),
                HttpResponse.BodyHandlers.ofString());
        if (answer.statusCode() != 200) {
            throw new IOException(name + " answered " + answer.statusCode() + " " + answer.body());
        }
        return answer.body();
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}

package org.bearingwatch.history;

import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.Callable;
import org.bearingwatch.testkit.TestEnvironment;
import org.bearingwatch.testkit.TestKafka;

/** The packaged service in a process of its own. Closing it is a kill -9. */
final class RunningHistory implements AutoCloseable {
    private static final String TOKEN = "service-token-of-this-test";

    private final HttpClient http = HttpClient.newHttpClient();
    private final int port = TestEnvironment.freePort();
    private final Path log = TestEnvironment.scratch("history").resolve("history.log");
    private final Process process;

    RunningHistory(TestKafka kafka, Path state, Map<String, String> settings) throws IOException {
        ProcessBuilder command = new ProcessBuilder(
                        TestEnvironment.java(),
                        "-Xmx256m",
                        "-XX:TieredStopAtLevel=1",
                        "-jar",
                        "target/quarkus-app/quarkus-run.jar")
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        command.environment().clear();
        command.environment().putAll(settings);
        command.environment()
                .putAll(Map.of(
                        "BEARINGWATCH_KAFKA",
                        kafka.servers(),
                        "BEARINGWATCH_INSTANCE",
                        "only",
                        "BEARINGWATCH_SUPERVISED",
                        "true",
                        "BEARINGWATCH_STATE_DIR",
                        state.toString(),
                        "BEARINGWATCH_SERVICE_TOKEN",
                        TOKEN,
                        "QUARKUS_HTTP_PORT",
                        Integer.toString(port)));
        process = command.start();
    }

    void until(String what, Callable<Boolean> condition) {
        await(what + "; see " + log)
                .atMost(Duration.ofMinutes(2))
                .failFast(() -> !process.isAlive())
                .ignoreExceptions()
                .until(condition);
    }

    boolean isReady() throws Exception {
        return get("/q/health/ready").statusCode() == 200;
    }

    HttpResponse<String> get(String path) throws Exception {
        return get(path, TOKEN);
    }

    HttpResponse<String> get(String path, String token) throws Exception {
        return http.send(
                HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + path))
                        .header("Authorization", "Bearer " + token)
                        .build(),
                HttpResponse.BodyHandlers.ofString());
    }

    String log() throws IOException {
        return Files.readString(log);
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}

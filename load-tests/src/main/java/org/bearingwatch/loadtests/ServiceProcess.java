package org.bearingwatch.loadtests;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.bearingwatch.testkit.Server;
import org.bearingwatch.testkit.TestEnvironment;

/** A packaged service, started with the Java settings that {@code up} gives it. */
public final class ServiceProcess implements AutoCloseable {
    private static final String TOKEN = UUID.randomUUID().toString();
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    private final int port = TestEnvironment.freePort();
    private final String name;
    private final Path state;
    private final Server server;

    /** @param own its further environment; as in {@code up}, BEARINGWATCH_JAVA_OPTIONS adds options to its Java */
    public ServiceProcess(String name, String kafka, Map<String, String> own, Path folder) {
        Path services = TestEnvironment.root().resolve("services");
        String label = name + "-" + own.getOrDefault("BEARINGWATCH_INSTANCE", "first");
        List<String> words = new ArrayList<>(TestEnvironment.javaOf("services/" + name));
        Stream.of(System.getenv("BEARINGWATCH_JAVA_OPTIONS"), own.get("BEARINGWATCH_JAVA_OPTIONS"))
                .filter(Objects::nonNull)
                .flatMap(Pattern.compile("\\s+")::splitAsStream)
                .forEach(words::add);
        words.addAll(List.of(
                "-jar",
                services.resolve(name + "/target/quarkus-app/quarkus-run.jar").toString()));
        this.name = name;
        this.state = folder.resolve(label);
        ProcessBuilder command = new ProcessBuilder(words).directory(folder.toFile());
        Map<String, String> settings = command.environment();
        settings.clear();
        settings.put("MALLOC_ARENA_MAX", "2");
        settings.put("BEARINGWATCH_KAFKA", kafka);
        settings.put("BEARINGWATCH_INSTANCE", "first");
        settings.put("BEARINGWATCH_SUPERVISED", "true");
        settings.put("BEARINGWATCH_STATE_DIR", state.toString());
        settings.put("BEARINGWATCH_SERVICE_TOKEN", TOKEN);
        settings.put("BEARINGWATCH_ADMIN_TOKEN", TOKEN);
        settings.put("QUARKUS_HTTP_PORT", Integer.toString(port));
        settings.putAll(own);
        this.server = new Server(command, folder.resolve(label + ".log"));
    }

    public Server server() {
        return server;
    }

    public Path stateDirectory() {
        return state;
    }

    public String url() {
        return "http://127.0.0.1:" + port;
    }

    public void awaitReady() {
        server.awaitUntil(name, () -> !get("/q/health/ready").isEmpty());
    }

    public String get(String path) throws IOException, InterruptedException {
        return send("GET", path, "");
    }

    /** @throws IOException unless it succeeds */
    public String send(String method, String path, String body) throws IOException, InterruptedException {
        HttpResponse<String> answer = HTTP.send(
                request(path)
                        .method(method, HttpRequest.BodyPublishers.ofString(body))
                        .build(),
                HttpResponse.BodyHandlers.ofString());
        if (answer.statusCode() >= 300) {
            throw new IOException(name + " answered " + answer.statusCode() + " " + answer.body());
        }
        return answer.body();
    }

    /** The lines of an answer, as they come. */
    public Stream<String> listen(String path) throws IOException, InterruptedException {
        return HTTP.send(request(path).build(), HttpResponse.BodyHandlers.ofLines())
                .body();
    }

    private HttpRequest.Builder request(String path) {
        return HttpRequest.newBuilder(URI.create(url() + path))
                .header("Authorization", "Bearer " + TOKEN)
                .timeout(Duration.ofMinutes(2));
    }

    /** One without labels. */
    public long counter(String metric) throws IOException, InterruptedException {
        return get("/q/metrics")
                .lines()
                .filter(line -> line.startsWith(metric + " "))
                .mapToLong(line -> Math.round(Double.parseDouble(line.substring(metric.length()))))
                .sum();
    }

    @Override
    public void close() {
        server.close();
    }
}

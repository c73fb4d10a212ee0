package org.bearingwatch.testkit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import org.bearingwatch.model.Json;
import org.jspecify.annotations.Nullable;
import org.testcontainers.containers.GenericContainer;
import org.testcontainers.containers.wait.strategy.Wait;

/** A real, empty InfluxDB 1.x with no sign-in: a container where Docker runs, else {@code influxd} from the path. */
public final class TestInflux implements AutoCloseable {
    private static final int CONTAINER_PORT = 8086;
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    private final String url;
    private final Runnable stop;
    private final @Nullable Server server;

    private TestInflux(String url, Runnable stop, @Nullable Server server) {
        this.server = server;
        this.url = url;
        this.stop = stop;
    }

    public static TestInflux start() {
        return TestEnvironment.dockerRuns() ? container() : childProcess(TestEnvironment.scratch("influx"));
    }

    private static TestInflux container() {
        GenericContainer<?> container = new GenericContainer<>("influxdb:1.8");
        container.addExposedPort(CONTAINER_PORT);
        container.addEnv("INFLUXDB_REPORTING_DISABLED", "true");
        container.setWaitStrategy(Wait.forHttp("/ping").forStatusCode(204));
        container.start();
        return new TestInflux(
                "http://" + container.getHost() + ":" + container.getMappedPort(CONTAINER_PORT), container::stop, null);
    }

    /** With its default settings, but for logs and statistics. Its log stands beside the directory. */
    public static TestInflux childProcess(Path directory) {
        int port = TestEnvironment.freePort();
        try {
            Path settings =
                    Files.writeString(Files.createDirectories(directory).resolve("influxdb.conf"), """
                    reporting-disabled = true
                    bind-address = "127.0.0.1:%d"
                    [meta]
                    dir = "meta"
                    [data]
                    dir = "data"
                    wal-dir = "wal"
                    query-log-enabled = false
                    [monitor]
                    store-enabled = false
                    [http]
                    bind-address = "127.0.0.1:%d"
                    log-enabled = false
                    """.formatted(
                                    TestEnvironment.freePort(), port));
            Server server = new Server(
                    new ProcessBuilder("influxd", "run", "-config", settings.toString()).directory(directory.toFile()),
                    Path.of(directory + ".log"));
            TestInflux influx = new TestInflux("http://127.0.0.1:" + port, server::close, server);
            server.awaitUntil(
                    "InfluxDB", () -> influx.query("", "SHOW DATABASES").has("series"));
            return influx;
        } catch (IOException | UncheckedIOException e) {
            throw new IllegalStateException(
                    "needs Docker, or influxd on the path (Debian: apt-get install influxdb)", e);
        }
    }

    /** Of a child process. */
    public Server server() {
        return requireNonNull(server);
    }

    /** As the history service does. */
    public void createDatabase(String name) throws IOException, InterruptedException {
        query("", "CREATE DATABASE " + name + " WITH SHARD DURATION 52w");
    }

    public long countReadings(String database) throws IOException, InterruptedException {
        return query(database, "SELECT count(value) FROM readings")
                .at("/series/0/values/0/1")
                .asLong();
    }

    /** One that another process runs. */
    public static TestInflux at(String url) {
        return new TestInflux(url, () -> {}, null);
    }

    public String url() {
        return url;
    }

    /** The result of one InfluxQL statement, as any outside client would get it. */
    public JsonNode query(String database, String statement) throws IOException, InterruptedException {
        String answer = post("/query?db=" + database + "&q=" + URLEncoder.encode(statement, UTF_8), "");
        return Json.mapper().readTree(answer).at("/results/0");
    }

    /** Writes line protocol with times in milliseconds. */
    public void write(String database, String lines) throws IOException, InterruptedException {
        post("/write?precision=ms&db=" + database, lines);
    }

    private String post(String path, String body) throws IOException, InterruptedException {
        HttpResponse<String> response = HTTP.send(
                HttpRequest.newBuilder(URI.create(url + path))
                        .POST(HttpRequest.BodyPublishers.ofString(body))
                        .build(),
                HttpResponse.BodyHandlers.ofString());
        if (response.statusCode() >= 300) {
            throw new IOException("InfluxDB answered " + response.statusCode() + ": " + response.body());
        }
        return response.body();
    }

    @Override
    public void close() {
        stop.run();
    }
}

package org.bearingwatch.loadtests.system;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.Map;
import org.bearingwatch.loadtests.Server;
import org.bearingwatch.model.Json;
import org.bearingwatch.testkit.TestEnvironment;

/** An InfluxDB 1.x from the path, with its default settings. */
final class Influx {
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    final String url;
    final Server server;

    Influx(Path data) {
        int port = TestEnvironment.freePort();
        url = "http://127.0.0.1:" + port;
        ProcessBuilder command = new ProcessBuilder("influxd", "run", "-config", "/dev/null");
        command.environment()
                .putAll(Map.of(
                        "INFLUXDB_REPORTING_DISABLED",
                        "true",
                        "INFLUXDB_BIND_ADDRESS",
                        "127.0.0.1:" + TestEnvironment.freePort(),
                        "INFLUXDB_HTTP_BIND_ADDRESS",
                        "127.0.0.1:" + port,
                        "INFLUXDB_HTTP_LOG_ENABLED",
                        "false",
                        "INFLUXDB_DATA_QUERY_LOG_ENABLED",
                        "false",
                        "INFLUXDB_MONITOR_STORE_ENABLED",
                        "false",
                        "INFLUXDB_META_DIR",
                        data.resolve("meta").toString(),
                        "INFLUXDB_DATA_DIR",
                        data.resolve("data").toString(),
                        "INFLUXDB_DATA_WAL_DIR",
                        data.resolve("wal").toString()));
        server = new Server(command, data.resolveSibling(data.getFileName() + ".log"));
        server.awaitUntil("InfluxDB", () -> query("SHOW DATABASES").has("series"));
    }

    JsonNode query(String statement) throws IOException, InterruptedException {
        return Json.mapper()
                .readTree(post(url + "/query?db=bearingwatch&q=" + URLEncoder.encode(statement, UTF_8), ""))
                .at("/results/0");
    }

    /** As the history service does. */
    void createDatabase() throws IOException, InterruptedException {
        query("CREATE DATABASE bearingwatch WITH SHARD DURATION 52w");
    }

    long readings() throws IOException, InterruptedException {
        return query("SELECT count(value) FROM readings")
                .at("/series/0/values/0/1")
                .asLong();
    }

    static void write(String url, String lines) {
        try {
            post(url + "/write?db=bearingwatch&precision=ms", lines);
        } catch (IOException | InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    private static String post(String address, String body) throws IOException, InterruptedException {
        HttpResponse<String> answer = HTTP.send(
                HttpRequest.newBuilder(URI.create(address))
                        .POST(HttpRequest.BodyPublishers.ofString(body))
                        .build(),
                HttpResponse.BodyHandlers.ofString());
        if (answer.statusCode() >= 300) {
            throw new IOException("InfluxDB answered " + answer.statusCode() + ": " + answer.body());
        }
        return answer.body();
    }
}

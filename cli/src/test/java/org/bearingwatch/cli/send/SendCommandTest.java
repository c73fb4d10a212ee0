package org.bearingwatch.cli.send;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bearingwatch.cli.CommandFailure;
import org.bearingwatch.cli.Invocation;
import org.bearingwatch.model.Json;
import org.bearingwatch.model.reading.Reading;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The client's side of the API, against a scripted server that can fail on cue. */
class SendCommandTest {
    private static final Path EXAMPLE = Invocation.example("bridge.yaml");
    private static final int HANG_UP = 0;

    private final Deque<Integer> failures = new ConcurrentLinkedDeque<>();
    private final List<byte[]> descriptions = new CopyOnWriteArrayList<>();
    private final List<byte[]> reassessments = new CopyOnWriteArrayList<>();
    private final List<byte[]> batches = new CopyOnWriteArrayList<>();
    private HttpServer server;
    private String url;

    @BeforeEach
    void start() throws IOException {
        server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
        server.createContext("/api/v1/bridges/example-viaduct", exchange -> serve(exchange, descriptions));
        server.createContext("/api/v1/reassessments", exchange -> serve(exchange, reassessments));
        server.createContext("/api/v1/readings", exchange -> serve(exchange, batches));
        server.start();
        url = "http://127.0.0.1:" + server.getAddress().getPort();
    }

    @AfterEach
    void stop() {
        server.stop(0);
    }

    private void serve(HttpExchange exchange, List<byte[]> kept) throws IOException {
        try (exchange) {
            byte[] body = exchange.getRequestBody().readAllBytes();
            Integer failure = "Bearer right".equals(exchange.getRequestHeaders().getFirst("Authorization"))
                    ? failures.poll()
                    : Integer.valueOf(401);
            if (failure == null) {
                kept.add(body);
                boolean put = exchange.getRequestMethod().equals("PUT");
                reply(
                        exchange,
                        put ? 201 : 202,
                        put
                                ? "{\"version\": 3, \"changed\": true}"
                                : "{\"received\": "
                                        + Json.mapper().readTree(body).size() + "}");
            } else if (failure != HANG_UP) {
                reply(exchange, failure, """
                        {"title": "No", "errors": [{"line": 7, "field": "deck", "message": "too new"}]}""");
            }
        }
    }

    private static void reply(HttpExchange exchange, int status, String body) throws IOException {
        exchange.sendResponseHeaders(status, 0);
        exchange.getResponseBody().write(body.getBytes(UTF_8));
    }

    private ConsoleClient client(String token, Duration patience) throws CommandFailure {
        return ConsoleClient.of(url, token, patience, notice -> {});
    }

    @Test
    void sendsTheFileThenEveryReadingInOrderDespiteOutages(@TempDir Path folder) throws Exception {
        Instant start = Instant.parse("2024-01-01T00:00:00Z");
        Path data = Files.writeString(
                folder.resolve("data.csv"),
                IntStream.range(0, 15_000)
                        .mapToObj(row -> start.minusSeconds(row) + "," + row + "\n")
                        .collect(Collectors.joining("", "time,W_C1\n", "2020-01-01T00:00Z,\nbroken,1\n")));
        failures.addAll(List.of(503, HANG_UP));

        Invocation run = Invocation.withEnvironment(
                Map.of("BEARINGWATCH_TOKEN", "right"), "send", EXAMPLE, data, "--url", url + "/");

        assertThat(run.exit()).as(run.err()).isZero();
        assertThat(run.out())
                .contains("version 3", "Sent 15,000 readings", "without a value: C-1-x 1", "data.csv:15003:");
        assertThat(descriptions).containsExactly(Files.readAllBytes(EXAMPLE));
        List<Reading> received = new ArrayList<>();
        assertThat(reassessments).hasSize(1);
        for (byte[] batch : batches) {
            assertThat(batch.length).isLessThan(1 << 20);
            received.addAll(List.of(Json.mapper().readValue(batch, Reading[].class)));
        }
        assertThat(received)
                .isEqualTo(IntStream.range(0, 15_000)
                        .mapToObj(index -> new Reading(
                                "example-viaduct", "C-1-x", start.minusSeconds(14_999 - index), 14_999 - index))
                        .toList());
    }

    @Test
    void saysWhatTheConsoleRefused() throws Exception {
        server.removeContext("/api/v1/readings");
        server.createContext("/api/v1/readings", exchange -> {
            try (exchange) {
                reply(exchange, 202, """
                        {"received": 2, "refusedCount": 1, "refused": [{"reason": "time: in the future"}]}""");
            }
        });
        List<String> notices = new ArrayList<>();
        Reading reading = new Reading("b", "s", Instant.parse("2024-01-01T00:00:00Z"), 1);

        long taken = ConsoleClient.of(url, "right", Duration.ZERO, notices::add)
                .send(List.of(reading, reading).iterator());

        assertThat(taken).isEqualTo(1);
        assertThat(String.join("\n", notices)).contains("Refused: time: in the future", "refused 1 reading,");
    }

    @Test
    void namesAMissingOrWrongToken() {
        assertThatThrownBy(() -> client(null, Duration.ZERO)).hasMessageContaining("BEARINGWATCH_TOKEN is not set");
        assertThatThrownBy(() -> client("mistaken", Duration.ZERO).register("example-viaduct", new byte[1]))
                .hasMessageContaining("refused the token")
                .hasMessageNotContaining("mistaken");
    }

    @Test
    void showsWhatTheServerFoundWrong() {
        failures.add(422);
        assertThatThrownBy(() -> client("right", Duration.ZERO).register("example-viaduct", new byte[1]))
                .hasMessageContaining("line 7: deck: too new");
    }

    @Test
    void givesUpInTheEndAndSaysHowFarItGot() {
        failures.add(503);
        List<Reading> readings = List.of(new Reading("b", "s", Instant.EPOCH, 1));
        assertThatThrownBy(() -> client("right", Duration.ZERO).send(readings.iterator()))
                .hasMessageContainingAll("Gave up", "HTTP 503", "after 0 readings");
    }

    @Test
    void saysAtOnceThatThereIsNoServer() {
        server.stop(0);
        assertThatThrownBy(() -> client("right", Duration.ofHours(1)).register("b", new byte[1]))
                .hasMessageContaining("No server answers at " + url);
    }
}

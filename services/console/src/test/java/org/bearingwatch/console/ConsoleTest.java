package org.bearingwatch.console;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.common.http.TestHTTPResource;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.awaitility.Awaitility;
import org.bearingwatch.messaging.Topics;
import org.bearingwatch.model.Json;
import org.bearingwatch.model.alert.Alert;
import org.bearingwatch.model.alert.AlertCommand;
import org.bearingwatch.model.alert.AlertEvent;
import org.bearingwatch.model.alert.Severity;
import org.junit.jupiter.api.BeforeEach;

/** One console serves all these tests, so each uses bridge ids of its own. */
@QuarkusTestResource(Surroundings.class)
public abstract class ConsoleTest {
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    protected Surroundings surroundings;

    @TestHTTPResource("/")
    protected URI address;

    @BeforeEach
    void awaitReadiness() {
        Awaitility.setDefaultTimeout(Duration.ofSeconds(30));
        Awaitility.setDefaultPollDelay(Duration.ZERO);
        Awaitility.pollInSameThread();
        await().until(() -> send(request("/q/health/ready")).statusCode() == 200);
    }

    /** Without credentials. */
    protected HttpRequest.Builder request(String path) {
        return HttpRequest.newBuilder(address.resolve(path)).timeout(Duration.ofSeconds(60));
    }

    protected HttpRequest.Builder authorised(String path) {
        return request(path).header("Authorization", "Bearer " + Surroundings.TOKEN);
    }

    protected static HttpResponse<String> send(HttpRequest.Builder request) {
        try {
            HttpResponse<String> response = HTTP.send(request.build(), HttpResponse.BodyHandlers.ofString());
            ApiContract.check(response);
            return response;
        } catch (IOException | InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    /** With the content type that curl gives a body unasked. */
    protected HttpResponse<String> call(String method, String path, String body) {
        return send(authorised("/api/v1" + path)
                .header("Content-Type", "application/x-www-form-urlencoded")
                .method(method, HttpRequest.BodyPublishers.ofString(body)));
    }

    protected JsonNode get(String path) {
        return json(send(authorised("/api/v1" + path)), 200);
    }

    protected static JsonNode json(HttpResponse<String> response, int status) {
        assertThat(response.statusCode()).as(response.body()).isEqualTo(status);
        try {
            return Json.mapper().readTree(response.body());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    protected static JsonNode problem(HttpResponse<String> response, int status) {
        JsonNode problem = json(response, status);
        assertThat(response.headers().firstValue("Content-Type").orElseThrow()).startsWith("application/problem+json");
        assertThat(problem.path("status").asInt()).isEqualTo(status);
        assertThat(problem.path("title").asText()).isNotBlank();
        assertThat(problem.path("detail").asText()).isNotBlank();
        return problem;
    }

    protected void register(String id) {
        json(call("PUT", "/bridges/" + id, Examples.file(id)), 201);
    }

    /** Publishes an alert as the alerting service would, and waits until the console has it. */
    protected void publish(Alert alert) {
        surroundings.publish(Topics.ALERTS, alert);
        String expected = Json.mapper().valueToTree(alert).toString();
        await().until(() ->
                call("GET", "/alerts/" + alert.finding().id(), "").body().equals(expected));
    }

    protected AlertCommand awaitCommand(String alert) {
        List<String> commands = await().until(
                        () -> surroundings.written(Topics.ALERT_COMMANDS.name(), alert), found -> !found.isEmpty());
        return Topics.ALERT_COMMANDS.decode(commands.get(0).getBytes(UTF_8)).orElseThrow();
    }

    protected AlertCommand awaitCommand(Alert alert, AlertCommand.Action action) {
        return await().until(
                        () -> surroundings
                                .written(
                                        Topics.ALERT_COMMANDS.name(),
                                        alert.finding().id())
                                .stream()
                                .flatMap(json -> Topics.ALERT_COMMANDS.decode(json.getBytes(UTF_8)).stream())
                                .filter(command -> command.action() == action)
                                .findFirst(),
                        Optional::isPresent)
                .orElseThrow();
    }

    /** Records what came of a command, as the alerting service would. */
    protected void answer(AlertCommand command, AlertEvent.Type type) {
        surroundings.publish(
                Topics.ALERT_EVENTS,
                new AlertEvent(
                        command.bridge(),
                        command.alert(),
                        type,
                        command.at(),
                        Severity.WARNING,
                        command.by(),
                        command.id(),
                        null,
                        command.cause(),
                        command.comment()));
    }
}

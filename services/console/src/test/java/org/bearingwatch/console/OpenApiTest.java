package org.bearingwatch.console;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.bearingwatch.formats.bridge.BridgeFile;
import org.bearingwatch.messaging.Topics;
import org.bearingwatch.model.Json;
import org.bearingwatch.model.alert.Alert;
import org.bearingwatch.model.alert.AlertKind;
import org.bearingwatch.model.alert.Severity;
import org.bearingwatch.model.delivery.Delivery;
import org.bearingwatch.model.diagnosis.BridgeDiagnosis;
import org.bearingwatch.model.history.ReadingPage;
import org.bearingwatch.model.history.StoredReading;
import org.bearingwatch.model.job.Reassessment;
import org.bearingwatch.model.report.Cause;
import org.bearingwatch.model.report.Report;
import org.junit.jupiter.api.Test;

@QuarkusTest
class OpenApiTest extends ConsoleTest {
    private static final String BRIDGE = "/bridges/toured";
    private static final String PERIOD = "?from=2023-01-15T00:00:00Z&to=2023-01-16T00:00:00Z";

    private final Set<String> answered = ConcurrentHashMap.newKeySet();
    private Visitor admin;

    @Test
    void routesParametersAndRolesAreThoseOfTheCode() throws IOException, ClassNotFoundException {
        List<String> inCode = Endpoint.all().stream()
                .filter(endpoint -> endpoint.path().startsWith(Links.API))
                .map(endpoint -> signature(
                        endpoint.name(),
                        endpoint.needs().value().label(),
                        endpoint.needs().orIngestToken(),
                        endpoint.inputs()))
                .toList();
        List<String> inFile = new ArrayList<>();
        ApiContract.OPERATIONS.forEach((name, operation) -> {
            Stream<String> parameters = operation
                    .path("parameters")
                    .valueStream()
                    .map(ApiContract::resolved)
                    .map(parameter -> parameter.path("in").asText() + " "
                            + parameter.path("name").asText());
            inFile.add(signature(
                    name,
                    operation.path("x-role").asText(),
                    operation.path("x-ingest-token").asBoolean(),
                    Stream.concat(parameters, Stream.ofNullable(operation.has("requestBody") ? "body" : null))));
        });

        assertThat(inFile).containsExactlyInAnyOrderElementsOf(inCode);
    }

    private static String signature(String name, String role, boolean ingest, Stream<String> inputs) {
        return name + " " + role + " " + ingest + " " + inputs.sorted().toList();
    }

    @Test
    void anAnswerThatStraysIsCaught() {
        JsonNode content = ApiContract.OPERATIONS
                .get("GET /api/v1/alerts")
                .at("/responses/200/content")
                .path("application/json");

        assertThat(ApiContract.violations(content, "{\"items\": [], \"next\": null}"))
                .isEmpty();
        assertThat(ApiContract.violations(content, "{\"items\": [{}], \"next\": null}"))
                .isNotEmpty();
    }

    @Test
    void everyOperationTakesAndGivesWhatIsDeclared() {
        admin = new People(address).newcomer("tourist", "administrator");
        tourBridges();
        tourReadings();
        tourAlerts();
        tourReports();
        tourRouting();
        tourAccess();

        assertThat(answered).containsExactlyInAnyOrderElementsOf(ApiContract.OPERATIONS.keySet());
    }

    private void tourBridges() {
        String file = BridgeFile.fields(Examples.parse(Examples.file("toured"))).toString();
        ask("PUT", BRIDGE, file);
        ask("POST", BRIDGE + "/bearings/B1/baseline-reset", "{'reason': 'Repaired'}");
        ask("POST", "/bridge-previews", file);
        ask("POST", BRIDGE + "/versions/1/restore", "");
        surroundings.publish(Topics.STATUS, Examples.fresh("toured"));
        surroundings.publish(Topics.DIAGNOSES, new BridgeDiagnosis("toured", 1, List.of(Examples.diagnosis())));
        read(
                "/bridges",
                "/exports/bridges.csv",
                "/exports/sensors.csv",
                "/pipeline",
                BRIDGE,
                BRIDGE + "/limits",
                BRIDGE + "/bearings/B1/diagnosis",
                BRIDGE + "/diagnoses",
                BRIDGE + "/status",
                BRIDGE + "/bearings/B1/behaviour",
                BRIDGE + "/versions",
                BRIDGE + "/versions/1/file");
    }

    private void tourReadings() {
        String sensor = BRIDGE + "/sensors/w1";
        ask("POST", "/readings", "{'bridge': 'toured', 'sensor': 'w1', 'time': '2023-01-15T02:50:00Z', 'value': 1}");
        ask(
                "POST",
                BRIDGE + "/uploads?preview=true",
                "{'bridge': 'toured', 'sensor': 'w1', 'time': '2023-01-15T02:50:00Z', 'value': 1}");
        surroundings.historyAnswers(
                sensor + "/readings",
                200,
                new ReadingPage(List.of(new StoredReading(Examples.RAISED, 1, 1, 1, null, null)), null));
        surroundings.historyAnswers(sensor + "/envelope", 200, Examples.hourly(Examples.RAISED, 2, hour -> hour));
        read(
                sensor + "/readings",
                sensor + "/envelope" + PERIOD,
                sensor + "/marks",
                "/exports" + sensor + "/readings.csv",
                "/rejected");
        ask("POST", "/rejected/replay?bridge=toured", "");
    }

    /** Nobody plays the alerting service, so each command waits out its patience. They do so side by side. */
    private void tourAlerts() {
        Alert alert = Examples.warning("toured");
        publish(alert);
        String path = "/alerts/" + alert.finding().id();
        ObjectNode seen =
                Json.mapper().valueToTree(Examples.alert("toured", AlertKind.SLIDING_GAP, Severity.WARNING, null));
        publish(Json.mapper()
                .convertValue(
                        seen.put("acknowledgedAt", Examples.RAISED.toString()).put("acknowledgedBy", "admin"),
                        Alert.class));
        Map<String, String> commands = Map.of(
                path + "/acknowledge",
                "",
                path + "/assign",
                "{'assignee': 'tourist'}",
                path + "/comment",
                "{'comment': 'Seen'}",
                path + "/close",
                "{'cause': 'repaired'}",
                "/alerts/" + seen.path("id").asText() + "/reopen",
                "{}",
                "/alerts/acknowledge",
                "{'items': [{'id': '" + alert.finding().id() + "', 'round': " + alert.round() + "}]}");
        List<CompletableFuture<JsonNode>> waiting = commands.keySet().stream()
                .map(command -> later(command, commands.get(command)))
                .toList();
        JsonNode window = ask(
                "POST",
                "/maintenance",
                "{'bridge': 'toured', 'reason': 'Jacking', 'until': '"
                        + Instant.now().plusSeconds(3600) + "'}");
        ask("POST", "/maintenance/" + window.path("id").asText() + "/end", "");
        read(
                "/alerts",
                path,
                path + "/events",
                "/maintenance",
                "/exports/alerts.csv",
                "/exports" + path + "/events.csv");
        CompletableFuture<JsonNode> job = later("/reassessments", "{'bridge': 'toured'}");
        waiting.forEach(CompletableFuture::join);
        job.join();
    }

    private void tourReports() {
        Report report = Reports.failing("toured", "toured-report");
        Reassessment job = Reports.job("toured", 1, new Cause(Cause.Kind.REQUEST, "admin", "Tour"), List.of(), report);
        surroundings.publish(Topics.REPORTS, report);
        surroundings.publish(Topics.REASSESSMENTS, job);
        String path = "/reports/toured-report";
        read(path, path + "/html", path + "/pdf", "/reassessments/" + job.id(), "/reassessments");
        ask("POST", path + "/sign-offs", "{'remark': 'Checked'}");
        ask(
                "POST",
                BRIDGE + "/inspections",
                "{'bridge': 'toured', 'date': '2023-01-15', 'kind': 'main', 'inspector': 'Tourist'}");
        read(path + "/sign-offs", BRIDGE + "/inspections");
    }

    private void tourRouting() {
        ask("PUT", "/receivers/toured", "{'channel': 'slack', 'url': 'http://127.0.0.1:9/'}");
        ask("PUT", "/routes/toured", "{'steps': [{'receivers': ['toured']}]}");
        List<CompletableFuture<JsonNode>> tests =
                List.of(later("/receivers/toured/test", ""), later("/routes/toured/test", ""));
        surroundings.answerTests("toured", 2, Delivery.State.DELIVERED, null);
        tests.forEach(CompletableFuture::join);
        read("/receivers", "/receivers/toured", "/routes", "/routes/toured", "/deliveries");
        ask("DELETE", "/routes/toured", "");
        ask("DELETE", "/receivers/toured", "");
    }

    private void tourAccess() {
        ask("PUT", "/accounts/tourist", "{'name': 'Tourist', 'role': 'administrator'}");
        JsonNode token = ask(
                "POST",
                "/tokens",
                "{'name': 'Tour', 'expiresAt': '" + Instant.now().plusSeconds(3600) + "'}");
        read("/me", "/accounts", "/accounts/tourist", "/tokens");
        ask("DELETE", "/tokens/" + token.path("id").asText(), "");
        ask("PUT", "/me/password", "{'current': '" + People.PASSWORD + "', 'password': 'another long password'}");
    }

    /** Waits for each, since the console may not have read what was just published. */
    private void read(String... paths) {
        for (String path : paths) {
            await().untilAsserted(() -> ask("GET", path, ""));
        }
    }

    private CompletableFuture<JsonNode> later(String path, String body) {
        return CompletableFuture.supplyAsync(() -> ask("POST", path, body), task -> new Thread(task).start());
    }

    /** {@link Visitor} checks the answer. */
    private JsonNode ask(String method, String path, String body) {
        HttpResponse<String> answer = admin.api(method, path, body);
        assertThat(answer.statusCode())
                .as("%s %s: %s", method, path, answer.body())
                .isBetween(200, 204);
        String name = ApiContract.operationOf(answer.request()).orElseThrow();
        if (!body.isEmpty()) {
            JsonNode content =
                    ApiContract.OPERATIONS.get(name).at("/requestBody/content").path("application/json");
            assertThat(ApiContract.violations(content, body.replace('\'', '"')))
                    .as("the body of %s", name)
                    .isEmpty();
        }
        answered.add(name);
        return answer.body().startsWith("{")
                ? json(answer, answer.statusCode())
                : Json.mapper().missingNode();
    }
}

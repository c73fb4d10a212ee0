package org.bearingwatch.console;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import java.net.http.HttpResponse;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import org.bearingwatch.messaging.Registry;
import org.bearingwatch.messaging.Topics;
import org.bearingwatch.model.diagnosis.BridgeDiagnosis;
import org.junit.jupiter.api.Test;

@QuarkusTest
class BearingApiTest extends ConsoleTest {
    @Test
    void diagnosesAreServedOnceTheMonitorHasReported() {
        register("diagnosed");
        assertThat(get("/bridges/diagnosed/diagnoses").path("items")).isEmpty();
        problem(call("GET", "/bridges/diagnosed/bearings/B1/diagnosis", ""), 404);

        surroundings.publish(Topics.DIAGNOSES, new BridgeDiagnosis("diagnosed", 1, List.of(Examples.diagnosis())));

        await().until(() -> !get("/bridges/diagnosed/diagnoses").path("items").isEmpty());
        JsonNode diagnosis = get("/bridges/diagnosed/bearings/B1/diagnosis");
        assertThat(diagnosis.path("state").asText()).isEqualTo("ready");
        assertThat(diagnosis.path("descriptionVersion").asInt()).isEqualTo(1);
        assertThat(diagnosis.at("/projection/cold/positionMm").asDouble()).isEqualTo(-85);
        problem(call("GET", "/bridges/diagnosed/bearings/B9/diagnosis", ""), 404);
        problem(call("GET", "/bridges/nowhere/diagnoses", ""), 404);
    }

    @Test
    void aYearOfHoursEndsAtTheNewestReadingAndTakesTwoCalls() {
        register("year");
        surroundings.publish(Topics.STATUS, Examples.status("year", Examples.RAISED, 0, Examples.RAISED));
        await().until(() -> get("/bridges/year/status").hasNonNull("newestReadingAt"));

        JsonNode behaviour = get("/bridges/year/bearings/B1/behaviour?days=365");

        assertThat(behaviour.path("from").asText()).isEqualTo("2022-01-15T03:00:00Z");
        // Two days of lead-in; 5,000 hours are 208 days and 8 hours; 367 days are 8,808 hours.
        String url = "/internal/v1/bridges/year/sensors/w1/envelope?";
        assertThat(surroundings.historyRequests())
                .contains(
                        url + "from=2022-01-13T03:00:00Z&to=2022-08-09T11:00:00Z&buckets=5000",
                        url + "from=2022-08-09T11:00:00Z&to=2023-01-15T03:00:00Z&buckets=3808");
        problem(call("GET", "/bridges/year/bearings/B1/behaviour?days=1101", ""), 400);
        problem(call("GET", "/bridges/year/bearings/A1/behaviour", ""), 404);
    }

    @Test
    void aResetKeepsAChangeThatAnotherConsoleHasJustRegistered() {
        register("raced");
        try (Registry other = new Registry(surroundings.cluster(), Clock.systemUTC())) {
            other.register(Examples.parse(Examples.file("raced").replace("upstream", "downstream")));
        }

        JsonNode receipt = json(reset("raced", "{\"reason\": \"Freed\", \"at\": \"2023-03-01T12:00:00+01:00\"}"), 200);

        assertThat(receipt.path("version").asInt()).isEqualTo(3);
        String expected = Examples.file("raced")
                .replace("upstream", "downstream, baselineReset: {at: '2023-03-01T11:00:00Z', reason: Freed}");
        assertThat(json(call("PUT", "/bridges/raced", expected), 200)
                        .path("changed")
                        .asBoolean())
                .as("nothing else differs")
                .isFalse();

        json(call("PUT", "/bridges/raced", Examples.file("raced")), 200);
        problem(reset("raced", "{\"reason\": \"Earlier\", \"at\": \"2023-02-01T12:00:00Z\"}"), 409);
    }

    @Test
    void aBadResetNamesItsMistakeAndChangesNothing() {
        register("refused");
        Map.of(
                        "",
                        "JSON object",
                        "{",
                        "not JSON",
                        "{\"reason\": \" \"}",
                        "reason is required",
                        "{\"reason\": \"" + "x".repeat(1001) + "\"}",
                        "at most 1000",
                        "{\"reason\": \"a\", \"at\": \"yesterday\"}",
                        "at must be a time",
                        "{\"reason\": \"a\", \"at\": \"2999-01-01T00:00:00Z\"}",
                        "future",
                        "{\"reason\": \"a\", \"when\": 1}",
                        "not when")
                .forEach((body, cause) -> assertThat(problem(reset("refused", body), 400)
                                .path("detail")
                                .asText())
                        .contains(cause));
        problem(call("POST", "/bridges/refused/bearings/B9/baseline-reset", "{\"reason\": \"a\"}"), 404);

        assertThat(get("/bridges/refused").path("version").asInt()).isEqualTo(1);
    }

    private HttpResponse<String> reset(String bridge, String body) {
        return call("POST", "/bridges/" + bridge + "/bearings/B1/baseline-reset", body);
    }
}

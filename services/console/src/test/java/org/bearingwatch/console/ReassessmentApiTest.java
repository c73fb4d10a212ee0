package org.bearingwatch.console;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.bearingwatch.messaging.Topics;
import org.bearingwatch.model.Json;
import org.bearingwatch.model.report.Cause;
import org.bearingwatch.model.report.Report;
import org.bearingwatch.testkit.Schemas;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ReassessmentApiTest extends ConsoleTest {
    private static final Cause FIRST = new Cause(Cause.Kind.DESCRIPTION, "1", null);
    private static final String INSPECTION = """
            kind: main
            date: 2024-05-03
            inspector: Inspector
            bearings: [{id: B1, positionMm: -12.5}]
            """;

    @Test
    void aRequestIsAnsweredWithItsJobAndJobsAreListedNewestFirst() throws Exception {
        register("asked");
        surroundings.publish(
                Topics.REASSESSMENTS,
                Reports.job("asked", 1, FIRST, List.of(), Reports.failing("asked", "asked-report")));
        CompletableFuture<HttpResponse<String>> answer = CompletableFuture.supplyAsync(
                () -> call("POST", "/reassessments", "{\"bridge\": \"asked\", \"reason\": \"Heavy transport\"}"));
        String written = await().until(
                        () -> surroundings.written(Topics.REASSESSMENT_REQUESTS.name(), "Heavy transport"),
                        found -> !found.isEmpty())
                .get(0);
        String request = Json.mapper().readTree(written).path("id").asText();
        surroundings.publish(Topics.REASSESSMENTS, Reports.job("asked", 2, FIRST, List.of(request), null));

        assertThat(Schemas.violations("reassessment-request", written)).isEmpty();
        JsonNode receipt = json(answer.get(), 202);
        assertThat(receipt.path("request").asText()).isEqualTo(request);
        assertThat(receipt.path("id").asText()).isEqualTo("asked2");
        JsonNode page = get("/reassessments?bridge=asked&limit=1");
        assertThat(page.at("/items/0/state").asText()).isEqualTo("queued");
        JsonNode done =
                get(page.path("next").asText().substring(Links.API.length())).at("/items/0");
        assertThat(done).isEqualTo(get("/reassessments/asked1"));
        assertThat(done.path("verdict").asText()).isEqualTo("fail");
        assertThat(done.path("reportUrl").asText()).isEqualTo("/api/v1/reports/asked-report");

        problem(call("POST", "/reassessments", ""), 400);
        problem(call("POST", "/reassessments", "{\"bridge\": \"asked\", \"reason\": 5}"), 400);
        problem(call("POST", "/reassessments?bridge=nowhere", ""), 404);
        problem(call("GET", "/reassessments/nothing", ""), 404);
    }

    @Test
    void eachReportComesBackFromKafkaAsItWasAndSigningLeavesItSo() {
        register("signed");
        List<Report> reports = Stream.of("s1", "s2", "s3")
                .map(id -> Reports.failing("signed", id))
                .toList();
        reports.forEach(report -> surroundings.publish(Topics.REPORTS, report));
        await().until(() -> call("GET", "/reports/s3", "").statusCode() == 200);

        String signOff = "{\"engineer\": \"First engineer\", \"remark\": \"Checked by hand\"}";
        json(call("POST", "/reports/s2/sign-offs", signOff), 201);
        json(call("POST", "/reports/s2/sign-offs", signOff), 200);
        json(call("POST", "/reports/s2/sign-offs", "{\"engineer\": \"Second engineer\"}"), 201);

        assertThat(get("/reports/s2/sign-offs").findValuesAsText("engineer"))
                .containsExactly("First engineer", "Second engineer");
        assertThat(surroundings.written(Topics.SIGN_OFFS.name(), "\"s2\""))
                .hasSize(2)
                .allMatch(each -> Schemas.violations("sign-off", each).isEmpty());
        reports.forEach(report -> assertThat(Json.mapper().convertValue(get("/reports/" + report.id()), Report.class))
                .isEqualTo(report));
        assertThat(call("GET", "/reports/s2/html?lang=de", "").body())
                .contains("Schrauben auf Abscheren", "Second engineer");
        assertThat(call("GET", "/reports/s1/html", "").body())
                .contains("Bolts in shear")
                .doesNotContain("Second engineer");
        assertThat(call("GET", "/reports/s2/pdf?lang=de", "").body()).startsWith("%PDF-");

        problem(call("GET", "/reports/s2/pdf?lang=fr", ""), 400);
        problem(call("POST", "/reports/s2/sign-offs", "{\"engineer\": \" \"}"), 400);
        problem(call("POST", "/reports/nothing/sign-offs", signOff), 404);
    }

    @Test
    void anInspectionIsRecordedOnceCanBeCorrectedAndIsRefusedWithEveryMistake() {
        register("visited");
        String url = "/bridges/visited/inspections";

        assertThat(json(call("POST", url, INSPECTION), 201).path("key").asText())
                .isEqualTo("2024-05-03-main");
        assertThat(json(call("POST", url, INSPECTION), 200).path("changed").asBoolean())
                .isFalse();
        assertThat(json(call("POST", url, INSPECTION.replace("-12.5", "12.5")), 200)
                        .path("changed")
                        .asBoolean())
                .isTrue();
        JsonNode refusal =
                problem(call("POST", url, INSPECTION.replace("main", "big").replace("B1", "B9")), 422);

        assertThat(refusal.findValuesAsText("field")).containsExactly("kind", "bearings[0].id");
        assertThat(surroundings.written(Topics.INSPECTIONS.name(), "visited"))
                .hasSize(2)
                .allSatisfy(each -> assertThat(Schemas.violations("recorded-inspection", each))
                        .isEmpty());
        assertThat(get(url).findValuesAsText("positionMm")).containsExactly("12.5");
        problem(call("POST", "/bridges/nowhere/inspections", INSPECTION), 404);
    }
}

package org.bearingwatch.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.bearingwatch.system.RunningSystem.reading;
import static org.bearingwatch.system.RunningSystem.soon;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Map;
import java.util.Optional;
import org.bearingwatch.testkit.TestBrowser;
import org.bearingwatch.testkit.TestEnvironment;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** From a sensor event, and from an inspection, to a report in the browser. */
class ReassessmentTest {
    private static final String SENSOR = """

            sensors: [{id: d, measures: displacement, bearing: B1, interval: PT1H}]
            """;
    private static final String INSPECTION = """
            {kind: special, date: '%s', inspector: Night shift, bearings: [{id: A1, lostAnchors: %d}]}
            """;

    private static RunningSystem system;
    private static TestBrowser browser;

    @BeforeAll
    static void start() throws IOException {
        system = new RunningSystem("up", TestEnvironment.scratch("reassessment"), Launcher.TOKEN);
        browser = TestBrowser.start();
        browser.signIn(system.address, system.token);
    }

    @AfterAll
    static void stop() {
        try (RunningSystem last = system) {
            browser.close();
        }
    }

    private static void register(String bridge) throws Exception {
        String example = Files.readString(TestEnvironment.root().resolve("examples/single-span.yaml"));
        system.api("PUT", "/bridges/" + bridge, example.replace("id: single-span", "id: " + bridge) + SENSOR);
        assertThat(job(bridge, 1).path("verdict").asText()).isEqualTo("incomplete");
    }

    /** Waits until the bridge has had exactly so many jobs, all done, and returns the last. */
    private static JsonNode job(String bridge, int number) {
        return soon().until(
                        () -> system.items("/reassessments?bridge=" + bridge),
                        jobs -> jobs.size() == number
                                && jobs.stream()
                                        .allMatch(job ->
                                                job.path("state").asText().equals("done")))
                .get(0);
    }

    private static String reportInTheBrowser(String bridge, JsonNode job) {
        browser.open(system.address + "/bridges/" + bridge);
        browser.find("#open-report").click();
        browser.find("#download-pdf");
        assertThat(browser.driver().getCurrentUrl()).contains(job.path("report").asText());
        browser.driver().switchTo().frame(browser.find("#document"));
        String text =
                soon().until(() -> browser.find("body").getText(), found -> found.contains("responsible engineer"));
        browser.driver().switchTo().defaultContent();
        return text;
    }

    @Test
    void aSensorEventLeadsToOneReportThatHoldsItsReadingThoughServicesCrash() throws Exception {
        register("event");
        system.api("POST", "/readings", reading("event", "d", Instant.now().minusSeconds(60), -71.5));
        soon().until(() -> system.items("/reassessments?bridge=event").size() == 2);
        system.crash("reassessment");
        system.crash("history");

        JsonNode job = job("event", 2);
        assertThat(job.path("causes").findValuesAsText("detail"))
                .anyMatch(detail -> detail.contains("movement.capacity"));
        assertThat(reportInTheBrowser("event", job)).contains("Measured extremes", "71.5", "1322.3");
        assertThat(system.topic("reports"))
                .filteredOn(report -> report.path("bridge").asText().equals("event"))
                .hasSize(2);
        soon().until(() -> system.alerts("event", "assessment.failed").size() == 1);
    }

    @Test
    void anInspectionFailsAJointAndItsRepairClearsTheAlert() throws Exception {
        register("visit");
        LocalDate today = LocalDate.now(ZoneOffset.UTC);
        system.api("POST", "/bridges/visit/inspections", INSPECTION.formatted(today.minusDays(2), 9));
        JsonNode failed = job("visit", 2);
        assertThat(failed.path("verdict").asText()).isEqualTo("fail");
        assertThat(reportInTheBrowser("visit", failed)).contains("A1/girder", "Replace lost anchors");
        soon().untilAsserted(() -> assertThat(system.alerts("visit", "assessment.failed"))
                .extracting(alert -> alert.path("severity").asText(), alert -> alert.hasNonNull("clearedAt"))
                .containsExactly(tuple("critical", false)));

        system.api(
                "POST",
                "/reports/" + failed.path("report").asText() + "/sign-offs",
                "{\"engineer\": \"Duty engineer\"}");
        system.api("POST", "/bridges/visit/inspections", INSPECTION.formatted(today.minusDays(1), 0));
        job("visit", 3);
        soon().until(() -> system.alerts("visit", "assessment.failed").get(0).hasNonNull("clearedAt"));

        system.api("POST", "/reassessments", "{\"bridge\": \"visit\"}");
        job("visit", 4);
        Map.of(
                        "inspections", "recorded-inspection",
                        "reassessment-requests", "reassessment-request",
                        "reassessments", "reassessment",
                        "reports", "report",
                        "sign-offs", "sign-off",
                        "alerts", "alert")
                .forEach(system::assertTopicFits);
    }

    @Test
    void sectionLossTurnsAPassingGirderIntoAFailingOneAndRaisesTheAlert() throws Exception {
        Path examples = TestEnvironment.root().resolve("examples");
        system.api("PUT", "/bridges/members", Files.readString(examples.resolve("members.yaml")));
        assertThat(girderTension(job("members", 1))).isEqualTo("pass");
        assertThat(system.alerts("members", "assessment.failed")).isEmpty();

        system.api(
                "POST", "/bridges/members/inspections", Files.readString(examples.resolve("members-inspection.yaml")));
        JsonNode job = job("members", 2);

        assertThat(girderTension(job)).isEqualTo("fail");
        assertThat(reportInTheBrowser("members", job)).contains("plate bottom is 19 mm thick, of 30 mm");
        soon().untilAsserted(() -> assertThat(system.alerts("members", "assessment.failed"))
                .singleElement()
                .satisfies(alert -> {
                    assertThat(alert.path("severity").asText()).isEqualTo("critical");
                    assertThat(alert.path("summary").asText()).contains("Tension (girder-span)", "against 240 N/mm²");
                    assertThat(alert.path("advice").asText()).contains("left girder, 12 m from axis A");
                }));
        system.assertTopicFits("reports", "report");
    }

    private static String girderTension(JsonNode job) {
        return soon().until(
                        () -> system.topic("reports").stream()
                                .filter(report -> report.path("id").equals(job.path("report")))
                                .findFirst(),
                        Optional::isPresent)
                .orElseThrow()
                .path("checks")
                .valueStream()
                .filter(check -> check.path("id").asText().equals("steel.tension"))
                .findFirst()
                .orElseThrow()
                .path("verdict")
                .asText();
    }
}

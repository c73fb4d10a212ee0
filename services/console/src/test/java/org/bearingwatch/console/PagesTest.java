package org.bearingwatch.console;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.quarkus.test.junit.QuarkusTest;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.bearingwatch.messaging.Topics;
import org.bearingwatch.model.Json;
import org.bearingwatch.model.alert.Alert;
import org.bearingwatch.model.alert.AlertCommand;
import org.bearingwatch.model.alert.AlertKind;
import org.bearingwatch.model.alert.Severity;
import org.bearingwatch.model.diagnosis.BridgeDiagnosis;
import org.bearingwatch.model.history.Envelope;
import org.bearingwatch.model.history.MarkList;
import org.bearingwatch.model.reading.Mark;
import org.bearingwatch.model.reading.RejectionCause;
import org.bearingwatch.model.reading.SensorFault;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;

@QuarkusTest
class PagesTest extends BrowserTest {
    @Test
    void afterSigningOutOnlyTheRightTokenLeadsBackToThePageAskedFor() {
        browser.find("#sign-out").click();
        browser.find("#token");
        open("/rejected");
        browser.find("#token").sendKeys("wrong", Keys.ENTER);
        browser.find("#sign-in-failed");
        assertThat(browser.consoleErrors()).allMatch(error -> error.contains("403"));

        browser.find("#token").sendKeys(Surroundings.TOKEN, Keys.ENTER);

        assertThat(browser.find("#rejected h1").getText()).isEqualTo("Rejected readings");
    }

    @Test
    void theFleetReordersItselfAndTurnsStaleWithoutAnEvent() {
        Stream.of("order-a", "order-b", "order-c").forEach(this::register);
        open("/?q=order-");
        surroundings.publish(Topics.STATUS, Examples.fresh("order-a"));
        surroundings.publish(Topics.STATUS, Examples.fresh("order-c"));
        awaitOrder("order-b", "order-a", "order-c");
        WebElement link = browser.find("#bridge-order-c a");
        browser.driver().executeScript("arguments[0].focus()", link);

        publish(Examples.warning("order-c"));

        awaitOrder("order-c", "order-b", "order-a");
        assertThat(browser.driver().switchTo().activeElement())
                .as("the same element, so no reload")
                .isEqualTo(link);
        assertThat(browser.find("#bridge-order-c").getText()).contains("Warning", "B1", "Running out of travel");
        assertThat(browser.find("#bridge-order-b").getText()).contains("Unknown", "No data yet");

        surroundings.publish(
                Topics.STATUS,
                Examples.status("order-a", Instant.now(), 0, Instant.now().plusSeconds(3)));

        assertThat(browser.find("#bridge-order-a[data-condition=unknown]").getText())
                .contains("stale");
    }

    @Test
    void aCrewReadsAndAcknowledgesAnAlertOnAPhone() {
        register("phone");
        Alert alert = Examples.warning("phone");
        publish(alert);
        surroundings.publish(Topics.STATUS, Examples.fresh("phone"));
        browser.resize(360, 740);
        open("/bridges/phone");
        browser.find("#limits-bearing-B1 summary").sendKeys(Keys.ENTER);

        assertThat(browser.find("[data-alert]").getText())
                .contains(
                        "Over the mill stream",
                        "Axis B",
                        "upstream",
                        "Measure the travel",
                        "−65 mm",
                        "−60 mm",
                        "EN 1337-1 §5.4",
                        "15 Jan 2023, 03:50 UTC+1");
        assertThat(browser.find("#bearing-B1:has([data-fresh=true])").getText())
                .contains(
                        "+12.5 mm", "92.5 mm of travel left", "−72 / +78 mm", "−60 / +100 mm", "Smaller than required");
        assertThat(browser.find("#bearing-A1").getText()).contains("No sensor", "not given");
        assertThat(browser.driver().executeScript("return document.documentElement.scrollWidth"))
                .isEqualTo(360L);

        browser.find("[data-acknowledge]").sendKeys(Keys.ENTER);
        AlertCommand command = awaitCommand(alert.finding().id());
        publish(alert.acknowledged(command.at(), command.by()));

        assertThat(browser.find("[data-acknowledged=true]").getText()).contains("Acknowledged by admin");
        assertThat(browser.find("#limits-bearing-B1[open]").getText()).contains("1.2 mm/K", "grade A");
    }

    @Test
    void oldDataIsChartedUpToItsEndAndSensorAlertsDoNotBuryAClearedOne() {
        register("old");
        surroundings.publish(
                Topics.STATUS, Examples.status("old", Examples.RAISED, -65, Examples.RAISED.plusSeconds(60)));
        publish(Examples.alert("old", AlertKind.SENSOR_SILENT, Severity.WARNING, Severity.WARNING));
        publish(Examples.alert("old", AlertKind.MOVEMENT_CAPACITY, Severity.WARNING, null));
        surroundings.historyAnswers(
                "/bridges/old/sensors/w1/envelope",
                200,
                new Envelope(3_600_000, List.of(new Envelope.Bucket(Examples.RAISED, -65, -41.5, -50, 7))));
        open("/bridges/old");
        browser.find("#bearing-B1 .needle.stale");

        assertThat(browser.find("[data-kind='movement.capacity']").isDisplayed())
                .isTrue();
        assertThat(browser.find("[data-kind='sensor.silent']").isDisplayed()).isFalse();
        browser.find("[data-hours='24']").sendKeys(Keys.ENTER);
        await().until(() -> surroundings.historyRequests().stream()
                .anyMatch(url -> url.contains("/old/")
                        && url.contains("from=2023-01-14T02:50:00.001Z&to=2023-01-15T02:50:00.001Z")));
        assertThat(browser.find("#chart-w1:has([data-buckets='1'])").getText()).contains("7 readings, −65 to −41.5 mm");

        assertThat(browser.find("#series-window").getText()).contains("to 15 Jan 2023, 03:50 UTC+1", "not now");

        WebElement plot = browser.find("#chart-w1 .u-over");
        browser.driver().executeScript("arguments[0].scrollIntoView({block: 'center'})", plot);
        new Actions(browser.driver())
                .clickAndHold(plot)
                .moveByOffset(30, 0)
                .moveByOffset(30, 0)
                .release()
                .perform();
        String window =
                await().until(() -> browser.find("#series-window").getText(), text -> !text.contains("not now"));
        publish(Examples.alert("old", AlertKind.MOVEMENT_DESIGN, Severity.WARNING, Severity.WARNING));
        browser.find("[data-kind='movement.design']");
        assertThat(browser.find("#series-window").getText())
                .as("the zoom")
                .isEqualTo(window)
                .startsWith("14 Jan 2023, 15:");
        assertThat(browser.findAll("#chart-w1 canvas")).hasSize(1);
    }

    @Test
    void anEngineerGoesFromAnAlertToTheBearingsPlots() {
        json(call("PUT", "/bridges/plots", Examples.file("plots") + "  - {id: air, measures: air-temperature}"), 201);
        Instant start = Instant.parse("2023-01-10T03:00:00Z");
        String sensors = "/bridges/plots/sensors/";
        Instant spike = start.plusSeconds(100 * 3600);
        surroundings.historyAnswers(sensors + "air/envelope", 200, Examples.hourly(start, 120, hour -> 9.5));
        surroundings.historyAnswers(
                sensors + "w1/envelope", 200, Examples.hourly(start, 120, hour -> hour < 60 ? -18 : -10));
        surroundings.historyAnswers(
                sensors + "w1/marks",
                200,
                new MarkList(List.of(new Mark("plots", "w1", SensorFault.IMPLAUSIBLE, spike, spike)), false));
        surroundings.publish(Topics.STATUS, Examples.status("plots", Examples.RAISED, -10, Examples.RAISED));
        publish(Examples.alert("plots", AlertKind.MOVEMENT_PROJECTED, Severity.WARNING, Severity.WARNING));
        browser.resize(360, 740);
        open("/bridges/plots");
        browser.find("[data-alert] .to-bearing").sendKeys(Keys.ENTER);
        assertThat(browser.find("#no-fit").getText()).contains("has not reported");

        surroundings.publish(Topics.DIAGNOSES, new BridgeDiagnosis("plots", 1, List.of(Examples.diagnosis())));

        // Of 120 hours, 24 settle the filter and one is marked. At 10 °C the fit gives −10 mm.
        browser.find("#cloud-near [data-points='95']");
        assertThat(browser.find("#behaviour-window").getText()).contains("1 hour with marked readings", "not now");
        assertThat(browser.find("#residual").getText()).contains("−8 to 0 mm", "Projected to run short of travel");
        assertThat(browser.find("#sheet").getText())
                .contains(
                        "weaker fallback",
                        "2 ± 0.1 mm/K",
                        "α·L is 1.2 mm/K",
                        "−85 ± 10 mm",
                        "below −18 °C",
                        "6 months");
        assertThat(browser.find("#travel-slide").getText())
                .contains("5121 m", "50 % of the 10242 m", "100 m a year", "51 years", "every 60 minutes");
        browser.find("[data-hours='168']").sendKeys(Keys.ENTER);
        await().until(() -> browser.find("#chart-w1").getText().contains("1 spell of implausible readings"));
        assertThat(browser.driver().executeScript("return document.documentElement.scrollWidth"))
                .isEqualTo(360L);
    }

    @Test
    void aResetTakesLocalTimeSurvivesARedrawAndOutlastsTheOldFile() {
        register("repaired");
        open("/bridges/repaired/bearings/B1");
        browser.find("#reset summary").sendKeys(Keys.ENTER);
        browser.find("#reset-reason").sendKeys(HOSTILE);
        browser.driver().executeScript("document.getElementById('reset-at').value = '2023-07-01T14:00'");
        publish(Examples.warning("repaired"));
        browser.find("[data-alert]");

        browser.find("#reset-reason").sendKeys(Keys.ENTER);

        assertThat(browser.find("#last-reset:has(strong)").getText()).contains("1 Jul 2023, 14:00 UTC+2", HOSTILE);
        assertThat(get("/bridges/repaired")
                        .at("/bridge/bearings/1/baselineReset/at")
                        .asText())
                .isEqualTo("2023-07-01T12:00:00Z");
        json(call("PUT", "/bridges/repaired", Examples.file("repaired")), 200);
        open("/bridges/repaired/bearings/B1");
        assertThat(browser.find("#last-reset").getText()).contains("1 Jul 2023");
    }

    @Test
    void aGapBreaksTheLineAndPeaksAreKept() {
        Object columns = browser.driver().executeAsyncScript("""
                const items = [0, 10, 20, 90].map((time) => ({ time: new Date(time).toISOString(), min: -time, max: time + 1 }));
                import("/assets/envelope.js").then((m) => arguments[0](JSON.stringify(m.toColumns({ bucketMillis: 1, items }, 0))));
                """);

        assertThat(columns).isEqualTo("[[0,10,20,21,90],[1,11,21,null,91],[0,-10,-20,null,-90]]");
    }

    @Test
    void hostileTextStaysText() {
        String quoted = Json.mapper().valueToTree(HOSTILE).toString();
        String file =
                Examples.file("hostile").replace("Over the mill stream", quoted).replace("upstream", quoted) + "name: "
                        + quoted + "\noverrides: [{limit: gradient, max: 30, reason: " + quoted + "}]";
        json(call("PUT", "/bridges/hostile", file), 201);
        publish(Examples.alert("hostile", AlertKind.MOVEMENT_DESIGN, Severity.WARNING, Severity.WARNING, HOSTILE));
        surroundings.publish(Topics.REJECTED, Examples.rejection("hostile", RejectionCause.MALFORMED, HOSTILE));

        open("/?q=hostile");
        assertShownAsText("#bridge-hostile a");
        open("/bridges/hostile");
        Stream.of("h1", ".summary", ".override", "#bearing-B1").forEach(this::assertShownAsText);
        open("/rejected");
        assertShownAsText("[data-rejected='malformed:hostile'] pre");
    }

    @Test
    void rejectedReadingsAreReplayedFromTheirPage() {
        surroundings.publish(
                Topics.REJECTED, Examples.rejection("by-button", RejectionCause.UNKNOWN_BRIDGE, "from the page"));
        browser.find("#rejected-count").click();

        browser.find("[data-rejected='unknown-bridge:by-button'] [data-replay]").sendKeys(Keys.ENTER);

        await().until(() ->
                browser.findAll("[data-rejected='unknown-bridge:by-button']").isEmpty());
        assertThat(surroundings.written(Topics.READINGS.name(), "from the page"))
                .hasSize(1);
    }

    @Test
    void aPageThatIsCutOffSaysSoAndRecovers() {
        block(List.of("*/events*"));
        try {
            open("/");
            assertThat(browser.find("#cut-off:not([hidden])").getText()).contains("may be out of date");
        } finally {
            block(List.of());
        }

        browser.find("#connection[data-state=live]");
        assertThat(browser.find("#cut-off").isDisplayed()).isFalse();
    }

    private static void block(List<String> urls) {
        browser.driver().executeCdpCommand("Network.setBlockedURLs", Map.of("urls", urls));
    }

    private void assertShownAsText(String selector) {
        assertThat(browser.find(selector).getDomProperty("textContent")).contains(HOSTILE);
        assertThat(browser.findAll("img, body script")).isEmpty();
    }

    private static void awaitOrder(String... bridges) {
        await().untilAsserted(() -> assertThat(browser.attributes("[data-bridge^=order-]", "data-bridge"))
                .containsExactly(bridges));
    }
}

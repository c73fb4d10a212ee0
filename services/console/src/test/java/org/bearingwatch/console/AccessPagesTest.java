package org.bearingwatch.console;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Instant;
import java.util.List;
import org.bearingwatch.messaging.Topics;
import org.bearingwatch.model.delivery.Delivery;
import org.bearingwatch.model.delivery.Notification;
import org.bearingwatch.testkit.TestEnvironment;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;

/** Accounts, routes and the bridge editor, as people use them. */
@QuarkusTest
class AccessPagesTest extends BrowserTest {
    @Test
    void anEngineerSignsInAddsABridgeAndSignsItsReport() {
        open("/new-account");
        type("id", "walker", "name", HOSTILE, "password", People.PASSWORD);
        browser.find("[value=engineer]").click();
        browser.find("#save").click();
        assertThat(browser.find("#account-walker").getText()).contains(HOSTILE, "Engineer");
        signInAs("walker", "/?q=walked");
        browser.find("#new-bridge").click();

        type("name", "Walked bridge", "standard", "DIN 1072 (1985)", "deck", "Steel");
        browser.find("#add-bearings").click();
        type("bearings[0].id", "B1", "bearings[0].type", "Sliding", "bearings[0].position", HOSTILE);
        browser.find("#add-sensors").click();
        type(
                "sensors[0].id",
                "w1",
                "sensors[0].measures",
                "Displacement along",
                "sensors[0].bearing",
                "B1",
                "sensors[0].interval",
                "10");
        browser.find("#check").click();
        assertThat(browser.find("[aria-invalid]").getDomAttribute("name")).isEqualTo("bearings[0].expansionLengthM");
        assertThat(browser.consoleErrors()).singleElement().asString().contains("422");
        type("bearings[0].expansionLengthM", "100,0");
        browser.find("#check").click();
        // Steel, 100 m: 1.2 mm/K from 10 °C to −50 and +75 °C, and 20 mm more at each end.
        assertThat(browser.find("#preview:not([hidden]) #limits-bearing-B1").getText())
                .contains("92", "98");
        browser.find("#save").click();
        browser.find("[data-bridge=walked-bridge]");
        JsonNode saved = get("/bridges/walked-bridge");
        assertThat(saved.path("registeredBy").asText()).isEqualTo("walker");
        assertThat(saved.at("/bridge/sensors/0/interval").asText()).isEqualTo("PT10M");

        surroundings.publish(Topics.REPORTS, Reports.failing("walked-bridge", "walked-report"));
        await().until(() -> call("GET", "/reports/walked-report", "").statusCode() == 200);
        open("/reports/walked-report");
        browser.find("#signing summary").click();
        browser.find("#sign").click();
        assertThat(browser.find("#sign-offs li").getText()).startsWith(HOSTILE);
        assertThat(get("/reports/walked-report/sign-offs").at("/items/0").toString())
                .contains("\"by\":\"walker\"", "\"verified\":true");
        assertThat(call("GET", "/reports/walked-report/html", "").body()).contains("signed-in account");
        problem(
                new People(address)
                        .signedIn("walker")
                        .api("POST", "/reports/walked-report/sign-offs", "{'engineer': 'Someone else'}"),
                400);
        json(call("POST", "/reports/walked-report/sign-offs", "{\"engineer\": \"Stated\"}"), 201);
        assertThat(call("GET", "/reports/walked-report/html", "").body()).contains("not verified");
    }

    @Test
    void theFormKeepsWhatItDoesNotShowAndNobodyElsesVersionIsOverwritten() throws IOException {
        String file = Files.readString(TestEnvironment.root().resolve("examples/single-span.yaml"))
                .replaceFirst("(?m)^id: .*", "id: edited");
        JsonNode before = json(call("POST", "/bridge-previews", file), 200).path("bridge");
        json(call("PUT", "/bridges/edited", file), 201);
        browser.resize(390, 800);
        open("/bridges/edited");
        browser.find("#to-editor").click();
        type("name", HOSTILE, "settingTemperatureC", "15");
        browser.find("#check").click();
        assertThat(browser.find("#preview:not([hidden])").getText()).contains(HOSTILE, "Design movement");
        assertFitsAPhone();
        browser.find("#save").click();
        browser.find("[data-bridge=edited]");
        JsonNode after = json(
                        call(
                                "POST",
                                "/bridge-previews",
                                call("GET", "/bridges/edited/versions/2/file", "")
                                        .body()),
                        200)
                .path("bridge");
        assertThat(after).isEqualTo(((ObjectNode) before).put("name", HOSTILE).put("settingTemperatureC", 15.0));
        assertThat(after.has("structure")).isTrue();

        open("/bridges/edited/edit?lang=de");
        browser.find("#as-file").click();
        browser.find("#file-mode:not([hidden]) #file").sendKeys(Keys.chord(Keys.CONTROL, Keys.HOME), "dekc: steel\n");
        browser.find("#check").click();
        assertThat(browser.find(".mistakes button").getText())
                .isEqualTo("Zeile 1, dekc: unbekanntes Feld; ist deck gemeint?");
        browser.find(".mistakes button").click();
        browser.find("#file").sendKeys("tags: [late]");
        browser.find("#check").click();
        browser.find("#preview:not([hidden])");
        json(call("POST", "/bridges/edited/versions/1/restore", ""), 200);
        browser.find("#save").click();
        assertThat(browser.find(".mistakes p").getText()).contains("Version 2", "gilt Version 3");
        assertThat(browser.consoleErrors()).hasSize(2).allMatch(error -> error.contains("status of 4"));

        open("/bridges/edited/versions?lang=en");
        assertThat(browser.find("#version-2").getText()).contains(HOSTILE, "admin");
        assertFitsAPhone();
        browser.find("#version-2 [data-restore]").click();
        browser.driver().switchTo().alert().accept();
        assertThat(browser.find("#version-4").getText()).contains(HOSTILE);
    }

    @Test
    void anAdministratorLeadsAlertsToAReceiverAndMakesAnIngestToken() {
        register("routed");
        browser.resize(390, 800);
        open("/new-receiver");
        type("name", HOSTILE, "id", "hook", "channel", "Signed", "url", "http://127.0.0.1:9/in");
        browser.find("#generate").click();
        browser.find("#save").click();
        browser.find("#receiver-hook a").click();
        type("language", "Deutsch");
        browser.find("#save").click();
        browser.find("#gaps [data-bridge=routed]");
        assertThat(surroundings.written(Topics.ROUTING.name(), "\"hook\""))
                .hasSize(2)
                .allMatch(record -> record.contains("whsec_"));

        browser.find("#new-route").click();
        type("name", "On call", "bridges", "routed");
        browser.find("#add-step").click();
        type("steps[1].after", "90");
        browser.findAll("#steps [value=hook]").forEach(WebElement::click);
        assertFitsAPhone();
        browser.find("#save").click();
        assertThat(browser.find("#route-on-call").getText()).contains("At once: " + HOSTILE, "After 90 min");
        assertThat(browser.findAll("#gaps [data-bridge=routed], #nobody-told")).isEmpty();

        surroundings.publish(
                Topics.DELIVERIES,
                new Delivery(
                        "d",
                        "hook",
                        Notification.Purpose.ALERTS,
                        List.of("routed"),
                        List.of(),
                        Delivery.State.RETRYING,
                        Instant.now(),
                        2,
                        Instant.now(),
                        Instant.now(),
                        HOSTILE));
        browser.find("#deliveries-fail a").click();
        assertThat(browser.find("#failed").getText()).contains(HOSTILE, "Failed, retrying");
        assertFitsAPhone();
        open("/routes");
        for (String record : List.of("#route-on-call", "#receiver-hook")) {
            browser.find(record + " [data-delete]").click();
            browser.driver().switchTo().alert().accept();
            await().until(() -> browser.findAll(record).isEmpty());
        }

        open("/tokens");
        type("name", HOSTILE, "bridge", "routed");
        browser.find("#save").click();
        String token =
                requireNonNull(browser.find("#new-token:not([hidden]) textarea").getDomProperty("value"));
        json(new Visitor(address).bearing(token).api("POST", "/readings", "[]"), 202);
        assertThat(browser.find("#token-" + token.split("_", -1)[1]).getText()).contains(HOSTILE, "Readings of routed");
    }

    @Test
    void anOpenPageSurvivesItsOwnChangeOfPasswordAndFollowsARoleChangeAndADisabling() {
        new People(address).create("watcher", "Watcher", "administrator");
        signInAs("watcher", "/account");
        browser.find("#connection[data-state=live]");
        type("current", People.PASSWORD, "password", "another long password", "again", "another long password");
        browser.find("#save").click();
        browser.find("#password-changed:not(:empty)");

        open("/tokens");
        browser.find("#connection[data-state=live]");
        browser.find("#navigation [href='/accounts']");
        json(call("PUT", "/accounts/watcher", "{\"name\": \"Watcher\", \"role\": \"viewer\"}"), 200);
        await().until(() -> browser.findAll("#navigation [href='/accounts']").isEmpty());
        json(
                call("PUT", "/accounts/watcher", "{\"name\": \"Watcher\", \"role\": \"viewer\", \"disabled\": true}"),
                200);
        browser.find("#sign-in");
        assertThat(browser.consoleErrors()).allMatch(error -> error.contains("401"));
    }

    private void signInAs(String account, String next) {
        browser.driver().manage().deleteAllCookies();
        open(next);
        type("account", account, "password", People.PASSWORD + Keys.ENTER);
        browser.find("#page");
        assertThat(browser.driver().getCurrentUrl()).endsWith(next);
    }

    /** Takes pairs of a control's name and what to type into it. */
    private static void type(String... pairs) {
        for (int index = 0; index < pairs.length; index += 2) {
            WebElement control = browser.find("[name='" + pairs[index] + "']");
            if (!control.getTagName().equals("select")) {
                control.sendKeys(Keys.chord(Keys.CONTROL, "a"));
            }
            control.sendKeys(pairs[index + 1]);
        }
    }

    private static void assertFitsAPhone() {
        assertThat(browser.driver().executeScript("return document.documentElement.scrollWidth"))
                .isEqualTo(390L);
    }
}

package org.bearingwatch.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.bearingwatch.system.RunningSystem.reading;
import static org.bearingwatch.system.RunningSystem.soon;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Map;
import java.util.stream.Stream;
import org.bearingwatch.testkit.TestBrowser;
import org.bearingwatch.testkit.TestEnvironment;
import org.bearingwatch.testkit.TestMail;
import org.bearingwatch.testkit.TestReceiver;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.WebElement;

/** From a reading to a mail, and from its link to an acknowledgement on a phone. */
class CrewTest {
    private static final String PASSWORD = "a long walk under the deck";
    private static final String BRIDGE = """
            id: mill
            name: Mühlenbrücke <b>Nord</b>
            tags: [north]
            timeZone: Europe/Berlin
            location: {description: Zugang über die Leiter, latitude: 52.5, longitude: 13.25}
            standard: din1072-1985
            deck: steel
            bearings: [{id: B1, axis: "30", type: pot, expansionLengthM: 100, capacityMm: {min: -60, max: 60}}]
            sensors: [{id: w, measures: displacement, bearing: B1, interval: PT1H}]
            """;

    private final TestMail mail = new TestMail();
    private final TestReceiver hooks = new TestReceiver();

    @AfterEach
    void stop() {
        mail.close();
        hooks.close();
    }

    @Test
    void theCrewGetsTheMailAndAcknowledgesOnAPhone() throws Exception {
        Path data = TestEnvironment.scratch("crew");
        Map<String, String> environment = Map.of(
                "BEARINGWATCH_ADMIN_TOKEN",
                Launcher.TOKEN,
                "BEARINGWATCH_SMTP_HOST",
                "127.0.0.1",
                "BEARINGWATCH_SMTP_PORT",
                Integer.toString(mail.port()));
        try (TestBrowser phone = TestBrowser.start();
                RunningSystem system = new RunningSystem(environment, "up", data)) {
            setUp(system);
            system.api("POST", "/readings", reading("mill", "w", Instant.now(), -61.5));

            TestMail.Mail message =
                    soon().until(mail::mails, mails -> mails.size() == 2).get(1);
            assertThat(message.subject())
                    .isEqualTo("[Kritisch] Mühlenbrücke <b>Nord</b>, Achse 30, B1: Verschiebeweg geht zu Ende");
            acknowledge(phone, message, data);

            String id =
                    system.alerts("mill", "movement.capacity").get(0).path("id").asText();
            soon().untilAsserted(() -> assertThat(system.items("/alerts/" + id + "/events"))
                    .extracting(event -> event.path("type").asText() + " "
                            + event.path("target").asText() + event.path("by").asText())
                    .contains("delivered crew", "delivery-failed dead", "acknowledged crew-north"));
            assertThat(system.items("/deliveries?receiver=dead&state=retrying")).isNotEmpty();
            soon().until(() -> !hooks.requests("/watchdog").isEmpty());

            system.crash("alerting");
            hooks.answer("/dead", 200, Map.of());
            soon().until(() ->
                    !system.items("/deliveries?receiver=dead&state=delivered").isEmpty());
            assertThat(mail.mails()).hasSize(2);
            assertThat(system.api("GET", "/alerts/" + id, "")
                            .path("acknowledgedBy")
                            .asText())
                    .isEqualTo("crew-north");
            Map.of(
                            "routing",
                            "routing-change",
                            "notifications",
                            "notification",
                            "deliveries",
                            "delivery",
                            "alert-commands",
                            "alert-command")
                    .forEach(system::assertTopicFits);
        }
        try (Stream<Path> logs = Files.list(data.resolve("logs"))) {
            assertThat(logs)
                    .allSatisfy(
                            log -> assertThat(Files.readString(log)).doesNotContain("hush", PASSWORD, Launcher.TOKEN));
        }
    }

    private void setUp(RunningSystem system) throws Exception {
        hooks.answer("/dead", 503, Map.of());
        system.api(
                "PUT",
                "/accounts/crew-north",
                "{\"name\": \"Crew north\", \"role\": \"crew\", \"password\": \"" + PASSWORD + "\"}");
        system.api(
                "PUT",
                "/receivers/crew",
                "{\"channel\": \"mail\", \"language\": \"de\", \"addresses\": [\"north@example.org\"]}");
        system.api(
                "PUT",
                "/receivers/dead",
                "{\"channel\": \"webhook\", \"url\": \"%s\", \"secret\": \"hush-hush-hush-hush\"}"
                        .formatted(hooks.url("/dead?key=hush")));
        system.api(
                "PUT",
                "/receivers/watchdog",
                "{\"channel\": \"heartbeat\", \"url\": \"%s\"}".formatted(hooks.url("/watchdog")));
        system.api(
                "PUT",
                "/routes/north",
                "{\"tags\": [\"north\"], \"kinds\": [\"movement.capacity\"], \"steps\": [{\"receivers\": [\"dead\", \"crew\"]}]}");
        assertThat(system.api("POST", "/routes/north/test", "").path("items"))
                .extracting(
                        result -> result.path("receiver").asText(),
                        result -> result.path("delivered").asBoolean())
                .containsExactlyInAnyOrder(tuple("crew", true), tuple("dead", false));
        system.api("PUT", "/bridges/mill", BRIDGE);
    }

    private static void acknowledge(TestBrowser phone, TestMail.Mail message, Path folder) throws IOException {
        phone.resize(390, 760);
        phone.open(Files.writeString(folder.resolve("mail.html"), message.html())
                .toUri()
                .toString());
        assertThat(phone.find("h1").getText()).isEqualTo("Mühlenbrücke <b>Nord</b>");
        assertFitsTheScreen(phone);
        phone.find("a[href*='/alerts/']").click();
        phone.find("#account").sendKeys("crew-north");
        phone.find("#password").sendKeys(PASSWORD);
        phone.find("#sign-in-with-password").click();

        WebElement button = phone.find("#acknowledge");
        assertThat(phone.find("main").getText())
                .contains("Zugang über die Leiter", "Achse 30", "−61,5 mm", "−60 mm", "Sofort hinfahren");
        assertThat(phone.findAll("a[href*='mlat=52.5']")).isNotEmpty();
        assertFitsTheScreen(phone);
        button.click();
        soon().until(() -> phone.findAll("#acknowledge").isEmpty());
    }

    private static void assertFitsTheScreen(TestBrowser phone) {
        assertThat(phone.driver().executeScript("return document.documentElement.scrollWidth <= innerWidth"))
                .isEqualTo(true);
    }
}

package org.bearingwatch.console;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.quarkus.test.junit.QuarkusTest;
import java.net.http.HttpRequest;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.bearingwatch.messaging.Topics;
import org.bearingwatch.model.alert.Alert;
import org.bearingwatch.model.alert.AlertEvent;
import org.bearingwatch.model.alert.AlertKind;
import org.bearingwatch.model.alert.Severity;
import org.bearingwatch.model.diagnosis.BridgeDiagnosis;
import org.bearingwatch.model.report.Cause;
import org.bearingwatch.model.report.Report;
import org.junit.jupiter.api.Test;

@QuarkusTest
class GermanPagesTest extends BrowserTest {
    /** What is shown, folded away or read out, but for what is marked as English. */
    private static final String ALL_TEXT = """
            const page = document.body.cloneNode(true);
            page.querySelectorAll("[lang=en], pre, code, #bridge option, #tag option, #assignee option").forEach((part) => part.remove());
            page.querySelectorAll("template").forEach((part) => part.replaceWith(part.content));
            const words = [document.title];
            const walker = document.createTreeWalker(page, NodeFilter.SHOW_TEXT);
            while (walker.nextNode()) words.push(walker.currentNode.data);
            for (const name of ["aria-label", "title", "placeholder", "data-done"]) {
              page.querySelectorAll(`[${name}]`).forEach((part) => words.push(part.getAttribute(name)));
            }
            return words.join(" ");
            """;

    @Test
    void noEnglishIsLeftAndEveryPageFitsAPhone() {
        String alert = fillInAGermanBridge();
        browser.resize(390, 844);
        open("/?lang=de");
        List<String> english = new ArrayList<>();

        for (String page : List.of(
                "/?q=deutsch",
                "/alerts?bridge=deutsch",
                "/alerts/" + alert,
                "/bridges/deutsch",
                "/bridges/deutsch/bearings/B1",
                "/bridges/deutsch/inspection",
                "/sensors?q=deutsch",
                "/reports?q=deutsch",
                "/reports/deutsch-1",
                "/maintenance?bridge=deutsch",
                "/bridges/deutsch/edit",
                "/bridges/deutsch/upload",
                "/bridges/deutsch/versions",
                "/new-account",
                "/new-receiver",
                "/account",
                "/bridges/nirgends",
                "/sensors?page=0")) {
            open(page);
            if (!browser.findAll("#series").isEmpty()) {
                browser.find("[data-hours='24']").sendKeys(" ");
                browser.find("#chart-w1 [data-buckets]");
            }
            String text = String.valueOf(browser.driver().executeScript(ALL_TEXT));
            English.in(text).forEach(find -> english.add(page + ": " + find));
            assertThat(browser.driver().executeScript("return document.documentElement.scrollWidth"))
                    .as(page)
                    .isEqualTo(390L);
        }

        assertThat(english).isEmpty();
        assertThat(browser.find("h1").getText()).isEqualTo("Ungültige Anfrage");
        assertThat(browser.consoleErrors()).allMatch(error -> error.matches(".*status of 40[04].*"));
    }

    @Test
    void theBrowserChoosesUntilALinkDoesAndTheApiStaysEnglish() {
        HttpRequest.Builder german = authorised("/rejected").header("Accept-Language", "fr, de-AT;q=0.8, en;q=0.5");

        assertThat(send(german).body()).contains("Abgewiesene Messwerte");
        assertThat(send(german.uri(address.resolve("/rejected?lang=en"))).body())
                .contains("Rejected readings");
        assertThat(send(german.uri(address.resolve("/api/v1/alerts/none"))).body())
                .contains("There is no alert");
    }

    @Test
    void theCheckFindsWhatItShould() {
        assertThat(English.in("Noch 3 days, 12.5 mm, am 15 Jan 2023")).hasSize(3);
        assertThat(English.in("Noch 3 Tage, 12,5 mm nach §6.1, am 15.01.2023")).isEmpty();
    }

    private String fillInAGermanBridge() {
        String file = Examples.file("deutsch")
                .replace("Over the mill stream", "Am Mühlbach, latitude: 48, longitude: 8")
                .replace("upstream", "oberstrom");
        json(
                call(
                        "PUT",
                        "/bridges/deutsch",
                        file + "  - {id: luft, measures: air-temperature}\n  - {id: t, measures: deck-temperature}"),
                201);
        json(
                call(
                        "POST",
                        "/bridges/deutsch/inspections",
                        "{bridge: deutsch, kind: main, date: 2023-01-14, inspector: Prüftrupp, bearings: [{id: B1, seized: true}]}"),
                201);
        json(
                call(
                        "POST",
                        "/maintenance",
                        "{\"bridge\": \"deutsch\", \"until\": \"%s\", \"reason\": \"Lagertausch\"}"
                                .formatted(Instant.now().plusSeconds(600))),
                201);
        surroundings.historyAnswers(
                "/bridges/deutsch/sensors/w1/envelope",
                200,
                Examples.hourly(Examples.RAISED.minusSeconds(7200), 2, hour -> 1.5));
        surroundings.publish(Topics.STATUS, Examples.status("deutsch", Examples.RAISED, -12.5, Examples.RAISED));
        surroundings.publish(Topics.DIAGNOSES, new BridgeDiagnosis("deutsch", 1, List.of(Examples.diagnosis())));
        Report report = Reports.failing("deutsch", "deutsch-1");
        surroundings.publish(Topics.REPORTS, report);
        surroundings.publish(
                Topics.REASSESSMENTS,
                Reports.job(
                        "deutsch", 1, new Cause(Cause.Kind.INSPECTION, "2023-01-14-main", null), List.of(), report));
        for (AlertKind kind : AlertKind.values()) {
            surroundings.publish(
                    Topics.ALERTS,
                    Examples.alert(
                            "deutsch",
                            kind,
                            Severity.WARNING,
                            kind.ordinal() % 2 == 0 ? null : Severity.WARNING,
                            "Zu weit."));
        }
        Alert alert =
                Examples.alert("deutsch", AlertKind.MOVEMENT_CAPACITY, Severity.CRITICAL, Severity.WARNING, "Zu weit.");
        for (AlertEvent.Type type : AlertEvent.Type.values()) {
            surroundings.publish(
                    Topics.ALERT_EVENTS, AlertEvent.of(alert.finding(), type, Examples.RAISED, "nord", null));
        }
        publish(alert);
        await().until(() -> call("GET", "/reports/deutsch-1", "").statusCode() == 200);
        return alert.finding().id();
    }
}

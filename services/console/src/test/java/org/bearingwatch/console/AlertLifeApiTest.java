package org.bearingwatch.console;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.bearingwatch.messaging.Topics;
import org.bearingwatch.model.alert.Alert;
import org.bearingwatch.model.alert.AlertCommand;
import org.bearingwatch.model.alert.AlertCommand.Action;
import org.bearingwatch.model.alert.AlertEvent.Type;
import org.bearingwatch.model.alert.AlertKind;
import org.bearingwatch.model.alert.Closure;
import org.bearingwatch.model.alert.Severity;
import org.junit.jupiter.api.Test;

@QuarkusTest
class AlertLifeApiTest extends ConsoleTest {

    @Test
    void commentCloseAndReopenEachLeaveALineInTheTrail() {
        Alert alert = Examples.warning("life");
        String path = "/alerts/" + alert.finding().id();
        publish(alert);
        problem(call("POST", path + "/reopen", ""), 409);

        CompletableFuture<HttpResponse<String>> commented =
                later(path + "/comment", "{\"comment\": \"On site.\\nPlate is clean.\"}");
        answer(awaitCommand(alert, Action.COMMENT), Type.COMMENTED);
        json(commented.join(), 200);

        CompletableFuture<HttpResponse<String>> closed = later(path + "/close?round=1", "{\"cause\": \"no-damage\"}");
        AlertCommand close = awaitCommand(alert, Action.CLOSE);
        answer(close, Type.CLOSED);
        publish(alert.closed(new Closure(close.cause(), null, close.at(), close.by())));
        assertThat(json(closed.join(), 200).at("/closure/cause").asText()).isEqualTo("no-damage");
        problem(call("POST", path + "/close", "{\"cause\": \"repaired\"}"), 409);

        CompletableFuture<HttpResponse<String>> reopened = later(path + "/reopen", "");
        answer(awaitCommand(alert, Action.REOPEN), Type.REOPENED);
        publish(alert.nextRound());
        assertThat(json(reopened.join(), 200).path("round").asInt()).isEqualTo(2);

        await().until(() -> get(path + "/events").path("items").size() == 3);
        JsonNode first = get(path + "/events?limit=2");
        assertThat(first.findValuesAsText("type")).containsExactly("commented", "closed");
        assertThat(first.at("/items/0/text").asText()).isEqualTo("On site.\nPlate is clean.");
        assertThat(json(send(authorised(first.path("next").asText())), 200).findValuesAsText("type"))
                .containsExactly("reopened");
        problem(call("DELETE", path + "/events", ""), 405);
    }

    @Test
    void aCrewTakesAnAlertOnButClosesOnlyWhatHasCleared() {
        register("duty");
        People people = new People(address);
        Visitor crew = people.newcomer("duty-crew", "crew");
        Alert alert = Examples.warning("duty");
        String path = "/alerts/" + alert.finding().id();
        publish(alert);

        CompletableFuture<HttpResponse<String>> assigned =
                CompletableFuture.supplyAsync(() -> crew.api("POST", path + "/assign", "{'assignee': 'duty-crew'}"));
        assertThat(awaitCommand(alert, Action.ASSIGN).assignee().mail()).isEqualTo("duty-crew@example.org");
        publish(alert.assigned("duty-crew"));
        json(assigned.join(), 200);

        problem(crew.api("POST", path + "/close", "{'cause': 'repaired'}"), 403);
        assertThat(crew.get(path).body()).contains("id=\"acknowledge\"").doesNotContain("id=\"close\"");
        assertThat(people.newcomer("duty-viewer", "viewer").get(path).body())
                .contains("id=\"brief\"")
                .doesNotContain("id=\"acknowledge\"", "<form");
        publish(Examples.alert("duty", AlertKind.MOVEMENT_CAPACITY, Severity.WARNING, null));
        assertThat(crew.get(path).body()).contains("id=\"close\"");
    }

    @Test
    void anAcknowledgementThatAnEscalationOvertookIsRefused() {
        Alert alert = Examples.warning("overtaken");
        publish(alert);

        CompletableFuture<HttpResponse<String>> response =
                later("/alerts/" + alert.finding().id() + "/acknowledge?round=1", "");
        answer(awaitCommand(alert, Action.ACKNOWLEDGE), Type.VOID);

        problem(response.join(), 409);
    }

    @Test
    void ofSeveralOnlyThoseThatAreAsSeenAreAcknowledged() {
        Alert same = Examples.warning("several-a");
        publish(same);
        publish(Examples.warning("several-b").nextRound());

        CompletableFuture<HttpResponse<String>> response = later("/alerts/acknowledge", """
                {"items": [{"id": "several-a-movement.capacity", "round": 1}, {"id": "several-b-movement.capacity", "round": 1}]}""");
        AlertCommand command = awaitCommand(same, Action.ACKNOWLEDGE);
        publish(same.acknowledged(command.at(), command.by()));

        assertThat(json(response.join(), 200).toString()).isEqualTo("""
                {"done":["several-a-movement.capacity"],"pending":[],"changed":["several-b-movement.capacity"]}""");
        assertThat(surroundings.written(Topics.ALERT_COMMANDS.name(), "several-b"))
                .isEmpty();
    }

    @Test
    void mistakesAreNamedAndNothingIsSent() {
        publish(Examples.warning("mistaken"));
        String path = "/alerts/mistaken-movement.capacity";

        assertThat(refusal(path + "/comment", "{\"comment\": \" \"}")).contains("comment");
        assertThat(refusal(path + "/comment", "{\"comment\": \"" + "x".repeat(2001) + "\"}"))
                .contains("2000");
        assertThat(refusal(path + "/close", "{}")).contains("cause", "repaired");
        assertThat(refusal(path + "/close", "{\"cause\": \"other\"}")).contains("comment");
        assertThat(refusal(path + "/assign", "{\"assignee\": \"nobody-at-all\"}"))
                .contains("assignee");
        assertThat(refusal("/alerts/acknowledge", "{\"items\": [{\"id\": \"x\"}]}"))
                .contains("items[0]", "round");
        assertThat(surroundings.written(Topics.ALERT_COMMANDS.name(), "mistaken"))
                .isEmpty();
    }

    @Test
    void theListIsFilteredByHowAlertsStand() {
        Closure closure = new Closure(Closure.Cause.ACCEPTED, null, Examples.RAISED, "admin");
        publish(Examples.warning("sieve").assigned("crew-north"));
        publish(Examples.alert("sieve", AlertKind.SLIDING_GAP, Severity.CRITICAL, Severity.CRITICAL)
                .closed(closure));
        publish(Examples.historic(Examples.alert("sieve", AlertKind.MOVEMENT_DESIGN, Severity.WARNING, null)));
        publish(Examples.alert("sieve", AlertKind.BEARING_SEIZED, Severity.WARNING, null));

        assertThat(kinds("state=inbox")).containsExactlyInAnyOrder("movement.capacity", "bearing.seized");
        assertThat(kinds("state=open")).containsExactlyInAnyOrder("movement.capacity", "sliding.gap");
        assertThat(kinds("state=historic")).containsExactly("movement.design");
        assertThat(kinds("severity=critical&state=closed")).containsExactly("sliding.gap");
        assertThat(kinds("assignee=crew-north&kind=movement.capacity")).containsExactly("movement.capacity");
        assertThat(kinds("state=&kind=")).hasSize(4);
    }

    @Test
    void aWindowIsSetListedAndEndedEarly() {
        register("works");
        Instant soon = Instant.now().plus(Duration.ofHours(2)).truncatedTo(ChronoUnit.SECONDS);
        String body =
                "{\"bridge\": \"works\", \"bearing\": \"%s\", \"from\": \"%s\", \"until\": \"%s\", \"reason\": \"Jacking\"}";

        JsonNode running = json(call("POST", "/maintenance", body.formatted("B1", Examples.RAISED, soon)), 201);
        JsonNode planned =
                json(call("POST", "/maintenance", body.formatted("", soon, soon.plus(Duration.ofDays(90)))), 201);
        assertThat(running.path("from")).as("the past cannot be silenced").isEqualTo(running.path("createdAt"));
        assertThat(get("/maintenance?bridge=works&state=running").findValuesAsText("bearing"))
                .containsExactly("B1");

        JsonNode calledOff =
                json(call("POST", "/maintenance/" + planned.path("id").asText() + "/end", ""), 200);
        json(call("POST", "/maintenance/" + running.path("id").asText() + "/end", ""), 200);
        assertThat(calledOff.path("until").asText()).isEqualTo(soon.toString());
        assertThat(get("/maintenance?bridge=works&state=over").findValuesAsText("endedBy"))
                .containsExactly("admin", "admin");

        assertThat(refusal("/maintenance", body.formatted("B1", soon, soon.plus(Duration.ofDays(91)))))
                .contains("90 days");
        assertThat(refusal("/maintenance", body.formatted("B1", soon, soon))).contains("until");
        problem(call("POST", "/maintenance", body.formatted("Z9", Examples.RAISED, soon)), 404);
    }

    private List<String> kinds(String query) {
        return get("/alerts?bridge=sieve&" + query).findValuesAsText("kind");
    }

    private String refusal(String path, String body) {
        return problem(call("POST", path, body), 400).path("detail").asText();
    }

    private CompletableFuture<HttpResponse<String>> later(String path, String body) {
        return CompletableFuture.supplyAsync(() -> call("POST", path, body));
    }
}

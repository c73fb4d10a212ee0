package org.bearingwatch.console;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.concurrent.CompletableFuture;
import org.bearingwatch.messaging.Topics;
import org.bearingwatch.model.alert.Alert;
import org.bearingwatch.model.alert.AlertCommand;
import org.bearingwatch.model.alert.AlertKind;
import org.bearingwatch.model.alert.Severity;
import org.junit.jupiter.api.Test;

@QuarkusTest
class AlertApiTest extends ConsoleTest {
    @Test
    void openAndClearedAlertsAreListedFlatWithTheirNulls() {
        publish(Examples.warning("listed"));
        publish(Examples.alert("listed", AlertKind.MOVEMENT_DESIGN, Severity.WARNING, null));
        publish(Examples.warning("not-listed"));

        JsonNode first = get("/alerts?bridge=listed&limit=1");
        JsonNode second = json(send(authorised(first.path("next").asText())), 200);

        assertThat(first.at("/items/0/kind").asText()).isEqualTo("movement.capacity");
        assertThat(first.at("/items/0/raisedAt").asText()).isEqualTo("2023-01-15T02:50:00Z");
        assertThat(first.at("/items/0/clearedAt").isNull()).isTrue();
        assertThat(first.at("/items/0/acknowledgedAt").isNull()).isTrue();
        assertThat(second.at("/items/0/clearedAt").asText()).isEqualTo("2023-01-15T04:50:00Z");
        assertThat(second.get("next").isNull()).isTrue();
        assertThat(get("/alerts?bridge=listed&state=cleared").findValuesAsText("kind"))
                .containsExactly("movement.design");
    }

    @Test
    void anAcknowledgementReturnsOnceAlertingHasAnswered() {
        Alert alert = Examples.warning("answered");
        String id = alert.finding().id();
        publish(alert);

        CompletableFuture<HttpResponse<String>> response = CompletableFuture.supplyAsync(() ->
                send(authorised("/api/v1/alerts/" + id + "/acknowledge").POST(HttpRequest.BodyPublishers.noBody())));
        AlertCommand command = awaitCommand(id);
        publish(alert.acknowledged(command.at(), command.by()));

        assertThat(command.seenRound()).isEqualTo(1);
        assertThat(command.bridge()).isEqualTo("answered");
        assertThat(json(response.join(), 200).path("acknowledgedBy").asText()).isEqualTo("admin");
        json(call("POST", "/alerts/" + id + "/acknowledge", ""), 200);
        assertThat(surroundings.written(Topics.ALERT_COMMANDS.name(), id)).hasSize(1);
    }

    @Test
    void withoutAnAnswerItIsOnlyAcceptedAndAnUnseenEscalationIsRefused() {
        Alert alert = Examples.alert("ignored", AlertKind.MOVEMENT_CAPACITY, Severity.CRITICAL, Severity.CRITICAL);
        String path = "/alerts/" + alert.finding().id() + "/acknowledge";
        publish(alert);

        problem(call("POST", path + "?round=2", ""), 409);
        assertThat(json(call("POST", path, ""), 202).get("acknowledgedAt").isNull())
                .isTrue();
        problem(call("POST", "/alerts/none/acknowledge", ""), 404);
    }
}

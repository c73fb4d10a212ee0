package org.bearingwatch.console.routing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.quarkus.test.junit.QuarkusTest;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.bearingwatch.console.ConsoleTest;
import org.bearingwatch.console.People;
import org.bearingwatch.console.Visitor;
import org.bearingwatch.messaging.Topics;
import org.bearingwatch.model.delivery.Delivery;
import org.bearingwatch.testkit.Schemas;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class RoutingApiTest extends ConsoleTest {
    private static final String HOOK =
            "{'channel': 'webhook', 'url': 'http://127.0.0.1:9/in', 'secret': 'sixteen characters'}";

    private Visitor admin;

    @BeforeEach
    void meetTheAdministrator() {
        admin = new People(address).administrator();
    }

    @Test
    void anEditKeepsTheSecretsButNeverSendsThemToAnotherHost() {
        JsonNode shown = json(admin.api("PUT", "/receivers/kept", HOOK), 201);
        json(
                admin.api(
                        "PUT",
                        "/receivers/kept",
                        ((ObjectNode) shown).put("name", "Renamed").toString()),
                200);
        json(admin.api("PUT", "/receivers/kept", "{'channel': 'webhook', 'url': 'http://127.0.0.1:9/moved'}"), 200);

        assertThat(shown.path("target").asText()).isEqualTo("http://127.0.0.1");
        assertThat(surroundings.written(Topics.ROUTING.name(), "\"kept\""))
                .hasSize(3)
                .allMatch(record -> record.contains("sixteen characters") && record.contains("http://127.0.0.1:9/"))
                .allMatch(record -> Schemas.violations("routing-change", record).isEmpty());
        assertThat(fields("/receivers/kept", "{'channel': 'webhook', 'url': 'http://localhost:9/in'}"))
                .containsExactly("secret");
        assertThat(fields("/receivers/kept", "{'channel': 'webhook', 'url': 'http://127.0.0.1:10/in'}"))
                .containsExactly("secret");
        assertThat(fields("/receivers/kept", "{'channel': 'alertmanager'}")).containsExactly("url");
    }

    @Test
    void mistakesNameTheirFields() {
        json(admin.api("PUT", "/receivers/dog", "{'channel': 'heartbeat', 'url': 'http://127.0.0.1:9/'}"), 201);

        assertThat(fields(
                        "/receivers/r",
                        "{'channel': 'webhook', 'url': 'ftp://127.0.0.1/', 'secret': 'short', 'lang': 'de'}"))
                .containsExactlyInAnyOrder("url", "secret", "lang");
        assertThat(fields("/receivers/r", "{'channel': 'mail', 'addresses': ['a@example.org', 'b']}"))
                .containsExactly("addresses[1]");
        assertThat(fields("/routes/r", """
                {'id': 'other', 'bridge': ['x'], 'bridges': ['unheard-of'], 'kinds': ['bearing.siezed'], 'tags': 'north',
                 'minSeverity': 'high', 'remindEvery': '1h', 'digestAt': '25:00', 'timeZone': 'Mars',
                 'steps': [{'after': 'PT5M', 'receivers': ['missing', 'dog']}, {'after': 'PT5M', 'recievers': []}]}"""))
                .containsExactlyInAnyOrder(
                        "id",
                        "bridge",
                        "bridges[0]",
                        "kinds[0]",
                        "tags",
                        "minSeverity",
                        "remindEvery",
                        "digestAt",
                        "timeZone",
                        "steps[0].after",
                        "steps[0].receivers[0]",
                        "steps[0].receivers[1]",
                        "steps[1].after",
                        "steps[1].recievers",
                        "steps[1].receivers");
        assertThat(fields("/routes/r", "{}")).containsExactly("steps");
        problem(admin.api("PUT", "/routes/r", "{'tags': ['a'], 'tags': ['b']}"), 400);
    }

    @Test
    void aRouteHoldsOnToItsReceiversAndTestsEachOfThem() {
        json(admin.api("PUT", "/receivers/first", HOOK), 201);
        json(admin.api("PUT", "/receivers/second", HOOK), 201);
        json(
                admin.api(
                        "PUT",
                        "/routes/both",
                        "{'steps': [{'receivers': ['first']}, {'after': 'PT1H', 'receivers': ['first', 'second']}]}"),
                201);
        problem(admin.api("DELETE", "/receivers/second", ""), 409);
        assertThat(fields("/receivers/second", "{'channel': 'heartbeat', 'url': 'http://127.0.0.1:9/'}"))
                .containsExactly("channel");

        CompletableFuture<HttpResponse<String>> test =
                CompletableFuture.supplyAsync(() -> admin.api("POST", "/routes/both/test", ""));
        surroundings.answerTests("first", 1, Delivery.State.DELIVERED, null);
        surroundings.answerTests("second", 1, Delivery.State.ABANDONED, "Connection refused");

        assertThat(json(test.join(), 200).path("items"))
                .extracting(
                        item -> item.path("delivered").asBoolean(),
                        item -> item.path("error").asText())
                .containsExactly(tuple(true, ""), tuple(false, "Connection refused"));
        assertThat(admin.get("/").body()).contains("deliveries-fail");
        assertThat(get("/deliveries?receiver=second&state=abandoned").path("items"))
                .hasSize(1);
        assertThat(admin.api("DELETE", "/routes/both", "").statusCode()).isEqualTo(204);
        assertThat(admin.api("DELETE", "/receivers/second", "").statusCode()).isEqualTo(204);
        assertThat(admin.get("/").body()).doesNotContain("deliveries-fail");
    }

    private List<String> fields(String path, String body) {
        return problem(admin.api("PUT", path, body), 422).findValuesAsText("field");
    }
}

package org.bearingwatch.console;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.bearingwatch.messaging.Topics;
import org.bearingwatch.model.bridge.Description;
import org.bearingwatch.model.history.ReadingPage;
import org.bearingwatch.model.history.StoredReading;
import org.junit.jupiter.api.Test;

@QuarkusTest
class BridgeApiTest extends ConsoleTest {
    @Test
    void onlyAChangeMakesANewVersionAndOlderOnesStay() {
        String file = Examples.file("versions");

        assertThat(json(call("PUT", "/bridges/versions", file), 201))
                .hasToString("{\"id\":\"versions\",\"version\":1,\"changed\":true}");
        assertThat(json(call("PUT", "/bridges/versions", file), 200)
                        .path("changed")
                        .asBoolean())
                .isFalse();
        assertThat(json(call("PUT", "/bridges/versions", file.replace("M: 100", "M: 50")), 200)
                        .path("version")
                        .asInt())
                .isEqualTo(2);

        assertThat(get("/bridges/versions")
                        .at("/bridge/bearings/1/expansionLengthM")
                        .asInt())
                .isEqualTo(50);
        assertThat(get("/bridges/versions/limits")
                        .at("/bearings/1/along/design/range/max")
                        .asInt())
                .isEqualTo(39);
        assertThat(get("/bridges/versions/limits?version=1")
                        .at("/bearings/1/along/design/range/max")
                        .asInt())
                .isEqualTo(78);
        problem(call("GET", "/bridges/versions?version=3", ""), 404);
    }

    @Test
    void ofTwoDescriptionsWithOneVersionTheFirstCounts() {
        register("twice");
        surroundings.publish(
                Topics.BRIDGES,
                new Description(1, Instant.now(), Examples.parse(Examples.file("twice") + "name: Loser")));
        surroundings.publish(Topics.BRIDGES, new Description(2, Instant.now(), Examples.parse(Examples.file("twice"))));

        await().until(() -> get("/bridges/twice").path("version").asInt() == 2);
        assertThat(get("/bridges/twice?version=1").at("/bridge/name").asText()).isEqualTo("twice");
    }

    @Test
    void mistakesAreListedWithTheirLines() {
        String file = Examples.file("mistakes").replace("bearing: B1", "bearing: C1") + "colour: red\n";

        assertThat(problem(call("PUT", "/bridges/mistakes", file), 422)
                        .path("errors")
                        .findValuesAsText("line"))
                .containsExactly("10", "11");
        assertThat(problem(call("PUT", "/bridges/other", Examples.file("mistakes")), 422)
                        .at("/errors/0/field")
                        .asText())
                .isEqualTo("id");
        problem(call("PUT", "/bridges/mistakes", ""), 422);
        problem(call("PUT", "/bridges/mistakes", "#".repeat((1 << 20) + 1)), 413);
        problem(call("GET", "/bridges/mistakes", ""), 404);
    }

    @Test
    void theListIsPagedAndIdsMayHaveAnyLetters() {
        json(call("PUT", "/bridges/br%C3%BCcke", Examples.file("brücke")), 201);
        register("brz");

        JsonNode first = get("/bridges?limit=1&after=brz");
        assertThat(first.at("/items/0/id").asText()).isEqualTo("brücke");
        assertThat(get("/bridges?limit=1&after=bry").path("next").asText())
                .isEqualTo("/api/v1/bridges?limit=1&after=brz");
        assertThat(get("/bridges").get("next").isNull()).isTrue();
    }

    @Test
    void statusIsUnknownUntilDataIsFresh() {
        register("status");
        assertThat(get("/bridges/status/status").path("condition").asText()).isEqualTo("unknown");

        surroundings.publish(Topics.STATUS, Examples.fresh("status"));

        await().until(() ->
                get("/bridges/status/status").path("condition").asText().equals("ok"));
        assertThat(get("/bridges/status/status").at("/sensors/0/latest/value").asDouble())
                .isEqualTo(12.5);
    }

    @Test
    void seriesComeFromHistoryWithALinkToTheNextPage() {
        register("series");
        String path = "/bridges/series/sensors/w1/readings";
        surroundings.historyAnswers(
                path,
                200,
                new ReadingPage(
                        List.of(new StoredReading(Examples.RAISED, -3, 3, 1, null, null)),
                        Examples.RAISED.plusSeconds(60)));

        JsonNode page = get(path + "?limit=1&from=2023-01-15T10:50:00+08:00&to=2023-02-01T00:00:00Z");
        json(send(authorised(page.path("next").asText())), 200);

        assertThat(page.at("/items/0/time").asText()).isEqualTo("2023-01-15T02:50:00Z");
        assertThat(page.at("/items/0/value").asDouble()).isEqualTo(-3);
        assertThat(surroundings.historyRequests())
                .contains(
                        "/internal/v1" + path + "?limit=1&from=2023-01-15T02:50:00Z&to=2023-02-01T00:00:00Z",
                        "/internal/v1" + path + "?limit=1&from=2023-01-15T02:51:00Z&to=2023-02-01T00:00:00Z");
        assertThat(problem(call("GET", path + "?from=yesterday", ""), 400)
                        .path("detail")
                        .asText())
                .startsWith("from");
        problem(call("GET", path + "?limit=100001", ""), 400);
        problem(call("GET", "/bridges/series/sensors/w1/envelope", ""), 400);
        problem(call("GET", "/bridges/series/sensors/w9/readings", ""), 404);
        surroundings.historyAnswers(path, 400, Map.of("detail", "from is too early"));
        assertThat(problem(call("GET", path, ""), 400).path("detail").asText()).isEqualTo("from is too early");
        surroundings.historyAnswers(path, 503, "down");
        problem(call("GET", path, ""), 503);
    }
}

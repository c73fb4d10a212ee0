package org.bearingwatch.console.editor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import org.bearingwatch.console.ConsoleTest;
import org.bearingwatch.console.Examples;
import org.bearingwatch.console.People;
import org.bearingwatch.console.Visitor;
import org.junit.jupiter.api.Test;

@QuarkusTest
class VersionsTest extends ConsoleTest {
    @Test
    void theHistorySaysWhoChangedWhatAndAnOldVersionComesBackAsANewOne() {
        register("history");
        Visitor engineer = new People(address).newcomer("historian", "engineer");
        String second = Examples.file("history").replace("min: -80", "min: -95") + "tags: [north]";

        JsonNode preview = json(engineer.api("POST", "/bridge-previews", second), 200);
        assertThat(get("/bridges/history").path("version").asInt()).isEqualTo(1);
        json(engineer.with("If-Match", "\"1\"").api("PUT", "/bridges/history", second), 200);
        problem(engineer.with("If-Match", "\"1\"").api("PUT", "/bridges/history", second + "\nname: Late"), 412);
        problem(engineer.with("If-None-Match", "*").api("PUT", "/bridges/history", second), 412);
        problem(engineer.with("If-Match", "\"1\"").api("POST", "/bridges/history/versions/1/restore", ""), 412);
        json(call("POST", "/bridges/history/versions/1/restore", ""), 200);

        JsonNode versions = get("/bridges/history/versions").path("items");
        assertThat(versions.findValuesAsText("registeredBy")).containsExactly("admin", "historian", "admin");
        assertThat(versions.at("/1/changes"))
                .isEqualTo(preview.path("changes"))
                .extracting(
                        change -> change.path("field").asText(),
                        change -> change.path("before").asText(),
                        change -> change.path("after").asText())
                .containsExactly(tuple("tags", "null", "north"), tuple("bearings[B1].capacityMm.min", "-80", "-95"));
        assertThat(Examples.parse(engineer.api("GET", "/bridges/history/versions/3/file", "")
                        .body()))
                .isEqualTo(Examples.parse(Examples.file("history")));
        assertThat(get("/bridges/history/versions?after=3&limit=1").findValuesAsText("version"))
                .containsExactly("2");
    }
}

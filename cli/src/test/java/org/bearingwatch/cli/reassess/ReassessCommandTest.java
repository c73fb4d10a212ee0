package org.bearingwatch.cli.reassess;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.bearingwatch.cli.Invocation;
import org.bearingwatch.testkit.Schemas;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReassessCommandTest {
    private static final Path BRIDGE = Invocation.example("bridge.yaml");
    private static final Path COLD_SPELL = Invocation.example("simulated-cold-spell.csv");
    private static final Path INSPECTION = Invocation.example("inspection.yaml");
    private static final Path SINGLE_SPAN = Invocation.example("single-span.yaml");

    @TempDir
    Path folder;

    private Path file(String name, String content) throws IOException {
        return Files.writeString(folder.resolve(name), content);
    }

    @Test
    void withoutDataNothingPassesByDefault() throws IOException {
        Invocation run = Invocation.of(
                "reassess",
                file("bare.yaml", "{id: bare, standard: din1072-1985, deck: steel, bearings: [{id: A, type: fixed}]}"));

        assertThat(run.exit()).isZero();
        assertThat(run.out()).contains("Incomplete", "The bridge file lacks").doesNotContain("✓");
    }

    @Test
    void theJsonFollowsItsSchema() throws IOException {
        Invocation measured = Invocation.of("reassess", BRIDGE, COLD_SPELL, "--inspection", INSPECTION, "--json");
        Invocation calculated = Invocation.of("reassess", SINGLE_SPAN, "--json");

        assertThat(Schemas.violations("report", measured.out())).isEmpty();
        assertThat(Schemas.violations("report", calculated.out())).isEmpty();
        assertThat(Schemas.violations("report", calculated.out().replace("\"utilisation\"", "\"use\"")))
                .isNotEmpty();
        assertThat(measured.json().path("plots")).hasSize(3);
        assertThat(calculated.out()).contains("1322.3");
    }

    @Test
    void aFailedCheckExitsWithOneAndShowsAsAChange() throws IOException {
        Path before = folder.resolve("before.json");
        Path worse = file("worse.yaml", Files.readString(INSPECTION).replace("positionMm: -10 ", "positionMm: -81 "));
        Invocation first = Invocation.of("reassess", BRIDGE, "--out", before, "--json");
        Invocation second = Invocation.of("reassess", BRIDGE, "--inspection", worse, "--previous", before, "--json");

        assertThat(before).content(UTF_8).isEqualTo(first.out());
        assertThat(second.exit()).isEqualTo(1);
        assertThat(second.json().path("previousReport")).isEqualTo(first.json().path("id"));
        assertThat(second.json().path("changes").toString()).contains("B-1");
    }

    @ParameterizedTest
    @CsvSource({"pdf, %PDF", "HTML, <!doctype html><html lang=\"de\">"})
    void anotherProcessWritesTheSameBytes(String ending, String start) throws Exception {
        Path here = folder.resolve("here." + ending);
        Path there = folder.resolve("there." + ending);
        Invocation.of("reassess", BRIDGE, COLD_SPELL, "--lang", "de", "--out", here);
        Invocation run = Invocation.withEnvironment(
                Map.of("TZ", "Asia/Tokyo"), "reassess", BRIDGE, COLD_SPELL, "--lang", "de", "--out", there);

        assertThat(run.err()).isEmpty();
        assertThat(there)
                .hasSameBinaryContentAs(here)
                .content(StandardCharsets.ISO_8859_1)
                .startsWith(start);
    }

    @Test
    void unusableInputIsNamedAndNothingIsOverwritten() throws IOException {
        Path bridge = file("bridge.json", Files.readString(BRIDGE));
        Path other = file(
                "other.json", Invocation.of("reassess", SINGLE_SPAN, "--json").out());
        Path differing = file("differing.yaml", Files.readString(INSPECTION).replace("2.1", "2.2"));

        refused("must end in .html, .pdf or .json", bridge, "--out", folder.resolve("report.docx"));
        refused("a folder that exists", bridge, "--out", folder.resolve("none/report.pdf"));
        refused("would be overwritten", bridge, "--out", bridge);
        refused("not a report", bridge, "--previous", bridge);
        refused("not a report", bridge, "--previous", file("empty.json", "{}"));
        refused("newer format", bridge, "--previous", file("newer.json", "{\"formatVersion\": 2}"));
        refused("not example-viaduct", bridge, "--previous", other);
        refused("join them", bridge, "--inspection", INSPECTION, "--inspection", differing);
        refused("inspection.yaml:6: bridge: is example-viaduct", SINGLE_SPAN, "--inspection", INSPECTION);
        assertThat(bridge).hasSameBinaryContentAs(BRIDGE);
    }

    private static void refused(String message, Object... args) {
        Invocation run = Invocation.of(
                Stream.concat(Stream.of("reassess"), Stream.of(args)).toArray());

        assertThat(run.exit()).as(message).isEqualTo(2);
        assertThat(run.err()).contains(message);
        assertThat(run.out()).isEmpty();
    }
}

package org.bearingwatch.formats.bridge;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.bearingwatch.formats.document.DocumentException;
import org.bearingwatch.model.bridge.Bridge;
import org.bearingwatch.testkit.TestEnvironment;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class BridgeWritingTest {
    static Stream<Path> files() throws IOException {
        try (Stream<Path> demo =
                Files.list(TestEnvironment.root().resolve("cli/src/main/resources/org/bearingwatch/cli/demo"))) {
            Stream<Path> examples = Stream.of("bridge.yaml", "single-span.yaml")
                    .map(TestEnvironment.root().resolve("examples")::resolve);
            return Stream.concat(examples, demo).toList().stream();
        }
    }

    @ParameterizedTest
    @MethodSource("files")
    void whatIsWrittenReadsBackTheSame(Path file) throws DocumentException {
        assertRoundTrip(BridgeFile.read(file));
    }

    @Test
    void textThatLooksLikeSomethingElseStaysText() throws DocumentException {
        assertRoundTrip(BridgeFile.parse("odd", """
                {"id": "010", "name": "null", "standard": "din1072-1985", "deck": "steel", "timeZone": "+08:00",
                 "location": {"description": "*a: #b \\"ü\\" {c}"}, "tags": ["no", "1e3"], "inspections": {"lastMainOn": "2020-02-01"},
                 "bearings": [{"id": "1.10", "type": "pot", "expansionLengthM": 0, "design": {},
                               "baselineReset": {"at": "2020-01-01T00:00:00Z", "reason": "~"}}],
                 "sensors": [{"id": "s", "measures": "rotation", "bearing": "1.10", "scale": 0.0000001, "deadbandMm": 0}]}
                """.getBytes(UTF_8)));
    }

    private static void assertRoundTrip(Bridge bridge) throws DocumentException {
        assertThat(BridgeFile.parse("yaml", BridgeFile.yaml(bridge).getBytes(UTF_8)))
                .isEqualTo(bridge);
        assertThat(BridgeFile.parse("json", BridgeFile.fields(bridge).toString().getBytes(UTF_8)))
                .isEqualTo(bridge);
    }
}

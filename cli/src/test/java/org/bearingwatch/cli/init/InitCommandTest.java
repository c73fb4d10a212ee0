package org.bearingwatch.cli.init;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.bearingwatch.cli.Invocation;
import org.bearingwatch.formats.bridge.BridgeFile;
import org.bearingwatch.model.bridge.Bridge;
import org.bearingwatch.model.bridge.Measures;
import org.bearingwatch.model.bridge.Sensor;
import org.bearingwatch.testkit.TestEnvironment;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InitCommandTest {
    @TempDir
    Path folder;

    private Bridge draft(Path data) throws Exception {
        Invocation run = Invocation.of("init", data, "--time-zone", "Europe/Berlin");
        assertThat(run.exit()).as(run.err()).isZero();
        return BridgeFile.read(Files.writeString(folder.resolve("draft.yaml"), run.out()));
    }

    @Test
    void theDraftNamesWhatItFoundAndWorksAsItIs() throws Exception {
        Path data = Files.writeString(folder.resolve("data.csv"), """
                Nr;Zeit;Weg "Nord": #1 [µm];Luft [°F];Kraft [kN];Neigung [mrad];Bemerkung
                1;31.12.2025 23:40;1500;50;3;1;gut
                2;31.12.2025 23:50;2500;50;3;1;
                3;01.01.2026 00:00;2000;41;3;1;
                """);

        Bridge bridge = draft(data);

        assertThat(bridge.sensors())
                .extracting(Sensor::column, Sensor::measures, Sensor::interval)
                .containsExactly(
                        tuple("Weg \"Nord\": #1", Measures.DISPLACEMENT, Duration.ofMinutes(10)),
                        tuple("Luft", Measures.AIR_TEMPERATURE, Duration.ofMinutes(10)),
                        tuple("Neigung", Measures.ROTATION, Duration.ofMinutes(10)));
        assertThat(Files.readString(folder.resolve("draft.yaml")))
                .contains("#   \"Kraft\": 3 values from 3 to 3 kN", "expansionLengthM: 100  # CHECK");
        JsonNode checked = Invocation.of("check", folder.resolve("draft.yaml"), data, "--json")
                .json();
        assertThat(checked.at("/sensors/0/max").asDouble()).isEqualTo(2.5);
        assertThat(checked.at("/sensors/1/min").asDouble()).isEqualTo(5);
        assertThat(Invocation.of("init", data, "--out", folder.resolve("draft.yaml"))
                        .err())
                .contains("exists already");
    }

    /** The counts are those of the field data's README. */
    @ParameterizedTest
    @CsvSource({
        "campbell-toa5.dat, Temperature_Avg, 1151",
        "hbm-catman.txt, Temperatur_Brücke-CH-26, 10398",
        "hobo.csv, Temp, 958",
        "dwd-hourly-lahr.txt, TT_TU, 13200"
    })
    void aLoggersFileNeedsNoEditing(String name, String sensor, int count) throws Exception {
        Path data = TestEnvironment.fieldData("loggers/" + name);

        assertThat(draft(data).sensor(sensor).orElseThrow().measures().isTemperature())
                .isTrue();

        assertThat(Invocation.of("check", folder.resolve("draft.yaml"), data, "--json")
                        .json()
                        .path("sensors"))
                .extracting(
                        entry -> entry.path("id").asText(),
                        entry -> entry.path("count").asInt())
                .contains(tuple(sensor, count));
    }

    @Test
    void anAmbiguousFileNamesTheOptionThatSettlesIt() throws Exception {
        Path data = Files.writeString(folder.resolve("data.csv"), "time,w\n01/02/2025 00:00,1\n");

        assertThat(Invocation.of("init", data).err()).contains("data.csv:2:", "--date-order");
        assertThat(Invocation.of("init", data, "--date-order", "day-first").exit())
                .isZero();
    }
}

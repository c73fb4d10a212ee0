package org.bearingwatch.cli.watch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.bearingwatch.cli.CommandFailure;
import org.bearingwatch.cli.Terminal;
import org.bearingwatch.formats.bridge.BridgeFile;
import org.bearingwatch.formats.table.DataFiles;
import org.bearingwatch.formats.table.ReadOptions;
import org.bearingwatch.model.bridge.Bridge;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** On a virtual clock, with a server that only takes notes. */
class WatcherTest {
    private static final String BRIDGE = """
            {id: b, standard: din1072-1985, deck: steel, timeZone: UTC, sensors: [{id: t, measures: deck-temperature}%s]}""";

    @TempDir
    Path root;

    private final List<String> sent = new ArrayList<>();
    private final StringWriter err = new StringWriter();
    private Instant now = Instant.parse("2026-01-02T00:00:00Z");
    private String moreSensors = "";
    private boolean serverDown;
    private Path folder;
    private Watcher watcher;

    @BeforeEach
    void start() throws Exception {
        folder = Files.createDirectories(root.resolve("in"));
        Path state = folder.resolve("state.json");
        watcher = new Watcher(
                new Folder(folder, "*", List.of(state)),
                state,
                ReadOptions.NONE,
                this::take,
                new Terminal(new PrintWriter(new StringWriter())),
                new Terminal(new PrintWriter(err)));
    }

    private long take(DataFiles readings) throws CommandFailure {
        if (serverDown) {
            throw new CommandFailure("down");
        }
        readings.forEachRemaining(reading -> sent.add(reading.sensor() + "=" + reading.value()));
        return readings.size();
    }

    /** What two rounds so many seconds apart send. */
    private List<String> after(int seconds) throws Exception {
        sent.clear();
        Bridge bridge = BridgeFile.parse("b", BRIDGE.formatted(moreSensors).getBytes(UTF_8));
        watcher.round(bridge, now, false);
        now = now.plusSeconds(seconds);
        watcher.round(bridge, now, false);
        return List.copyOf(sent);
    }

    private void append(String file, String text) throws IOException {
        Files.writeString(folder.resolve(file), text, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
    }

    @Test
    void aFileThatGrowsIsSentLineByLineAndNeverInTheMiddleOfOne() throws Exception {
        append("log.csv", "time,t\n2026-01-01 10:00,1\n");
        assertThat(after(10)).containsExactly("t=1.0");

        append("log.csv", "2026-01-01 10:10,2\n2026-01-01 10:20,1");
        assertThat(after(30)).containsExactly("t=2.0");
        start();
        append("log.csv", "3.5\n");

        assertThat(after(600)).containsExactly("t=13.5");
        assertThat(after(600)).isEmpty();
        assertThat(err.toString()).isEmpty();
    }

    @Test
    void droppedFilesAreMergedByTimeAndNeedNoLastLineBreak() throws Exception {
        Files.createDirectories(folder.resolve("2026"));
        append("a.csv", "time,t\n2026-01-01 10:10,2\n2026-01-01 10:30,4");
        append("2026/b.csv", "time,t\n2026-01-01 10:00,1\n2026-01-01 10:20,3\n");
        append("c.csv.part", "time,t\n2026-01-01 10:40,5\n");

        assertThat(after(5)).containsExactly("t=1.0", "t=2.0", "t=3.0", "t=4.0");
    }

    @Test
    void aFileThatIsReplacedIsReadFromItsStart() throws Exception {
        append("log.csv", "time,t\n2026-01-01 10:00,1\n");
        after(10);

        Files.writeString(folder.resolve("log.csv"), "time,t\n2026-01-01 11:00,7\n2026-01-01 11:10,8\n");

        assertThat(after(10)).containsExactly("t=7.0", "t=8.0");
    }

    @Test
    void nothingIsLostWhileTheServerIsDown() throws Exception {
        append("log.csv", "time,t\n2026-01-01 10:00,1\n");
        serverDown = true;
        assertThatThrownBy(() -> after(10)).hasMessage("down");
        serverDown = false;
        start();

        assertThat(after(10)).containsExactly("t=1.0");
    }

    @Test
    void aFileThatCannotBeReadIsNamedOnceAndHoldsUpNoOther() throws Exception {
        append("good.csv", "time,t,u\n2026-01-01 10:00,1,2\n");
        append("other.csv", "time,u\n2026-01-01 10:10,3\n");
        assertThat(after(10)).containsExactly("t=1.0");
        assertThat(after(10)).isEmpty();
        assertThat(err.toString()).containsOnlyOnce("other.csv: no column belongs");

        moreSensors = ", {id: u, measures: air-temperature}";

        assertThat(after(10)).contains("u=2.0", "u=3.0");
    }
}

package org.bearingwatch.loadtests.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.bearingwatch.formats.bridge.BridgeFile;
import org.bearingwatch.loadtests.SimulatedPast;
import org.bearingwatch.loadtests.TimedCommand;
import org.bearingwatch.model.Json;
import org.bearingwatch.testkit.TestEnvironment;

/** How long {@code check} takes over ten years of 20 simulated sensors, and whether ten times that fits its heap. */
public final class FilesBenchmark {
    private static final int YEARS = 10;
    private static final int EVERY_TEN_MINUTES = 144;

    private FilesBenchmark() {}

    record Run(String table, long readings, long megabytes, TimedCommand check) {}

    record Result(String benchmark, int heapMb, List<Run> runs) {}

    public static void main(String[] args) throws Exception {
        Path folder = TestEnvironment.scratch("files");
        Path bridgeFile = SimulatedPast.bridgeFile(folder);
        SimulatedPast past = new SimulatedPast(BridgeFile.read(bridgeFile), YEARS, EVERY_TEN_MINUTES);
        SimulatedPast denser = new SimulatedPast(past.bridge(), YEARS, 10 * EVERY_TEN_MINUTES);
        Path table = folder.resolve("readings.csv");
        List<Run> runs = new ArrayList<>();
        try {
            past.writeWide(table);
            runs.add(check("wide", past, bridgeFile, table));
            runs.add(check("wide, with --out", past, bridgeFile, table, "--out=" + folder.resolve("page.html")));
            past.writeLong(table);
            runs.add(check("long", past, bridgeFile, table));
            denser.writeWide(table);
            runs.add(check("wide, every minute", denser, bridgeFile, table));
        } finally {
            Files.deleteIfExists(table);
        }
        System.out.println(Json.mapper().writeValueAsString(new Result("files", 256, runs)));
    }

    private static Run check(String name, SimulatedPast past, Path bridgeFile, Path table, String... more)
            throws IOException, InterruptedException {
        Path output = table.resolveSibling("check.json");
        TimedCommand timed = TimedCommand.run(
                output,
                Stream.concat(Stream.of("check", bridgeFile, table, "--json"), Stream.of(more))
                        .toArray());
        long counted = Json.mapper()
                .readTree(output.toFile())
                .path("sensors")
                .valueStream()
                .mapToLong(sensor -> sensor.path("count").asLong())
                .sum();
        if (counted != past.readings()) {
            throw new IllegalStateException("check counted " + counted + " readings of " + past.readings());
        }
        return new Run(name, counted, Files.size(table) / 1_000_000, timed);
    }
}

package org.bearingwatch.loadtests;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.bearingwatch.testkit.TestEnvironment;

/**
 * One run of the command line in a heap of 256 MB, from the start of its process to the end.
 *
 * @param cpuS the processor time, sampled until just before the end; it hardly depends on what else is running
 */
public record TimedCommand(double seconds, double cpuS) {
    private static final Duration PATIENCE = Duration.ofMinutes(20);

    /** Standard output goes to {@code output}. Any exit code above 1 is a failure. */
    public static TimedCommand run(Path output, Object... arguments) throws IOException, InterruptedException {
        Path built = TestEnvironment.root().resolve("cli/target");
        List<String> words = new ArrayList<>(List.of(
                TestEnvironment.java(),
                "-Xmx256m",
                "-XX:+UseSerialGC",
                "-cp",
                built.resolve("bearingwatch-cli.jar") + File.pathSeparator + built.resolve("lib/*"),
                "org.bearingwatch.cli.Main"));
        Stream.of(arguments).map(String::valueOf).forEach(words::add);
        long start = System.nanoTime();
        Process process = new ProcessBuilder(words)
                .redirectOutput(output.toFile())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        Duration cpu = Duration.ZERO;
        while (!process.waitFor(50, TimeUnit.MILLISECONDS) && System.nanoTime() - start < PATIENCE.toNanos()) {
            cpu = process.info().totalCpuDuration().orElse(cpu);
        }
        long elapsed = System.nanoTime() - start;
        if (process.destroyForcibly().waitFor() > 1) {
            throw new IOException(arguments[0] + " failed");
        }
        return new TimedCommand(Math.rint((double) elapsed / 1e8) / 10, Math.rint((double) cpu.toMillis() / 100) / 10);
    }
}

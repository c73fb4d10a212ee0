package org.bearingwatch.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.bearingwatch.testkit.TestEnvironment;

/** One run of {@code ./bearingwatch}, as a user would start it. */
final class Launcher {
    static final String TOKEN = "token-of-the-system-tests";

    final Process process;
    private final Path output = TestEnvironment.scratch("run").resolve("output.txt");

    Launcher(Map<String, String> environment, Object... arguments) throws IOException {
        List<String> words = new ArrayList<>(
                List.of(TestEnvironment.root().resolve("bearingwatch").toString()));
        Stream.of(arguments).map(String::valueOf).forEach(words::add);
        ProcessBuilder command =
                new ProcessBuilder(words).redirectErrorStream(true).redirectOutput(output.toFile());
        command.environment().keySet().removeIf(name -> name.startsWith("BEARINGWATCH_"));
        command.environment().put("BEARINGWATCH_SKIP_BUILD", "true");
        // Tests start many systems, and none runs long enough to repay the optimising compiler.
        command.environment().put("BEARINGWATCH_JAVA_OPTIONS", "-XX:TieredStopAtLevel=1");
        command.environment().putAll(environment);
        process = command.start();
    }

    /** Runs a command to its end, which must have this status, and returns what it printed. */
    static String run(int status, Object... arguments) throws IOException {
        Launcher launcher = new Launcher(Map.of("BEARINGWATCH_TOKEN", TOKEN), arguments);
        RunningSystem.soon().until(() -> !launcher.process.isAlive());
        assertThat(launcher.process.exitValue()).as(launcher.output()).isEqualTo(status);
        return launcher.output();
    }

    String output() throws IOException {
        return Files.readString(output);
    }
}

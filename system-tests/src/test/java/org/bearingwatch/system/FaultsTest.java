package org.bearingwatch.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.bearingwatch.testkit.TestEnvironment;
import org.junit.jupiter.api.Test;

class FaultsTest {
    @Test
    void everythingIsKilledAtOnceUnderLoadAndNothingIsLostOrDoubled() throws Exception {
        Path folder = TestEnvironment.scratch("faults");
        ProcessBuilder command = new ProcessBuilder(
                        TestEnvironment.root().resolve("load-tests/run").toString(), "faults", "40", "at-once")
                .redirectOutput(folder.resolve("result.json").toFile())
                .redirectError(folder.resolve("progress.txt").toFile());
        command.environment().put("BEARINGWATCH_SKIP_BUILD", "true");
        command.environment().put("BEARINGWATCH_JAVA_OPTIONS", "-XX:TieredStopAtLevel=1");
        Process run = command.start();
        try {
            RunningSystem.soon().atMost(Duration.ofMinutes(10)).until(() -> !run.isAlive());
        } finally {
            run.destroy();
        }

        assertThat(run.exitValue())
                .as(Files.readString(folder.resolve("progress.txt")))
                .isZero();
        assertThat(RunningSystem.parse(Files.readString(folder.resolve("result.json")))
                        .path("counts"))
                .hasSize(6)
                .allSatisfy(tally -> {
                    assertThat(tally.path("expected").asLong()).isPositive();
                    assertThat(tally.path("lost").asLong()
                                    + tally.path("duplicated").asLong())
                            .isZero();
                });
    }
}

package org.bearingwatch.testkit;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The packaged service of the module under test, in a process of its own. It ends with the test's JVM at the latest. */
public final class TestService implements AutoCloseable {
    private final Process process;

    /** Its state and {@code service.log} go into {@code folder}. Settings are {@code name=value}. */
    public TestService(Path folder, String kafka, String instance, String... settings) throws IOException {
        List<String> words = new ArrayList<>(List.of(
                TestEnvironment.java(),
                "-Xmx256m",
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-Djava.io.tmpdir=" + folder,
                "-Dquarkus.http.port=0",
                "-Dbearingwatch.kafka=" + kafka,
                "-Dbearingwatch.instance=" + instance,
                "-Dbearingwatch.supervised=true",
                "-Dbearingwatch.state-dir=" + folder.resolve("state")));
        Stream.of(settings).map(setting -> "-D" + setting).forEach(words::add);
        words.addAll(List.of("-jar", "target/quarkus-app/quarkus-run.jar"));
        process = new ProcessBuilder(words)
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.appendTo(
                        folder.resolve("service.log").toFile()))
                .start();
    }

    public boolean isAlive() {
        return process.isAlive();
    }

    /** As {@code kill -9} does. */
    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}

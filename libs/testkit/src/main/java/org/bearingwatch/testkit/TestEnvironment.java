package org.bearingwatch.testkit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Assumptions;
import org.testcontainers.DockerClientFactory;

/** What tests need to know about the machine that they run on. */
public final class TestEnvironment {
    private TestEnvironment() {}

    /** The root of the checkout. */
    public static Path root() {
        return Path.of(requireNonNull(System.getProperty("bearingwatch.root"), "run the tests through Maven"));
    }

    /** A path in the folder that {@code BEARINGWATCH_FIELD_DATA} names. Without that folder the test is skipped. */
    public static Path fieldData(String relative) {
        String folder = requireNonNullElse(System.getenv("BEARINGWATCH_FIELD_DATA"), "");
        Assumptions.assumeFalse(folder.isEmpty(), "BEARINGWATCH_FIELD_DATA is not set");
        return Path.of(folder, relative);
    }

    public static boolean dockerRuns() {
        return DockerClientFactory.instance().isDockerAvailable();
    }

    public static int freePort() {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A new folder under the module's {@code target}, where logs can be read after a failure. */
    public static Path scratch(String prefix) {
        try {
            return Files.createTempDirectory(Files.createDirectories(Path.of("target", "scratch")), prefix)
                    .toAbsolutePath();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Runs a program to its end and returns what it printed. If it fails, that is the exception's message. */
    public static String run(ProcessBuilder command) throws IOException {
        Process process = command.redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        if (process.onExit().join().exitValue() != 0) {
            throw new IOException(command.command().get(0) + " failed: " + output);
        }
        return output;
    }

    /** Java and its options, as {@code up} starts the service or the broker in that folder of the checkout. */
    public static List<String> javaOf(String module) {
        return List.of(
                java(), "@" + root().resolve("services/jvm.options"), "@" + root().resolve(module + "/jvm.options"));
    }

    /** The {@code java} that runs the tests. */
    public static String java() {
        return Path.of(System.getProperty("java.home"), "bin", "java").toString();
    }
}

package org.bearingwatch.testkit;

import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.stream.Stream;

/** A child process that can be killed and started again, and says what it uses. */
public final class Server implements AutoCloseable {
    private final ProcessBuilder command;
    private volatile Process process;

    public Server(ProcessBuilder command, Path log) {
        this.command = command.redirectErrorStream(true).redirectOutput(ProcessBuilder.Redirect.appendTo(log.toFile()));
        this.process = launch(command);
        Runtime.getRuntime().addShutdownHook(new Thread(this::close));
    }

    private static Process launch(ProcessBuilder command) {
        try {
            return command.start();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** After {@link #close()}. */
    public void start() {
        process = launch(command);
    }

    public long pid() {
        return process.pid();
    }

    public boolean isAlive() {
        return process.isAlive();
    }

    public void awaitUntil(String what, Callable<Boolean> condition) {
        await(what + "; see " + command.redirectOutput().file())
                .atMost(Duration.ofMinutes(5))
                .pollInterval(Duration.ofMillis(100))
                .failFast(() -> !isAlive())
                .ignoreExceptions()
                .until(condition);
    }

    public double cpuSeconds() {
        return (double) process.info().totalCpuDuration().orElse(Duration.ZERO).toMillis() / 1000;
    }

    /** The most that it has had resident. Linux only. */
    public long peakResidentMb() {
        try (Stream<String> status = Files.lines(Path.of("/proc", Long.toString(process.pid()), "status"))) {
            return status.filter(line -> line.startsWith("VmHWM"))
                    .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")) / 1024)
                    .sum();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** As {@code kill -9}. */
    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}

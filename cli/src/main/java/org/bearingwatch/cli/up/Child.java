package org.bearingwatch.cli.up;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.PrintWriter;
import java.net.URI;
import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.bearingwatch.cli.CommandFailure;
import org.jspecify.annotations.Nullable;

/** One supervised process. It exits by itself when its standard input closes, so it cannot outlive this one. */
final class Child {
    private static final Duration LONGEST_PAUSE = Duration.ofSeconds(30);
    private static final Duration STABLE_AFTER = Duration.ofMinutes(1);
    private static final Duration PROBE_EVERY = Duration.ofSeconds(5);
    private static final int UNANSWERED_PROBES = 24;

    private final String name;
    private final ProcessBuilder command;
    private final LogFile log;
    private final @Nullable URI address;
    private final CountDownLatch stopping = new CountDownLatch(1);
    private volatile @Nullable Process process;

    /** @param address where it serves {@code /q/health}, if it does */
    Child(String name, ProcessBuilder command, LogFile log, @Nullable URI address) {
        this.name = name;
        this.command = command.redirectErrorStream(true);
        this.log = log;
        this.address = address;
    }

    synchronized void start() throws IOException {
        if (stopping.getCount() > 0) {
            Process started = command.start();
            process = started;
            daemon(name + "-log", () -> log.drain(started.getInputStream()));
        }
    }

    boolean isReady() throws InterruptedException {
        return address != null && Probe.status(address.resolve("/q/health/ready")) == 200;
    }

    /** Someone else's broker must not keep the monitoring from starting. */
    boolean waitsOnlyForMqtt() throws InterruptedException {
        return address != null && Probe.waitsOnlyFor("mqtt", address.resolve("/q/health/ready"));
    }

    void requireRunning() throws CommandFailure {
        if (process == null || !process.isAlive()) {
            throw failure("stopped while starting");
        }
    }

    CommandFailure failure(String what) {
        return new CommandFailure(
                stopping.getCount() == 0 ? "Stopped." : "The %s %s. %s".formatted(name, what, log.tail()));
    }

    /** From now on, starts the process again whenever it dies, hangs or says that it cannot recover. */
    void keepRunning(PrintWriter out) {
        daemon(name + "-supervisor", () -> {
            try {
                supervise(out);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        });
    }

    private void supervise(PrintWriter out) throws InterruptedException {
        long pauseMillis = 1000;
        while (true) {
            long since = System.nanoTime();
            int status = awaitDeath(requireNonNull(process));
            boolean wasStable = System.nanoTime() - since > STABLE_AFTER.toNanos();
            pauseMillis = wasStable ? 1000 : Math.min(2 * pauseMillis, LONGEST_PAUSE.toMillis());
            // Ctrl-C reaches the children too, perhaps a moment before it reaches this process.
            if (stopping.await(pauseMillis, TimeUnit.MILLISECONDS)) {
                return;
            }
            try {
                start();
                out.printf("%s stopped with status %d and was restarted; see %s%n%s%n", name, status, log.path(), this);
            } catch (IOException e) {
                out.printf("%s could not be restarted: %s%n", name, e.getMessage());
            }
            out.flush();
        }
    }

    private int awaitDeath(Process watched) throws InterruptedException {
        int unanswered = 0;
        while (!watched.waitFor(PROBE_EVERY.toMillis(), TimeUnit.MILLISECONDS)) {
            int status = address == null ? 200 : Probe.status(address.resolve("/q/health/live"));
            unanswered = status == 200 ? 0 : unanswered + 1;
            if (stopping.getCount() > 0 && ((status == 503 && unanswered > 1) || unanswered >= UNANSWERED_PROBES)) {
                watched.destroyForcibly();
            }
        }
        return watched.exitValue();
    }

    synchronized void stopRestarting() {
        stopping.countDown();
    }

    synchronized void askToStop() {
        if (process != null) {
            // Unlike Process.destroy, this leaves the pipe open for its last words.
            process.toHandle().destroy();
        }
    }

    void awaitStop(long deadlineNanos) throws InterruptedException {
        Process running = process;
        if (running != null && !running.waitFor(deadlineNanos - System.nanoTime(), TimeUnit.NANOSECONDS)) {
            running.destroyForcibly().waitFor();
        }
    }

    private static void daemon(String name, Runnable work) {
        Thread thread = new Thread(work, name);
        thread.setDaemon(true);
        thread.start();
    }

    @Override
    public String toString() {
        return "  %-12s pid %-7d %s"
                .formatted(name, requireNonNull(process).pid(), address == null ? "" : address + "/q/health")
                .stripTrailing();
    }
}

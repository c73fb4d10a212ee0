package org.bearingwatch.cli;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.bearingwatch.formats.text.Messages;

/** Says on standard error how far a long run has got. A short one says nothing. */
public final class ProgressLine implements AutoCloseable {
    private static final long QUIET_NANOS = Duration.ofSeconds(2).toNanos();
    private static final long ON_A_TERMINAL_NANOS = Duration.ofMillis(250).toNanos();
    private static final long IN_A_LOG_NANOS = Duration.ofSeconds(5).toNanos();
    private static final int WIDTH = 70;

    private final PrintWriter err;
    private final boolean terminal;
    private final LongSupplier nanos;
    private long dueAt;
    private boolean shown;
    private String step = "Checking";

    /** @param terminal whether a line can be written over */
    ProgressLine(PrintWriter err, boolean terminal, LongSupplier nanos) {
        this.err = err;
        this.terminal = terminal;
        this.nanos = nanos;
        this.dueAt = nanos.getAsLong() + QUIET_NANOS;
    }

    /** What is done with the readings from now on, such as "Sending". */
    public void step(String verb) {
        step = verb;
    }

    String step() {
        return step;
    }

    void show(Supplier<String> what, double share) {
        long now = nanos.getAsLong();
        if (now - dueAt < 0) {
            return;
        }
        dueAt = now + (terminal ? ON_A_TERMINAL_NANOS : IN_A_LOG_NANOS);
        String line = "%3d %%  %s".formatted((int) (100 * share), Messages.excerpt(what.get()));
        err.print(
                terminal
                        ? "\r" + line + " ".repeat(Math.max(0, WIDTH - line.length()))
                        : line + System.lineSeparator());
        err.flush();
        shown = true;
    }

    /** Wipes the line, so that the result can follow. */
    public void wipe() {
        if (shown && terminal) {
            err.print("\r" + " ".repeat(WIDTH) + "\r");
            err.flush();
        }
        shown = false;
    }

    @Override
    public void close() {
        wipe();
    }
}

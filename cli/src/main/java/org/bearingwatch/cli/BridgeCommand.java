package org.bearingwatch.cli;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** A command whose first argument is a bridge file. */
public abstract class BridgeCommand implements Callable<Integer> {
    @Spec
    private @Nullable CommandSpec spec;

    @Parameters(index = "0", paramLabel = "BRIDGE_FILE", description = "The bridge's description, YAML or JSON.")
    private @Nullable Path bridgeFile;

    protected final Path bridgeFile() {
        return requireNonNull(bridgeFile);
    }

    protected final Terminal out() {
        return new Terminal(requireNonNull(spec).commandLine().getOut());
    }

    protected final ProgressLine progress() {
        return new ProgressLine(
                requireNonNull(spec).commandLine().getErr(),
                Boolean.getBoolean("bearingwatch.terminal"),
                System::nanoTime);
    }

    protected final Terminal err() {
        return new Terminal(requireNonNull(spec).commandLine().getErr());
    }
}

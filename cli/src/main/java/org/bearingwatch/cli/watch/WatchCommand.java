package org.bearingwatch.cli.watch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import java.util.regex.PatternSyntaxException;
import org.bearingwatch.cli.BridgeCommand;
import org.bearingwatch.cli.CommandFailure;
import org.bearingwatch.cli.DataOptions;
import org.bearingwatch.cli.Exit;
import org.bearingwatch.cli.send.ConsoleClient;
import org.bearingwatch.formats.bridge.BridgeFile;
import org.bearingwatch.formats.document.DocumentException;
import org.bearingwatch.model.bridge.Bridge;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "watch",
        description = "Send what loggers drop into a folder, or append to its files. The bridge must be registered.",
        footer = "%nThe token is taken from " + ConsoleClient.TOKEN_VARIABLE + ". The bridge's ingest token is enough.")
public final class WatchCommand extends BridgeCommand {
    private static final Duration BETWEEN_ROUNDS = Duration.ofSeconds(2);
    private static final Duration PATIENCE = Duration.ofSeconds(30);

    @Parameters(index = "1", paramLabel = "FOLDER", description = "It is only read, with the folders below it.")
    private Path folder = Path.of(".");

    @Option(names = "--url", paramLabel = "URL", description = "The console's address. Default: ${DEFAULT-VALUE}")
    private String url = "http://127.0.0.1:8080";

    @Option(names = "--files", paramLabel = "GLOB", description = "Only files with such a name, as in '*.dat'.")
    private String glob = "*";

    @Option(
            names = "--state",
            paramLabel = "FILE",
            description = "Where to note what has been sent. Default: in data/watch.")
    private @Nullable Path stateFile;

    @Option(names = "--once", description = "Send what is new, and stop.")
    private boolean once;

    @Mixin
    private DataOptions reader = new DataOptions();

    @Override
    public Integer call() throws DocumentException, CommandFailure, InterruptedException {
        Bridge bridge = BridgeFile.read(bridgeFile());
        if (!Files.isDirectory(folder)) {
            throw new CommandFailure(folder + ": is no folder");
        }
        ConsoleClient console =
                ConsoleClient.of(url, System.getenv(ConsoleClient.TOKEN_VARIABLE), PATIENCE, err()::line);
        // Another folder or server is another job.
        String job = UUID.nameUUIDFromBytes((folder.toAbsolutePath().normalize() + " " + url).getBytes(UTF_8))
                .toString()
                .substring(0, 8);
        Path state = requireNonNullElse(stateFile, Path.of("data", "watch", bridge.id() + "-" + job + ".json"));
        Watcher watcher = new Watcher(folder(state), state, reader.options(), console::send, out(), err());
        if (once) {
            return watcher.round(bridge, Instant.now(), true) ? Exit.NOTHING_TO_ACT_ON : Exit.UNUSABLE;
        }
        out().line("Watching " + folder + " for " + bridge.id() + ". Ctrl-C stops.");
        watch(watcher);
        return Exit.NOTHING_TO_ACT_ON;
    }

    private Folder folder(Path state) throws CommandFailure {
        try {
            return new Folder(folder, glob, List.of(bridgeFile(), state));
        } catch (PatternSyntaxException e) {
            throw new CommandFailure("--files " + glob + ": " + e.getDescription());
        }
    }

    /** It runs unattended, so nothing ends it: a server, a drive or a bridge file may be mended later. */
    private void watch(Watcher watcher) throws InterruptedException {
        String trouble = "";
        while (!Thread.currentThread().isInterrupted()) {
            try {
                watcher.round(BridgeFile.read(bridgeFile()), Instant.now(), false);
                trouble = "";
            } catch (CommandFailure | DocumentException | UncheckedIOException e) {
                String message = String.valueOf(e.getMessage());
                if (!message.equals(trouble)) {
                    (message + "\nTrying again.").lines().forEach(err()::line);
                }
                trouble = message;
            }
            Thread.sleep(BETWEEN_ROUNDS.toMillis());
        }
    }
}

package org.bearingwatch.cli.send;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.bearingwatch.cli.BridgeCommand;
import org.bearingwatch.cli.CommandFailure;
import org.bearingwatch.cli.DataOptions;
import org.bearingwatch.cli.Exit;
import org.bearingwatch.cli.InputNotes;
import org.bearingwatch.cli.ProgressLine;
import org.bearingwatch.cli.Terminal;
import org.bearingwatch.formats.bridge.BridgeFile;
import org.bearingwatch.formats.document.DocumentException;
import org.bearingwatch.formats.table.DataFileException;
import org.bearingwatch.formats.table.DataFiles;
import org.bearingwatch.model.bridge.Bridge;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "send",
        description = "Register or update a bridge, then send data files merged by time.",
        footer = "%nThe token is taken from " + ConsoleClient.TOKEN_VARIABLE + ".")
public final class SendCommand extends BridgeCommand {
    private static final Duration PATIENCE = Duration.ofMinutes(2);

    @Parameters(index = "1..*", paramLabel = "DATA", description = DataOptions.FORMATS)
    private List<Path> files = new ArrayList<>();

    @Option(names = "--url", paramLabel = "URL", description = "The console's address. Default: ${DEFAULT-VALUE}")
    private String url = "http://127.0.0.1:8080";

    @Mixin
    private DataOptions reader = new DataOptions();

    @Override
    public Integer call() throws DocumentException, DataFileException, CommandFailure, InterruptedException {
        byte[] description = BridgeFile.content(bridgeFile());
        Bridge bridge = BridgeFile.parse(bridgeFile().toString(), description);
        ConsoleClient console =
                ConsoleClient.of(url, System.getenv(ConsoleClient.TOKEN_VARIABLE), PATIENCE, err()::line);
        try (ProgressLine progress = progress();
                DataFiles data = reader.read(bridge, files, progress)) {
            if (!files.isEmpty()) {
                InputNotes.requireReadings(data, err());
            }
            progress.wipe();
            ConsoleClient.Registration registration = console.register(bridge.id(), description);
            out().line("%s: %s version %d"
                    .formatted(
                            bridge.id(),
                            registration.changed() ? "registered as" : "unchanged at",
                            registration.version()));
            if (!files.isEmpty()) {
                progress.step("Sending");
                long sent = console.send(data);
                progress.wipe();
                out().line("Sent " + Terminal.count(sent, "reading") + ".");
                if (registration.changed()) {
                    // The new description's own reassessment may have come before these readings.
                    console.requestReassessment(bridge.id(), "Readings were sent with the description");
                }
                InputNotes.print(data, out());
            }
        }
        return Exit.NOTHING_TO_ACT_ON;
    }
}

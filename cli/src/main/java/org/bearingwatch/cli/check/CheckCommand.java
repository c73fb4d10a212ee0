package org.bearingwatch.cli.check;

import com.fasterxml.jackson.core.JsonProcessingException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.bearingwatch.cli.BridgeCommand;
import org.bearingwatch.cli.CommandFailure;
import org.bearingwatch.cli.Exit;
import org.bearingwatch.cli.InputNotes;
import org.bearingwatch.formats.bridge.BridgeFile;
import org.bearingwatch.formats.document.DocumentException;
import org.bearingwatch.formats.table.DataFileException;
import org.bearingwatch.formats.table.DataFiles;
import org.bearingwatch.model.bridge.Bridge;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "check", description = "Run the monitor's checks over data files, with no server.")
public final class CheckCommand extends BridgeCommand {
    @Parameters(index = "1..*", arity = "1..*", paramLabel = "DATA", description = "CSV or TSV files, in any order.")
    private List<Path> files = new ArrayList<>();

    @Option(names = "--json", description = "Print only JSON.")
    private boolean json;

    @Override
    public Integer call() throws DocumentException, DataFileException, CommandFailure, JsonProcessingException {
        Bridge bridge = BridgeFile.read(bridgeFile());
        try (DataFiles data = DataFiles.read(bridge, files, Instant.now())) {
            InputNotes.requireReadings(data, err());
            CheckReport report = CheckReport.of(bridge, data);
            if (json) {
                out().json(report);
            } else {
                new CheckText(bridge, out()).print(report, data);
            }
            return report.needsAction() ? Exit.ACT : Exit.NOTHING_TO_ACT_ON;
        }
    }
}

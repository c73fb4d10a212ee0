package org.bearingwatch.cli.limits;

import com.fasterxml.jackson.core.JsonProcessingException;
import org.bearingwatch.cli.BridgeCommand;
import org.bearingwatch.cli.Exit;
import org.bearingwatch.formats.bridge.BridgeFile;
import org.bearingwatch.formats.document.DocumentException;
import org.bearingwatch.model.bridge.Bridge;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "limits", description = "Print the limits that follow from a bridge file, with their working.")
public final class LimitsCommand extends BridgeCommand {
    @Option(names = "--json", description = "Print only JSON.")
    private boolean json;

    @Override
    public Integer call() throws DocumentException, JsonProcessingException {
        Bridge bridge = BridgeFile.read(bridgeFile());
        LimitsReport report = LimitsReport.of(bridge);
        if (json) {
            out().json(report);
        } else {
            new LimitsText(bridge, out()).print(report);
        }
        return report.bearings().stream().anyMatch(LimitsReport.Entry::undersized) ? Exit.ACT : Exit.NOTHING_TO_ACT_ON;
    }
}

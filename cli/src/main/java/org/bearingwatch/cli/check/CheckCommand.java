package org.bearingwatch.cli.check;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bearingwatch.cli.BridgeCommand;
import org.bearingwatch.cli.CommandFailure;
import org.bearingwatch.cli.DataOptions;
import org.bearingwatch.cli.Exit;
import org.bearingwatch.cli.InputNotes;
import org.bearingwatch.cli.MonitorRun;
import org.bearingwatch.cli.OutputFile;
import org.bearingwatch.cli.ProgressLine;
import org.bearingwatch.cli.evidence.FileEvidence;
import org.bearingwatch.formats.bridge.BridgeFile;
import org.bearingwatch.formats.document.DocumentException;
import org.bearingwatch.formats.table.DataFileException;
import org.bearingwatch.formats.table.DataFiles;
import org.bearingwatch.model.Language;
import org.bearingwatch.model.bridge.Bridge;
import org.bearingwatch.model.bridge.Sensor;
import org.bearingwatch.model.reading.Reading;
import org.bearingwatch.reports.DataCheck;
import org.bearingwatch.reports.ReportDocument;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "check", description = "Run the monitor's checks over data files, with no server.")
public final class CheckCommand extends BridgeCommand {
    @Parameters(index = "1..*", arity = "1..*", paramLabel = "DATA", description = DataOptions.FORMATS)
    private List<Path> files = new ArrayList<>();

    @Option(names = "--json", description = "Print only JSON.")
    private boolean json;

    @Option(names = "--out", paramLabel = "FILE.html", description = "Also write one page with the findings and plots.")
    private @Nullable Path outFile;

    @Option(names = "--lang", paramLabel = "en|de", description = "The page's language. Default: en.")
    private Language language = Language.EN;

    @Mixin
    private DataOptions reader = new DataOptions();

    @Override
    public Integer call() throws DocumentException, DataFileException, CommandFailure, IOException {
        List<Path> inputs =
                Stream.concat(Stream.of(bridgeFile()), files.stream()).toList();
        OutputFile page = outFile == null ? null : OutputFile.of(outFile, inputs, "html", "htm");
        Bridge bridge = BridgeFile.read(bridgeFile());
        try (ProgressLine progress = progress();
                DataFiles data = reader.read(bridge, files, progress)) {
            InputNotes.requireReadings(data, err());
            Map<String, SensorTally> tallies =
                    bridge.sensors().stream().collect(Collectors.toMap(Sensor::id, SensorTally::new));
            Consumer<Reading> tally =
                    reading -> requireNonNull(tallies.get(reading.sensor())).add(reading);
            FileEvidence evidence = new FileEvidence(bridge, List.of());
            MonitorRun run =
                    page == null ? MonitorRun.over(bridge, data, tally, mark -> {}) : evidence.firstPass(data, tally);
            CheckReport report = CheckReport.of(bridge, data, tallies, run);
            if (page != null) {
                progress.step("Drawing");
                evidence.keepDetail();
                DataCheck check = CheckPage.of(bridge, files, data, report, evidence, evidence.secondPass(data, run));
                page.write(ReportDocument.html(check, language).getBytes(UTF_8));
            }
            progress.wipe();
            if (json) {
                out().json(report);
            } else {
                new CheckText(bridge, out()).print(report, data);
            }
            return report.needsAction() ? Exit.ACT : Exit.NOTHING_TO_ACT_ON;
        }
    }
}

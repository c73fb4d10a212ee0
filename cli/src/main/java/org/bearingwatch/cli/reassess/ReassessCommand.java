package org.bearingwatch.cli.reassess;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.bearingwatch.assessment.Assessor;
import org.bearingwatch.assessment.Evidence;
import org.bearingwatch.cli.BridgeCommand;
import org.bearingwatch.cli.CommandFailure;
import org.bearingwatch.cli.DataOptions;
import org.bearingwatch.cli.Exit;
import org.bearingwatch.cli.InputNotes;
import org.bearingwatch.cli.OutputFile;
import org.bearingwatch.cli.ProgressLine;
import org.bearingwatch.cli.Terminal;
import org.bearingwatch.cli.Version;
import org.bearingwatch.cli.evidence.FileEvidence;
import org.bearingwatch.formats.bridge.BridgeFile;
import org.bearingwatch.formats.document.DocumentException;
import org.bearingwatch.formats.inspection.InspectionFile;
import org.bearingwatch.formats.table.DataFileException;
import org.bearingwatch.formats.table.DataFiles;
import org.bearingwatch.model.Language;
import org.bearingwatch.model.bridge.Bridge;
import org.bearingwatch.model.bridge.Description;
import org.bearingwatch.model.inspection.Inspection;
import org.bearingwatch.model.report.Cause;
import org.bearingwatch.model.report.Report;
import org.bearingwatch.model.report.ReportVerdict;
import org.bearingwatch.reports.ReportDocument;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "reassess", description = "Reassess the bearings and members and write a report, with no server.")
public final class ReassessCommand extends BridgeCommand {
    @Parameters(index = "1..*", arity = "0..*", paramLabel = "DATA", description = DataOptions.FORMATS)
    private List<Path> files = new ArrayList<>();

    @Option(names = "--inspection", paramLabel = "FILE", description = "An inspection, YAML or JSON. May be repeated.")
    private List<Path> inspectionFiles = new ArrayList<>();

    @Option(names = "--previous", paramLabel = "REPORT.json", description = "Say what has changed since this report.")
    private @Nullable Path previousFile;

    @Option(names = "--json", description = "Print only JSON.")
    private boolean json;

    @Option(names = "--out", paramLabel = "FILE", description = "Also write the report as .html, .pdf or .json.")
    private @Nullable Path outFile;

    @Option(names = "--lang", paramLabel = "en|de", description = "The report's language. Default: en.")
    private Language language = Language.EN;

    @Mixin
    private DataOptions reader = new DataOptions();

    @Override
    public Integer call() throws DocumentException, DataFileException, CommandFailure, IOException {
        List<Path> inputs = Stream.of(List.of(bridgeFile()), files, inspectionFiles)
                .flatMap(List::stream)
                .toList();
        OutputFile target = outFile == null ? null : OutputFile.of(outFile, inputs, "html", "pdf", "json");
        Bridge bridge = BridgeFile.read(bridgeFile());
        Report previous = previousFile == null ? null : ReportJson.read(previousFile, bridge);
        Evidence evidence = evidence(bridge, inspections(bridge));
        Report report = Assessor.assess(
                Description.unregistered(bridge),
                evidence,
                List.of(new Cause(Cause.Kind.REQUEST, null, null)),
                previous,
                Version.ofThisBuild());
        if (target != null) {
            target.write(content(report, target.ending()));
        }
        if (json) {
            out().json(ReportJson.of(report));
        } else {
            ReportDocument.lines(report, language).forEach(out()::line);
        }
        return report.verdict() == ReportVerdict.FAIL ? Exit.ACT : Exit.NOTHING_TO_ACT_ON;
    }

    /** Of two that differ, neither is known to be the correction, and the other's findings would be lost. */
    private List<Inspection> inspections(Bridge bridge) throws DocumentException, CommandFailure {
        Map<String, Inspection> byKey = new TreeMap<>();
        for (Path file : inspectionFiles) {
            Inspection inspection = InspectionFile.read(file, bridge, LocalDate.now(ZoneOffset.UTC));
            Inspection other = byKey.put(inspection.key(), inspection);
            if (other != null && !other.equals(inspection)) {
                throw new CommandFailure(
                        "%s: another file also holds the %s inspection of %s: join them, or leave one out"
                                .formatted(file, inspection.kind().label(), inspection.date()));
            }
        }
        return List.copyOf(byKey.values());
    }

    private Evidence evidence(Bridge bridge, List<Inspection> inspections) throws DataFileException, CommandFailure {
        if (files.isEmpty()) {
            return new Evidence(List.of(), List.of(), List.of(), inspections);
        }
        try (ProgressLine progress = progress();
                DataFiles data = reader.read(bridge, files, progress)) {
            InputNotes.requireReadings(data, err());
            Evidence evidence = FileEvidence.of(bridge, data, inspections);
            progress.wipe();
            InputNotes.print(data, err());
            return evidence;
        }
    }

    private byte[] content(Report report, String ending) throws IOException {
        return switch (ending) {
            case "pdf" -> ReportDocument.pdf(report, language, List.of());
            case "html" -> ReportDocument.html(report, language, List.of()).getBytes(UTF_8);
            default -> {
                StringWriter text = new StringWriter();
                new Terminal(new PrintWriter(text)).json(ReportJson.of(report));
                yield text.toString().getBytes(UTF_8);
            }
        };
    }
}

package org.bearingwatch.cli.reassess;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.bearingwatch.cli.CommandFailure;
import org.bearingwatch.formats.text.Encodings;
import org.bearingwatch.formats.text.Messages;
import org.bearingwatch.model.Json;
import org.bearingwatch.model.bridge.Bridge;
import org.bearingwatch.model.report.Report;

/** A report as a file, which outlives the release that wrote it and so carries its format's version. */
record ReportJson(int formatVersion, @JsonUnwrapped Report report) {
    private static final int FORMAT_VERSION = 1;
    private static final int MAX_MIB = 64;

    static ReportJson of(Report report) {
        return new ReportJson(FORMAT_VERSION, report);
    }

    static Report read(Path file, Bridge bridge) throws CommandFailure {
        CommandFailure notAReport =
                new CommandFailure(file + ": not a report: --previous takes what reassess --json wrote");
        try (InputStream in = Files.newInputStream(file)) {
            byte[] content = in.readNBytes((MAX_MIB << 20) + 1);
            if (content.length > MAX_MIB << 20) {
                throw new CommandFailure(file + ": larger than " + MAX_MIB + " MiB, the limit for a report");
            }
            JsonNode tree = Json.mapper().readTree(Encodings.decode(content));
            if (tree.path("formatVersion").asInt(FORMAT_VERSION) > FORMAT_VERSION) {
                throw new CommandFailure(file + ": written in a newer format: upgrade Bearingwatch");
            }
            if (!has(tree, "id", "bridge", "verdict", "highestClass", "checks", "inspections")
                    || !tree.path("checks")
                            .valueStream()
                            .allMatch(check -> has(check, "id", "subject", "title", "verdict"))) {
                throw notAReport;
            }
            Report report = Json.mapper().treeToValue(tree, Report.class);
            if (!report.bridge().equals(bridge.id())) {
                throw new CommandFailure(
                        "%s: is about bridge %s, not %s".formatted(file, Messages.quote(report.bridge()), bridge.id()));
            }
            return report;
        } catch (JsonProcessingException e) {
            throw notAReport;
        } catch (IOException e) {
            throw new CommandFailure(file + ": " + Messages.whyUnreadable(e));
        }
    }

    private static boolean has(JsonNode node, String... fields) {
        return Stream.of(fields).allMatch(node::hasNonNull);
    }
}

package org.bearingwatch.cli.reassess;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonProcessingException;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.bearingwatch.cli.CommandFailure;
import org.bearingwatch.cli.Terminal;
import org.bearingwatch.model.Language;
import org.bearingwatch.model.report.Report;
import org.bearingwatch.reports.ReportDocument;

/** The file that {@code --out} names. It is checked before the work starts. */
record ReportTarget(Path file, String ending) {
    static ReportTarget of(Path file, List<Path> inputs) throws CommandFailure, IOException {
        String name = file.toString().toLowerCase(Locale.ROOT);
        String ending = name.substring(name.lastIndexOf('.') + 1);
        if (!name.contains(".") || !List.of("html", "pdf", "json").contains(ending)) {
            throw new CommandFailure("--out " + file + ": the name must end in .html, .pdf or .json");
        }
        if (Files.isDirectory(file)
                || !Files.isDirectory(requireNonNull(file.toAbsolutePath().getParent()))) {
            throw new CommandFailure("--out " + file + ": must name a file in a folder that exists");
        }
        for (Path input : inputs) {
            if (Files.exists(file) && Files.exists(input) && Files.isSameFile(file, input)) {
                throw new CommandFailure("--out " + file + ": is one of the inputs, and would be overwritten");
            }
        }
        return new ReportTarget(file, ending);
    }

    void write(Report report, Language language) throws CommandFailure, JsonProcessingException {
        byte[] content =
                switch (ending) {
                    case "pdf" -> ReportDocument.pdf(report, language, List.of());
                    case "html" ->
                        ReportDocument.html(report, language, List.of()).getBytes(UTF_8);
                    default -> json(report);
                };
        try {
            Files.write(file, content);
        } catch (IOException e) {
            throw new CommandFailure("--out " + file + ": cannot be written: " + e);
        }
    }

    private static byte[] json(Report report) throws JsonProcessingException {
        StringWriter text = new StringWriter();
        new Terminal(new PrintWriter(text)).json(ReportJson.of(report));
        return text.toString().getBytes(UTF_8);
    }
}

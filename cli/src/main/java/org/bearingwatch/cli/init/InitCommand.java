package org.bearingwatch.cli.init;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.bearingwatch.cli.CommandFailure;
import org.bearingwatch.cli.DataOptions;
import org.bearingwatch.cli.Exit;
import org.bearingwatch.cli.OutputFile;
import org.bearingwatch.formats.table.DataColumn;
import org.bearingwatch.formats.table.DataFile;
import org.bearingwatch.formats.table.DataFileException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "init", description = "Draft a bridge file from the columns of data files.")
public final class InitCommand implements Callable<Integer> {
    @Spec
    private @Nullable CommandSpec spec;

    @Parameters(arity = "1..*", paramLabel = "DATA", description = DataOptions.FORMATS)
    private List<Path> files = new ArrayList<>();

    @Option(names = "--out", paramLabel = "FILE.yaml", description = "Write it to a new file, not to standard output.")
    private @Nullable Path outFile;

    @Mixin
    private DataOptions data = new DataOptions();

    @Override
    public Integer call() throws DataFileException, CommandFailure, IOException {
        OutputFile target = outFile == null ? null : OutputFile.of(outFile, files, "yaml", "yml");
        if (target != null && Files.exists(target.file())) {
            throw new CommandFailure("--out " + target.file() + ": exists already, and may hold your work");
        }
        List<DataColumn> columns = new ArrayList<>();
        for (Path file : files) {
            columns.addAll(DataColumn.in(
                    DataFile.named(file, String.valueOf(file.getFileName())), data.options(), Instant.now()));
        }
        String draft = new Draft(columns, requireNonNullElse(data.options().timeZone(), ZoneId.systemDefault())).text();
        if (target == null) {
            requireNonNull(spec).commandLine().getOut().print(draft);
        } else {
            target.write(draft.getBytes(UTF_8));
        }
        requireNonNull(spec)
                .commandLine()
                .getErr()
                .println("This is a draft: go through the lines marked CHECK before you rely on a result.");
        return Exit.NOTHING_TO_ACT_ON;
    }
}

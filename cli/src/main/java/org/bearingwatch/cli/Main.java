package org.bearingwatch.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import org.bearingwatch.cli.backup.BackupCommand;
import org.bearingwatch.cli.backup.RestoreCommand;
import org.bearingwatch.cli.check.CheckCommand;
import org.bearingwatch.cli.init.InitCommand;
import org.bearingwatch.cli.limits.LimitsCommand;
import org.bearingwatch.cli.reassess.ReassessCommand;
import org.bearingwatch.cli.send.SendCommand;
import org.bearingwatch.cli.up.DemoCommand;
import org.bearingwatch.cli.up.UpCommand;
import org.bearingwatch.cli.watch.WatchCommand;
import org.bearingwatch.formats.document.DocumentException;
import org.bearingwatch.formats.table.DataFileException;
import org.bearingwatch.formats.text.Messages;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code bearingwatch} command; {@code docs/cli.md} is its manual. */
@Command(
        name = "bearingwatch",
        description = "Watches bridge bearings against the limits that follow from their standard.",
        subcommands = {
            DemoCommand.class,
            UpCommand.class,
            BackupCommand.class,
            RestoreCommand.class,
            SendCommand.class,
            WatchCommand.class,
            InitCommand.class,
            LimitsCommand.class,
            CheckCommand.class,
            ReassessCommand.class
        },
        footer = "%nIn a checkout, ./bearingwatch test runs every test, and ./bearingwatch release packs a release.",
        exitCodeListHeading = "%nExit codes:%n",
        exitCodeList = {"0:Nothing to act on", "1:A warning, a critical finding or a failed check", "2:Unusable input"})
public final class Main {
    @CommandLine.Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    private Main() {}

    public static void main(String[] args) {
        System.setOut(new PrintStream(new FileOutputStream(FileDescriptor.out), true, UTF_8));
        System.setErr(new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8));
        int exit = run(new PrintWriter(System.out, true, UTF_8), new PrintWriter(System.err, true, UTF_8), args);
        System.exit(exit);
    }

    static int run(PrintWriter out, PrintWriter err, String... args) {
        try {
            return new CommandLine(new Main())
                    .setOut(out)
                    .setErr(err)
                    .setExpandAtFiles(false)
                    .setCaseInsensitiveEnumValuesAllowed(true)
                    .setParameterExceptionHandler((mistake, unused) -> explainUsage(mistake))
                    .setExecutionExceptionHandler(Main::explainFailure)
                    .execute(args);
        } catch (OutOfMemoryError e) {
            // The JVM's own exit code would read as a finding.
            err.println("Out of memory: give Java a larger heap.");
            return Exit.UNUSABLE;
        } finally {
            out.flush();
            err.flush();
        }
    }

    private static int explainUsage(ParameterException mistake) {
        CommandLine command = mistake.getCommandLine();
        command.getErr().println(Messages.printable(String.valueOf(mistake.getMessage())));
        if (!UnmatchedArgumentException.printSuggestions(mistake, command.getErr())) {
            command.usage(command.getErr());
        }
        return Exit.UNUSABLE;
    }

    private static int explainFailure(Exception failure, CommandLine command, ParseResult unused) {
        if (failure instanceof CommandFailure
                || failure instanceof DocumentException
                || failure instanceof DataFileException
                || failure instanceof UncheckedIOException) {
            String.valueOf(failure.getMessage()).lines().forEach(new Terminal(command.getErr())::line);
        } else {
            command.getErr().println("Bearingwatch failed through a fault of its own. Please report this:");
            failure.printStackTrace(command.getErr());
        }
        return Exit.UNUSABLE;
    }
}

package org.bearingwatch.cli.backup;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.temporal.ChronoUnit;
import java.util.concurrent.Callable;
import org.apache.kafka.common.KafkaException;
import org.bearingwatch.cli.CommandFailure;
import org.bearingwatch.cli.Exit;
import org.bearingwatch.cli.Terminal;
import org.bearingwatch.cli.up.StoppedInstallation;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "restore", description = "Fill an empty installation from a backup.")
public final class RestoreCommand implements Callable<Integer> {
    @Parameters(paramLabel = "FILE.zip", description = "What backup wrote.")
    private Path file = Path.of("");

    @Option(names = "--verify-only", description = "Check that the backup is whole, and restore nothing.")
    private boolean verifyOnly;

    @Mixin
    private StoppedInstallation.Place place = new StoppedInstallation.Place();

    @Spec
    private @Nullable CommandSpec spec;

    @Override
    public Integer call() throws CommandFailure, InterruptedException {
        Terminal out = new Terminal(requireNonNull(spec).commandLine().getOut());
        try (Archive archive = Archive.open(file)) {
            Manifest manifest = archive.manifest();
            out.line("The backup of %s is whole: %s."
                    .formatted(manifest.createdAt().truncatedTo(ChronoUnit.SECONDS), manifest.contents()));
            if (!verifyOnly) {
                try (StoppedInstallation installation = StoppedInstallation.empty(place)) {
                    restore(archive, installation);
                }
                out.line("Restored. Start `up` with the same --data, --kafka and --influx.");
            }
            return Exit.NOTHING_TO_ACT_ON;
        } catch (IOException | KafkaException e) {
            throw new CommandFailure("Nothing was restored: " + e);
        }
    }

    private static void restore(Archive archive, StoppedInstallation installation)
            throws IOException, CommandFailure, InterruptedException {
        // Servers are checked before the local broker or store leaves files that would refuse the next attempt.
        if (installation.hasExternalKafka()) {
            try (Inventory inventory = new Inventory(installation.kafka())) {
                new TopicImport(installation.kafka(), inventory, archive).requireEmpty();
            }
        }
        try (SeriesProcess series = SeriesProcess.importing(installation)) {
            Files.createFile(installation.unfinishedRestore());
            try (InputStream in = archive.read(Manifest.SERIES_ENTRY);
                    Inventory inventory = new Inventory(installation.kafka())) {
                series.copyFrom(in);
                new TopicImport(installation.kafka(), inventory, archive).run(series.group());
                restoreFiles(archive, installation.folder());
            } catch (IOException | KafkaException | CommandFailure e) {
                throw new CommandFailure(
                        e.getMessage()
                                + "\nThe restore is unfinished. Start no service: empty the folder, the topics and the series store, and restore again.");
            }
            Files.delete(installation.unfinishedRestore());
        }
    }

    private static void restoreFiles(Archive archive, Path folder) throws IOException {
        for (String name : Manifest.FILES) {
            if (archive.manifest().files().contains(name)) {
                try (InputStream in = archive.read(Manifest.entry(name))) {
                    Path ownersOnly = Files.write(Files.createTempFile(folder, name, ".tmp"), in.readAllBytes());
                    Files.move(ownersOnly, folder.resolve(name), StandardCopyOption.ATOMIC_MOVE);
                }
            }
        }
    }
}

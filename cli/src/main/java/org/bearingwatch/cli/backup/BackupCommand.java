package org.bearingwatch.cli.backup;

import static java.util.Objects.requireNonNull;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.kafka.common.KafkaException;
import org.bearingwatch.cli.CommandFailure;
import org.bearingwatch.cli.Exit;
import org.bearingwatch.cli.Terminal;
import org.bearingwatch.cli.Version;
import org.bearingwatch.cli.up.StoppedInstallation;
import org.bearingwatch.messaging.Cluster;
import org.bearingwatch.messaging.Codec;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "backup", description = "Save all that a stopped installation holds, secrets included, in one file.")
public final class BackupCommand implements Callable<Integer> {
    @Parameters(paramLabel = "FILE.zip", description = "The backup to write. It must not exist.")
    private Path file = Path.of("");

    @Mixin
    private StoppedInstallation.Place place = new StoppedInstallation.Place();

    @Spec
    private @Nullable CommandSpec spec;

    @Override
    public Integer call() throws CommandFailure, InterruptedException {
        Path folder = file.toAbsolutePath().getParent();
        if (Files.exists(file) || folder == null || !Files.isDirectory(folder)) {
            throw new CommandFailure(file + ": must name a new file in a folder that exists.");
        }
        try (StoppedInstallation installation = StoppedInstallation.existing(place)) {
            // A temporary file is readable by its owner only, and the move keeps that.
            Path draft = Files.createTempFile(folder, "backup", ".part");
            draft.toFile().deleteOnExit();
            Manifest manifest = write(installation, draft);
            try (FileChannel channel = FileChannel.open(draft, StandardOpenOption.WRITE)) {
                channel.force(true);
            }
            Archive.open(draft).close();
            Files.move(draft, file);
            Terminal out = new Terminal(requireNonNull(spec).commandLine().getOut());
            out.line("Saved " + manifest.contents() + " in " + file + ".");
            out.line("It holds secrets and is not encrypted. Only you may read it: keep it so.");
            return Exit.NOTHING_TO_ACT_ON;
        } catch (IOException | KafkaException | Codec.NewerFormatException e) {
            throw new CommandFailure("No backup was made: " + e);
        }
    }

    private static Manifest write(StoppedInstallation installation, Path draft)
            throws IOException, CommandFailure, InterruptedException {
        Cluster cluster = installation.kafka();
        try (Inventory inventory = new Inventory(cluster);
                ZipOutputStream zip = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(draft)))) {
            if (installation.hasExternalKafka()) {
                inventory.requireNoServices();
            }
            TopicExport topics;
            try (SeriesProcess series = SeriesProcess.exporting(installation)) {
                topics = new TopicExport(cluster, inventory, series.group());
                zip.putNextEntry(new ZipEntry(Manifest.SERIES_ENTRY));
                series.copyTo(zip);
            }
            List<Manifest.SavedTopic> saved = topics.writeTo(zip);
            topics.requireUnchanged();
            List<String> files = Manifest.FILES.stream()
                    .filter(name -> Files.exists(installation.folder().resolve(name)))
                    .toList();
            for (String name : files) {
                zip.putNextEntry(new ZipEntry(Manifest.entry(name)));
                Files.copy(installation.folder().resolve(name), zip);
            }
            Manifest manifest = new Manifest(Instant.now(), Version.ofThisBuild(), saved, topics.positions(), files);
            zip.putNextEntry(new ZipEntry(Manifest.ENTRY));
            zip.write(Manifest.CODEC.encode(manifest));
            return manifest;
        }
    }
}

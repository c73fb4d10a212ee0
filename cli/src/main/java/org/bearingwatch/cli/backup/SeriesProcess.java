package org.bearingwatch.cli.backup;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bearingwatch.cli.CommandFailure;
import org.bearingwatch.cli.up.StoppedInstallation;
import org.bearingwatch.messaging.Backlog;

/** The history service's {@code SeriesTransfer}, so that only that service knows the store. */
final class SeriesProcess implements AutoCloseable {
    private final Process process;
    private final Path log;
    private final String identity;

    private SeriesProcess(StoppedInstallation installation, String direction)
            throws IOException, InterruptedException, CommandFailure {
        Path built = Path.of(System.getProperty("bearingwatch.home", "."), "services/history/target/quarkus-app");
        String classPath = Stream.of("app", "lib/main", "lib/boot")
                .map(folder -> built.resolve(folder) + File.separator + "*")
                .collect(Collectors.joining(File.pathSeparator));
        List<String> words = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx320m",
                "-XX:+UseSerialGC",
                "-cp",
                classPath,
                "org.bearingwatch.history.SeriesTransfer",
                direction,
                installation.folder().resolve("history").toString()));
        installation.influx().ifPresent(url -> words.add(url.toString()));
        log = installation.folder().resolve("logs/series-" + direction + ".log");
        process = new ProcessBuilder(words).redirectError(log.toFile()).start();
        identity = firstLine();
    }

    static SeriesProcess exporting(StoppedInstallation installation)
            throws IOException, InterruptedException, CommandFailure {
        return new SeriesProcess(installation, "export");
    }

    /** Refuses a store that is not empty. */
    static SeriesProcess importing(StoppedInstallation installation)
            throws IOException, InterruptedException, CommandFailure {
        return new SeriesProcess(installation, "import");
    }

    private String firstLine() throws IOException, InterruptedException, CommandFailure {
        StringBuilder line = new StringBuilder();
        for (int next = process.getInputStream().read();
                next != '\n';
                next = process.getInputStream().read()) {
            if (next < 0) {
                throw failure();
            }
            line.append((char) next);
        }
        return line.toString();
    }

    /** The consumer group in which the history service fills this store. */
    String group() {
        return Backlog.HISTORY_GROUP_PREFIX + identity;
    }

    void copyTo(OutputStream out) throws IOException, InterruptedException, CommandFailure {
        process.getInputStream().transferTo(out);
        requireSuccess();
    }

    void copyFrom(InputStream in) throws IOException, InterruptedException, CommandFailure {
        try (OutputStream out = process.getOutputStream()) {
            in.transferTo(out);
        } catch (IOException e) {
            // A broken pipe says less than the process does.
            requireSuccess();
            throw e;
        }
        requireSuccess();
    }

    private void requireSuccess() throws IOException, InterruptedException, CommandFailure {
        if (process.waitFor() != 0) {
            throw failure();
        }
    }

    private CommandFailure failure() throws IOException, InterruptedException {
        int status = process.waitFor();
        String said = new String(Files.readAllBytes(log), UTF_8).strip();
        return new CommandFailure(said.isEmpty() ? "Copying the series stopped with status " + status + "." : said);
    }

    @Override
    public void close() {
        process.destroy();
        process.onExit().join();
    }
}

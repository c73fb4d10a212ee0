package org.bearingwatch.cli.up;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.bearingwatch.cli.CommandFailure;
import org.bearingwatch.messaging.Cluster;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** An installation whose services do not run, locked so that {@code up} cannot start them. */
public final class StoppedInstallation implements AutoCloseable {
    private static final Set<String> WITHOUT_DATA = Set.of("lock", "logs", "installation.json");

    private final StackOptions options;
    private final DataDirectory data;
    private @Nullable Stack stack;

    /** Where an installation keeps things: the same options as {@code up} is given. */
    public static final class Place {
        @Option(names = "--data", paramLabel = "DIR", description = "The installation's folder. Default: data/up.")
        Path data = Path.of("data", "up");

        @Option(names = "--kafka", paramLabel = "SERVERS", description = "Its Kafka cluster, if not the local broker.")
        @Nullable
        String kafka;

        @Option(names = "--influx", paramLabel = "URL", description = "Its InfluxDB, if not the embedded store.")
        @Nullable
        URI influx;
    }

    private StoppedInstallation(Place place) throws CommandFailure, IOException, InterruptedException {
        options = new StackOptions();
        options.kafka = place.kafka;
        options.influx = place.influx;
        options.kafkaPort = Preflight.bind(0);
        Preflight.checkServers(options);
        data = DataDirectory.open(place.data);
    }

    public static StoppedInstallation existing(Place place) throws CommandFailure, IOException, InterruptedException {
        if (place.kafka == null && !Files.isDirectory(place.data.resolve("kafka"))) {
            throw new CommandFailure(
                    place.data + " holds no Kafka data. Give the --data or --kafka that `up` is given.");
        }
        if (place.influx == null && !Files.exists(place.data.resolve("history/series.mv.db"))) {
            throw new CommandFailure(place.data + " holds no series. Give the --data or --influx that `up` is given.");
        }
        return new StoppedInstallation(place);
    }

    /** Looks only at the folder, not into a cluster or an InfluxDB. */
    public static StoppedInstallation empty(Place place) throws CommandFailure, IOException, InterruptedException {
        if (Files.isDirectory(place.data)) {
            try (Stream<Path> files = Files.list(place.data)) {
                if (!files.allMatch(file -> WITHOUT_DATA.contains(String.valueOf(file.getFileName())))) {
                    throw new CommandFailure(place.data + " is not empty. Restore into a new folder (--data).");
                }
            }
        }
        return new StoppedInstallation(place);
    }

    public Path folder() {
        return data.root();
    }

    /** While this file exists, the installation cannot be started. */
    public Path unfinishedRestore() {
        return folder().resolve(DataDirectory.UNFINISHED_RESTORE);
    }

    public Optional<URI> influx() {
        return Optional.ofNullable(options.influx);
    }

    /** Services that the lock does not hold off can reach such a cluster. */
    public boolean hasExternalKafka() {
        return options.kafka != null;
    }

    /** Starts the local broker on a port of its own, if the installation has one and it does not run yet. */
    public Cluster kafka() throws CommandFailure, IOException, InterruptedException {
        if (stack == null) {
            stack = new Stack(options, data, "");
            stack.startBroker();
        }
        return stack.cluster();
    }

    @Override
    public void close() throws IOException {
        if (stack != null) {
            stack.stop();
        }
        data.close();
    }
}

package org.bearingwatch.runtime;

import jakarta.inject.Singleton;
import java.nio.file.Path;
import java.util.Optional;
import java.util.UUID;
import org.bearingwatch.messaging.Cluster;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** The settings that every service takes; {@code docs/operations.md} lists them. */
@Singleton
public final class ServiceSettings {
    private final Cluster cluster;
    private final String instance;
    private final Path stateDirectory;

    public ServiceSettings(
            @ConfigProperty(name = "bearingwatch.kafka") String servers,
            @ConfigProperty(name = "bearingwatch.instance") Optional<String> instance,
            @ConfigProperty(name = "bearingwatch.state-dir") String stateDirectory) {
        this.cluster = Cluster.configured(servers, System.getenv());
        this.instance = instance.orElseGet(() -> UUID.randomUUID().toString());
        this.stateDirectory = Path.of(stateDirectory);
    }

    public Cluster cluster() {
        return cluster;
    }

    /** Tells this process from the others of the same service. */
    public String instance() {
        return instance;
    }

    /** Where this process keeps its own files. */
    public Path stateDirectory() {
        return stateDirectory;
    }
}

package org.bearingwatch.console;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.quarkus.jackson.ObjectMapperCustomizer;
import jakarta.enterprise.inject.Disposes;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.time.Clock;
import org.bearingwatch.messaging.Cluster;
import org.bearingwatch.messaging.Registry;
import org.bearingwatch.model.Json;
import org.bearingwatch.runtime.ServiceSettings;

/** Beans that are not the console's own classes. */
@Singleton
final class Wiring implements ObjectMapperCustomizer {
    @Override
    public void customize(ObjectMapper mapper) {
        Json.configure(mapper);
    }

    @Produces
    @Singleton
    Clock clock() {
        return Clock.systemUTC();
    }

    @Produces
    @Singleton
    Cluster cluster(ServiceSettings settings) {
        return settings.cluster();
    }

    @Produces
    @Singleton
    Registry registry(Cluster cluster, Clock clock) {
        return new Registry(cluster, clock);
    }

    void close(@Disposes Registry registry) {
        registry.close();
    }
}

package org.bearingwatch.console;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.quarkus.jackson.ObjectMapperCustomizer;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.time.Clock;
import org.bearingwatch.messaging.Cluster;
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
}

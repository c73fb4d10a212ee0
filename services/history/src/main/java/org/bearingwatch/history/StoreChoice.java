package org.bearingwatch.history;

import jakarta.enterprise.inject.Disposes;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.net.URI;
import java.util.Optional;
import org.bearingwatch.history.store.EmbeddedStore;
import org.bearingwatch.history.store.InfluxApi;
import org.bearingwatch.history.store.InfluxStore;
import org.bearingwatch.history.store.SeriesStore;
import org.bearingwatch.runtime.ServiceSettings;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** InfluxDB where its address is set, else the embedded store. */
@Singleton
final class StoreChoice {
    @Produces
    @Singleton
    SeriesStore store(
            ServiceSettings service,
            @ConfigProperty(name = "bearingwatch.influx.url") Optional<URI> url,
            @ConfigProperty(name = "bearingwatch.influx.database") String database,
            @ConfigProperty(name = "bearingwatch.influx.username") Optional<String> username,
            @ConfigProperty(name = "bearingwatch.influx.password") Optional<String> password) {
        return url.isPresent()
                ? new InfluxStore(new InfluxApi(url.get(), database, username, password))
                : new EmbeddedStore(service.stateDirectory());
    }

    void close(@Disposes SeriesStore store) {
        store.close();
    }
}
